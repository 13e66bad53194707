package org.geocumul.chart.map;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.geocumul.api.Component;
import org.geocumul.api.Enu;
import org.geocumul.api.Station;
import org.geocumul.api.result.Velocity;
import org.geocumul.chart.plot.ChartNumbers;

/** A station on a map, with a velocity or a displacement. What is unknown is NaN. */
public record MappedStation(
    Station station,
    Quantity quantity,
    Enu value,
    Enu sigma,
    double eastNorthCorrelation,
    boolean suspect) {
  public static MappedStation withoutVelocity(Station station, boolean suspect) {
    return new MappedStation(station, Quantity.VELOCITY, Enu.ABSENT, Enu.ABSENT, 0, suspect);
  }

  public static MappedStation moving(Velocity velocity, boolean suspect) {
    double correlation = velocity.eastNorthCorrelation();
    return new MappedStation(
        velocity.station(),
        Quantity.VELOCITY,
        velocity.mmPerYear(),
        velocity.sigmaMmPerYear(),
        Double.isNaN(correlation) ? 0 : correlation,
        suspect);
  }

  public static MappedStation displaced(Station station, Enu mm, Enu sigmaMm, boolean suspect) {
    return new MappedStation(station, Quantity.DISPLACEMENT, mm, sigmaMm, 0, suspect);
  }

  /** NaN unless both components are known. */
  double horizontal() {
    return Math.hypot(value.east(), value.north());
  }

  String description() {
    String values =
        Arrays.stream(Component.values())
            .filter(component -> Double.isFinite(value.get(component)))
            .map(
                component ->
                    component.label()
                        + " "
                        + ChartNumbers.withSigma(
                            value.get(component), sigma.get(component), quantity.decimals))
            .collect(Collectors.joining(", "));
    return station.id()
        + (suspect ? " (suspect)" : "")
        + (values.isEmpty() ? "" : ": " + values + " " + quantity.unit);
  }
}
