package org.geocumul.cumulation.internal.results;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geocumul.api.Component;
import org.geocumul.api.Exclusion;
import org.geocumul.api.Progress;
import org.geocumul.cumulation.engine.RemovedValues;
import org.geocumul.cumulation.internal.problem.Subnetwork;
import org.geocumul.cumulation.internal.solve.Scheduler;
import org.geocumul.cumulation.prepared.PreparedSeries;
import org.geocumul.cumulation.trajectory.Relaxation;
import org.geocumul.solver.Fit;

/** The errors of predicting stretches of data from the rest. */
public final class Removal {

  /**
   * A value is not predictable after a relaxation starts within its stretch: the later data tell
   * little of the first months, and errors of decimetres would swamp all others.
   */
  private record Value(Component component, double mjd, int index, boolean isPredictable) {}

  private Removal() {}

  /** By stretch, in the order given, then by component. */
  public static List<RemovedValues> errors(
      Scheduler scheduler, List<Exclusion> stretches, Progress progress) {
    Set<String> stations = stretches.stream().map(Exclusion::station).collect(Collectors.toSet());
    List<Subnetwork> concerned =
        scheduler.formulation().partition().subnetworks().stream()
            .filter(
                one ->
                    one.wanted().stream()
                        .anyMatch(series -> stations.contains(series.station().id())))
            .toList();
    Map<Exclusion, Integer> order = new HashMap<>();
    stretches.forEach(stretch -> order.putIfAbsent(stretch, order.size()));
    Scheduler.Reading<List<RemovedValues>> removing =
        (subnet, problem, fit, share) -> errors(subnet, fit, stretches, share);
    return scheduler.run(concerned, progress, scheduler.solvingReleased(0.25, removing)).stream()
        .flatMap(List::stream)
        .sorted(
            Comparator.comparing((RemovedValues one) -> order.getOrDefault(one.stretch(), 0))
                .thenComparing(RemovedValues::component))
        .toList();
  }

  private static List<RemovedValues> errors(
      Subnetwork subnet, Fit fit, List<Exclusion> stretches, Progress progress) {
    Map<Exclusion, List<Value>> blocks = new LinkedHashMap<>();
    stretches.forEach(stretch -> blocks.put(stretch, valuesIn(stretch, subnet)));
    blocks.values().removeIf(List::isEmpty);
    List<int[]> indices =
        blocks.values().stream()
            .map(values -> values.stream().mapToInt(Value::index).toArray())
            .toList();
    Iterator<double[]> errors = fit.removalErrors(indices, progress).iterator();
    List<RemovedValues> removed = new ArrayList<>();
    blocks.forEach(
        (stretch, values) -> removed.addAll(byComponent(stretch, values, errors.next())));
    return removed;
  }

  private static List<Value> valuesIn(Exclusion stretch, Subnetwork subnet) {
    List<Value> values = new ArrayList<>();
    for (PreparedSeries series : subnet.wanted()) {
      if (series.station().id().equals(stretch.station())) {
        int[] indices = subnet.index().valuesOf(subnet.placeOf(series));
        double quakeMjd =
            series.trajectory().relaxations().stream()
                .mapToDouble(Relaxation::startMjd)
                .filter(stretch::covers)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        IntStream.range(0, series.size())
            .filter(row -> stretch.covers(series.mjd(row)))
            .forEach(
                row ->
                    values.add(
                        new Value(
                            series.component(),
                            series.mjd(row),
                            indices[row],
                            series.mjd(row) < quakeMjd)));
      }
    }
    values.sort(Comparator.comparingInt(Value::index));
    return values;
  }

  private static Collection<RemovedValues> byComponent(
      Exclusion stretch, List<Value> values, double[] errors) {
    Map<Component, RemovedValues> removed = new EnumMap<>(Component.class);
    for (int i = 0; i < errors.length; i++) {
      Value value = values.get(i);
      if (value.isPredictable && !Double.isNaN(errors[i])) {
        removed
            .computeIfAbsent(
                value.component, key -> new RemovedValues(stretch, key, new TreeMap<>()))
            .errorsMm()
            .put(value.mjd, errors[i]);
      }
    }
    return removed.values();
  }
}
