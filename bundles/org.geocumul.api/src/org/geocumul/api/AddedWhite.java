package org.geocumul.api;

/**
 * White noise that a user adds to a station's, to give it less weight. It joins the model's noise
 * once that is fitted, and is independent between epochs, components and stations. Where several
 * apply to a station, their variances add up.
 *
 * @param station an id, in any case, or {@code *} for every station
 * @param sigmaMm the standard deviation of each value that is solved, such as a weekly mean
 */
public record AddedWhite(String station, Enu sigmaMm) {
  private static final String EVERY_STATION = "*";
  private static final double LARGEST_MM = 10_000;

  /** Throws an {@link InputException} for a size that is negative, absent or over 10 m. */
  public AddedWhite {
    for (Component component : Component.values()) {
      if (!(sigmaMm.get(component) >= 0 && sigmaMm.get(component) <= LARGEST_MM)) {
        throw new InputException(
            "The white noise added to "
                + station
                + " must be a standard deviation from 0 to 10000 mm.");
      }
    }
  }

  public boolean appliesTo(String id) {
    return station.equals(EVERY_STATION) || station.equalsIgnoreCase(id);
  }
}
