package org.geocumul.api.result;

import org.geocumul.api.Component;

/** One component of a {@link Position} (mm) or of a {@link Velocity} (mm/yr). */
public record Parameter(Kind kind, String station, int segment, Component component) {
  /** Which of the two. */
  public enum Kind {
    POSITION,
    VELOCITY
  }
}
