package org.geocumul.cumulation.prepared;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.geocumul.api.Component;
import org.geocumul.api.Enu;
import org.geocumul.api.Network;
import org.geocumul.api.StationSeries;

/** Small rewrites of a station's series. */
public final class SeriesRows {
  private SeriesRows() {}

  public static Enu enu(ToDoubleFunction<Component> value) {
    return new Enu(
        value.applyAsDouble(Component.EAST),
        value.applyAsDouble(Component.NORTH),
        value.applyAsDouble(Component.UP));
  }

  public static double[] mjd(StationSeries series) {
    return IntStream.range(0, series.size()).mapToDouble(series::mjd).toArray();
  }

  public static StationSeries.Builder emptyLike(StationSeries series) {
    return StationSeries.builder(series.station())
        .origin(series.origin().orElse(null))
        .frame(series.frame());
  }

  /** Rewrites every series. Those that are left without any value are dropped. */
  public static Network withValues(Network network, Function<StationSeries, Values> values) {
    return network.withSeries(
        network.series().stream()
            .map(series -> withValues(series, values.apply(series)))
            .filter(series -> series.size() > 0)
            .toList());
  }

  /** Gives a row's new displacement; NaN for none. */
  public interface Values {
    double get(int row, Component component);
  }

  /** Rows that are left without any value are dropped. */
  public static StationSeries withValues(StationSeries series, Values values) {
    StationSeries.Builder rebuilt = emptyLike(series);
    for (int i = 0; i < series.size(); i++) {
      int row = i;
      Enu displacement = enu(component -> values.get(row, component));
      if (Double.isFinite(displacement.east())
          || Double.isFinite(displacement.north())
          || Double.isFinite(displacement.up())) {
        rebuilt.add(
            series.mjd(row),
            displacement,
            enu(component -> series.sigmaMm(row, component)),
            series.correlation(row, Component.EAST, Component.NORTH),
            series.correlation(row, Component.EAST, Component.UP),
            series.correlation(row, Component.NORTH, Component.UP));
      }
    }
    return rebuilt.build();
  }
}
