package org.geocumul.chart;

import java.util.List;
import java.util.Set;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Exclusion;

/**
 * What the user has done to a chart. A series shows only its own station's edits.
 *
 * @param selected the ids of the stations to highlight
 * @param cursorMjd the epoch to mark on time axes, or NaN
 * @param added with {@code removed} and {@code excluded}, edits that no run has applied yet
 */
public record View(
    Zoom zoom,
    Set<String> selected,
    double cursorMjd,
    List<Discontinuity> added,
    List<Discontinuity> removed,
    List<Exclusion> excluded) {
  public static final View PLAIN =
      new View(Zoom.NONE, Set.of(), Double.NaN, List.of(), List.of(), List.of());

  public View withZoom(Zoom value) {
    return new View(value, selected, cursorMjd, added, removed, excluded);
  }

  public View withSelected(Set<String> stations) {
    return new View(zoom, Set.copyOf(stations), cursorMjd, added, removed, excluded);
  }

  public View withCursor(double mjd) {
    return new View(zoom, selected, mjd, added, removed, excluded);
  }

  public View withPending(
      List<Discontinuity> add, List<Discontinuity> remove, List<Exclusion> exclude) {
    return new View(
        zoom, selected, cursorMjd, List.copyOf(add), List.copyOf(remove), List.copyOf(exclude));
  }
}
