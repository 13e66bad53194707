package org.geocumul.api;

/**
 * A {@link Warning} with the code of its kind. Messages may be reworded from one release to the
 * next, and codes stay: programs should go by the code.
 *
 * @param code lower-case words joined by hyphens; the manual lists Geocumul's own
 * @param station the station's id, or empty for the run as a whole
 * @param message a sentence that does not repeat the station's id
 */
public record Notice(String code, Warning.Level level, String station, String message) {

  /** The code of a warning that came without one, as those of results in format 1 do. */
  public static final String UNCODED = "uncoded";

  public static Notice note(String code, String station, String message) {
    return new Notice(code, Warning.Level.NOTE, station, message);
  }

  public static Notice caution(String code, String station, String message) {
    return new Notice(code, Warning.Level.CAUTION, station, message);
  }

  public static Notice suspect(String code, String station, String message) {
    return new Notice(code, Warning.Level.SUSPECT, station, message);
  }

  public static Notice of(String code, Warning warning) {
    return new Notice(code, warning.level(), warning.station(), warning.message());
  }

  public Warning warning() {
    return new Warning(level, station, message);
  }

  /** The message, after its station if it has one. */
  public String text() {
    return warning().text();
  }
}
