package org.geocumul.analysis.stability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.geocumul.analysis.Groups;
import org.geocumul.api.Component;
import org.geocumul.api.result.FittedSeries;
import org.geocumul.api.result.Solution;
import org.geocumul.api.result.Velocity;
import org.geocumul.cumulation.engine.EngineSession;
import org.geocumul.cumulation.engine.FittedNoise;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.geocumul.cumulation.prepared.PreparedSeries;
import org.geocumul.cumulation.trajectory.Acceleration;
import org.geocumul.linalg.Workers;
import org.geocumul.noise.fit.ExactFit;
import org.geocumul.noise.fit.SeriesWeights;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.distribution.continuous.NormalDistribution;

/** A solution's changes of velocity between parts of their spans, by series and by component. */
public record Stability(List<PartChange> changes, List<NetworkStability> network) {
  /** The chance that honest sigmas get any station warned of; and likewise the network. */
  private static final double FALSE_ALARMS = 0.05;

  private static final double LEAST_LIMIT = 3;

  /** A large network could prove a smaller excess, for which nobody would change a sigma. */
  private static final double LEAST_NETWORK_LIMIT = 1.2;

  public static Stability of(
      PreparedNetwork prepared, EngineSession.Cumulated cumulated, Workers workers) {
    Solution solution = cumulated.solution();
    FittedNoise noise = cumulated.noise();
    Map<String, List<Velocity>> velocities =
        Groups.by(solution.velocities(), velocity -> velocity.station().id());
    Map<List<Object>, FittedSeries> fitted = new HashMap<>();
    solution.series().forEach(one -> fitted.put(List.of(one.station(), one.component()), one));
    double[] epochsMjd = prepared.epochsMjd();
    Function<PreparedSeries, Redundancy.Member> test =
        series -> {
          String id = series.station().id();
          FittedSeries own = Objects.requireNonNull(fitted.get(List.of(id, series.component())));
          List<PartChange> changes =
              isTestable(series)
                  ? PartFit.changes(
                      series,
                      own,
                      velocities.getOrDefault(id, List.of()),
                      new SeriesWeights(
                          series,
                          epochsMjd,
                          noise.whiteSigmasMm(series),
                          noise.model().layers(),
                          noise.placeOf(series)))
                  : List.of();
          return Redundancy.Member.of(changes, own, epochsMjd[0] - prepared.stepDays());
        };
    List<PreparedSeries> moving =
        prepared.series().stream().filter(one -> !one.trajectory().rates().isEmpty()).toList();
    List<Redundancy.Member> members = workers.map(moving, test);
    Map<Component, List<Redundancy.Member>> byComponent = new EnumMap<>(Component.class);
    for (int i = 0; i < moving.size(); i++) {
      byComponent
          .computeIfAbsent(moving.get(i).component(), any -> new ArrayList<>())
          .add(members.get(i));
    }
    return new Stability(
        withLimit(members.stream().flatMap(member -> member.changes().stream()).toList()),
        byComponent.entrySet().stream()
            .map(one -> pool(one.getKey(), one.getValue(), FALSE_ALARMS / byComponent.size()))
            .toList());
  }

  /** A velocity with an acceleration is meant to change, and a fixed station has no noise. */
  private static boolean isTestable(PreparedSeries series) {
    return series.trajectory().termsOf(Acceleration.class).isEmpty() && !ExactFit.of(series);
  }

  /** The more changes, the higher the limit, so that a large network is warned of no more often. */
  private static List<PartChange> withLimit(List<PartChange> changes) {
    double tail = FALSE_ALARMS / 2 / Math.max(1, changes.size());
    double limit =
        Math.max(LEAST_LIMIT, -new NormalDistribution().inverseCumulativeProbability(tail));
    return changes.stream().map(change -> change.withLimit(limit)).toList();
  }

  private static NetworkStability pool(
      Component component, List<Redundancy.Member> members, double falseAlarms) {
    List<Redundancy.Member> tested =
        members.stream().filter(one -> !one.changes().isEmpty()).toList();
    double[] z =
        tested.stream().flatMap(one -> one.changes().stream()).mapToDouble(PartChange::z).toArray();
    double independent = Redundancy.independent(tested);
    double limit =
        tested.isEmpty()
            ? Double.NaN
            : new ChiSquaredDistribution(independent).inverseCumulativeProbability(1 - falseAlarms);
    return new NetworkStability(
        component,
        tested.size(),
        members.size() - tested.size(),
        z.length,
        independent,
        rms(z, Double.POSITIVE_INFINITY),
        rms(z, NetworkStability.CAP),
        Math.max(LEAST_NETWORK_LIMIT, Math.sqrt(limit / independent)));
  }

  private static double rms(double[] z, double cap) {
    return Math.sqrt(Arrays.stream(z).map(one -> Math.min(one * one, cap * cap)).sum() / z.length);
  }
}
