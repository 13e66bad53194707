package org.geocumul.chart.map;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.geocumul.api.Component;
import org.geocumul.api.Station;
import org.geocumul.api.result.Velocity;
import org.geocumul.chart.plot.ChartNumbers;
import org.jspecify.annotations.Nullable;

/** A station on a map, with the velocity of its longest segment, if it has one. */
public record MappedStation(Station station, @Nullable Velocity velocity, boolean suspect) {
  /** NaN where it is unknown. */
  double mmPerYear(Component component) {
    return velocity == null ? Double.NaN : velocity.mmPerYear().get(component);
  }

  double sigmaMmPerYear(Component component) {
    return velocity == null ? Double.NaN : velocity.sigmaMmPerYear().get(component);
  }

  double eastNorthCorrelation() {
    return velocity == null || Double.isNaN(velocity.eastNorthCorrelation())
        ? 0
        : velocity.eastNorthCorrelation();
  }

  /** NaN unless both components are known. */
  double speedMmPerYear() {
    return Math.hypot(mmPerYear(Component.EAST), mmPerYear(Component.NORTH));
  }

  String description() {
    String rates =
        Arrays.stream(Component.values())
            .filter(component -> Double.isFinite(mmPerYear(component)))
            .map(
                component ->
                    component.label()
                        + " "
                        + ChartNumbers.withSigma(
                            mmPerYear(component), sigmaMmPerYear(component), 2))
            .collect(Collectors.joining(", "));
    return station.id()
        + (suspect ? " (suspect)" : "")
        + (rates.isEmpty() ? "" : ": " + rates + " mm/yr");
  }
}
