package org.geocumul.simulation;

/** The shape of the relaxation that follows a simulated earthquake. */
public enum Aftermath {
  /** One of the next three, drawn for each earthquake. */
  MIXED,
  LOG,
  EXP,
  LOG_EXP,
  NONE
}
