package org.geocumul.analysis;

import java.util.Optional;
import java.util.function.BiFunction;
import org.geocumul.chart.Chart;

/**
 * A kind of chart about one station.
 *
 * @param isAgainstTime whether days can be picked on it
 */
public record StationPlot(
    String title, boolean isAgainstTime, BiFunction<StationIndex, String, Optional<Chart>> maker) {

  /** Empty if the result has nothing for it. */
  public Optional<Chart> of(StationIndex index, String station) {
    return maker.apply(index, station);
  }
}
