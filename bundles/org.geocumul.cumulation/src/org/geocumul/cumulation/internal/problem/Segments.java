package org.geocumul.cumulation.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleToIntFunction;
import java.util.stream.Collectors;
import org.geocumul.api.Component;
import org.geocumul.api.DataSpan;
import org.geocumul.api.StationSeries;
import org.geocumul.api.result.Parameter;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.geocumul.cumulation.prepared.PreparedSeries;
import org.geocumul.cumulation.prepared.PreparedStation;
import org.geocumul.cumulation.trajectory.Breaks;
import org.geocumul.cumulation.trajectory.Trajectory;
import org.geocumul.solver.LinearForm;

/**
 * A station's stretches of data between discontinuities, and its positions and velocities as sums
 * of parameters.
 */
public record Segments(List<Segment> positions, List<Segment> velocities, double referenceMjd) {
  /**
   * A stretch with data. {@code withinMjd} has an epoch of each component that was observed in it,
   * and {@code inputEpochs} those of its first and last input rows.
   */
  public record Segment(
      int number,
      int velocityNumber,
      double startMjd,
      double endMjd,
      double meanMjd,
      DataSpan inputEpochs,
      Map<Component, Double> withinMjd) {}

  /** A position or a velocity, in terms of one series' parameters. */
  public record Quantity(Parameter parameter, LinearForm form) {}

  static Segments of(PreparedStation station, PreparedNetwork network) {
    Breaks breaks = station.sampled().breaks();
    List<Segment> velocities =
        network.hasVelocities() ? cut(station, breaks::velocityInterval, List.of()) : List.of();
    return new Segments(
        cut(station, breaks::interval, velocities), velocities, network.referenceMjd());
  }

  /** Positions first. */
  public List<Quantity> quantities(PreparedSeries series) {
    List<Quantity> quantities = new ArrayList<>();
    for (Parameter.Kind kind : Parameter.Kind.values()) {
      for (Segment segment : kind == Parameter.Kind.POSITION ? positions : velocities) {
        Double mjd = segment.withinMjd.get(series.component());
        if (mjd != null) {
          Trajectory trajectory = series.trajectory();
          quantities.add(
              new Quantity(
                  new Parameter(kind, series.station().id(), segment.number, series.component()),
                  kind == Parameter.Kind.POSITION
                      ? trajectory.position(mjd, referenceMjd)
                      : trajectory.velocity(mjd)));
        }
      }
    }
    return quantities;
  }

  private static List<Segment> cut(
      PreparedStation station, DoubleToIntFunction interval, List<Segment> velocities) {
    StationSeries rows = station.sampled().rows();
    Map<Integer, List<Integer>> byInterval =
        Arrays.stream(station.usedRows())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    row -> interval.applyAsInt(rows.mjd(row)), TreeMap::new, Collectors.toList()));
    List<Segment> segments = new ArrayList<>();
    for (List<Integer> inside : byInterval.values()) {
      Map<Component, Double> within = new EnumMap<>(Component.class);
      for (PreparedSeries series : station.series()) {
        inside.stream()
            .filter(row -> series.rowOf(row) >= 0)
            .findFirst()
            .ifPresent(row -> within.put(series.component(), rows.mjd(row)));
      }
      double start = rows.mjd(inside.get(0));
      int velocity = (int) velocities.stream().filter(one -> one.startMjd <= start).count();
      segments.add(
          new Segment(
              segments.size() + 1,
              velocity,
              start,
              rows.mjd(inside.get(inside.size() - 1)),
              inside.stream().mapToDouble(rows::mjd).average().orElseThrow(),
              new DataSpan(
                  station.sampled().inputEpochs(inside.get(0)).startMjd(),
                  station.sampled().inputEpochs(inside.get(inside.size() - 1)).endMjd()),
              within));
    }
    return List.copyOf(segments);
  }
}
