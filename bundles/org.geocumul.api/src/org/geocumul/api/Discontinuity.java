package org.geocumul.api;

/** A break in a station's trajectory. Values at or after the epoch belong to the new segment. */
public record Discontinuity(String station, double mjd, Kind kind, String cause) {
  /**
   * What changes. The two lists are separate: a velocity break alone leaves the path continuous.
   */
  public enum Kind {
    POSITION,
    VELOCITY
  }
}
