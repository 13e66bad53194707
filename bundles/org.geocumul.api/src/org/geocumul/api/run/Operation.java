package org.geocumul.api.run;

import java.util.Locale;

/** What a run computes. */
public enum Operation {
  CUMULATE,
  CROSSVALIDATE,
  SHORTSERIES,
  PREDICT,
  NOISE,
  VARIOGRAM,
  SPECTRUM,
  OFFSETS;

  /** Its name on the command line. */
  public String command() {
    return name().toLowerCase(Locale.ROOT);
  }
}
