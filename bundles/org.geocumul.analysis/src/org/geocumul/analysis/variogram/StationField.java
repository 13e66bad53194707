package org.geocumul.analysis.variogram;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.geocumul.api.Component;
import org.geocumul.api.Station;
import org.geocumul.api.model.ModelInput;
import org.geocumul.api.model.ResidualSeries;
import org.geocumul.frames.GreatCircle;
import org.geocumul.frames.LocalFrame;

/** One station's values at epochs common to the network; NaN where it has none. */
final class StationField {
  private final LocalFrame frame;
  private final Map<Component, double[]> values = new EnumMap<>(Component.class);
  private int from = Integer.MAX_VALUE;
  private int to;

  private StationField(Station station) {
    frame = LocalFrame.at(station);
  }

  /** The stations that have coordinates. The function gives a series' values from its index. */
  static List<StationField> of(ModelInput input, IntFunction<double[]> valuesOfSeries) {
    Map<String, StationField> fields = new LinkedHashMap<>();
    List<ResidualSeries> series = input.series();
    for (int i = 0; i < series.size(); i++) {
      Station station = series.get(i).station();
      if (station.isLocated()) {
        fields
            .computeIfAbsent(station.id(), unused -> new StationField(station))
            .put(series.get(i).component(), valuesOfSeries.apply(i));
      }
    }
    return List.copyOf(fields.values());
  }

  private void put(Component component, double[] series) {
    values.put(component, series);
    for (int epoch = 0; epoch < series.length; epoch++) {
      if (!Double.isNaN(series[epoch])) {
        from = Math.min(from, epoch);
        to = Math.max(to, epoch + 1);
      }
    }
  }

  /** The first epoch with a value. */
  int from() {
    return from;
  }

  /** The epoch after the last value. */
  int to() {
    return to;
  }

  double angleDeg(StationField other) {
    return GreatCircle.between(frame, other.frame).angleDeg();
  }

  boolean has(int uvh) {
    return uvh == AxisPair.VERTICAL
        ? values.containsKey(Component.UP)
        : values.containsKey(Component.EAST) && values.containsKey(Component.NORTH);
  }

  /** This station's values on one axis and another's on a second; u points from here to there. */
  Projection[] towards(StationField other, AxisPair axes) {
    GreatCircle circle = GreatCircle.between(frame, other.frame);
    return new Projection[] {
      project(axes.first(), component -> circle.atFirst(axes.first(), component)),
      other.project(axes.second(), component -> circle.atSecond(axes.second(), component))
    };
  }

  private Projection project(int uvh, ToDoubleFunction<Component> share) {
    if (uvh == AxisPair.VERTICAL) {
      return new Projection(component(Component.UP), 1, component(Component.UP), 0);
    }
    return new Projection(
        component(Component.EAST),
        share.applyAsDouble(Component.EAST),
        component(Component.NORTH),
        share.applyAsDouble(Component.NORTH));
  }

  private double[] component(Component component) {
    return Objects.requireNonNull(values.get(component));
  }

  /** A station's values along one axis. */
  record Projection(double[] first, double firstShare, double[] second, double secondShare) {
    double at(int epoch) {
      return firstShare * first[epoch] + secondShare * second[epoch];
    }
  }
}
