package org.geocumul.api;

import java.util.Locale;

/** An axis of a station's local frame. */
public enum Component {
  EAST,
  NORTH,
  UP;

  /** The name in files and on the command line. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean isHorizontal() {
    return this != UP;
  }
}
