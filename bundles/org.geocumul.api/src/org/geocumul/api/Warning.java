package org.geocumul.api;

/**
 * Something that a user should know about a result.
 *
 * @param station the station's id, or empty for the run as a whole
 * @param message a sentence that does not repeat the station's id
 */
public record Warning(Level level, String station, String message) {
  /** How much it matters. */
  public enum Level {
    /** An ordinary decision, stated for the record. */
    NOTE,
    /** Data were left out, or a fallback was used. */
    CAUTION,
    /** The numbers should not be published without a look. */
    SUSPECT
  }

  public static Warning note(String station, String message) {
    return new Warning(Level.NOTE, station, message);
  }

  public static Warning caution(String station, String message) {
    return new Warning(Level.CAUTION, station, message);
  }

  public static Warning suspect(String station, String message) {
    return new Warning(Level.SUSPECT, station, message);
  }

  /** The message, after its station if it has one. */
  public String text() {
    return station.isEmpty() ? message : station + ": " + message;
  }
}
