package org.geocumul.cumulation.internal.solve;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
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
import org.geocumul.cumulation.prepared.PreparedSeries;
import org.geocumul.solver.Adjustment;
import org.geocumul.solver.Observations;
import org.geocumul.solver.RemovedBlocks;

/** The errors of predicting stretches of data from the rest. */
public final class Removal {
  private record Value(PreparedSeries series, int row, int index) {}

  private Removal() {}

  /** By stretch, in the order given, then by component. */
  public static List<RemovedValues> errors(
      Systems systems, List<Exclusion> stretches, Progress progress) {
    Set<String> stations = stretches.stream().map(Exclusion::station).collect(Collectors.toSet());
    List<Part> parts =
        systems.parts().stream()
            .filter(
                part ->
                    part.wanted().stream()
                        .anyMatch(series -> stations.contains(series.station().id())))
            .toList();
    Map<Exclusion, Integer> order = new HashMap<>();
    stretches.forEach(stretch -> order.putIfAbsent(stretch, order.size()));
    return systems
        .run(parts, progress, (part, share) -> errors(systems, part, stretches, share))
        .stream()
        .flatMap(List::stream)
        .sorted(
            Comparator.comparing(
                    (RemovedValues removed) -> order.getOrDefault(removed.stretch(), 0))
                .thenComparing(RemovedValues::component))
        .toList();
  }

  private static List<RemovedValues> errors(
      Systems systems, Part part, List<Exclusion> stretches, Progress progress) {
    try (Adjustment adjustment = systems.adjust(part, progress.part("", 0, 0.25))) {
      Map<Exclusion, List<Value>> blocks = new LinkedHashMap<>();
      stretches.forEach(
          stretch ->
              blocks.put(stretch, valuesIn(stretch, part, adjustment.system().observations())));
      blocks.values().removeIf(List::isEmpty);
      List<double[]> errors =
          RemovedBlocks.errors(
              adjustment,
              blocks.values().stream()
                  .map(values -> values.stream().mapToInt(Value::index).toArray())
                  .toList(),
              progress.part("", 0.25, 1));
      List<RemovedValues> removed = new ArrayList<>();
      int block = 0;
      for (Map.Entry<Exclusion, List<Value>> entry : blocks.entrySet()) {
        removed.addAll(byComponent(entry.getKey(), entry.getValue(), errors.get(block++)));
      }
      return removed;
    }
  }

  private static List<Value> valuesIn(Exclusion stretch, Part part, Observations observations) {
    return part.wanted().stream()
        .filter(series -> series.station().id().equals(stretch.station()))
        .flatMap(
            series ->
                IntStream.range(0, series.size())
                    .filter(row -> stretch.covers(series.mjd(row)))
                    .mapToObj(
                        row ->
                            new Value(series, row, observations.index(part.indexOf(series), row))))
        .sorted(Comparator.comparingInt(Value::index))
        .toList();
  }

  private static Collection<RemovedValues> byComponent(
      Exclusion stretch, List<Value> values, double[] errors) {
    Map<Component, RemovedValues> removed = new EnumMap<>(Component.class);
    for (int i = 0; i < errors.length; i++) {
      Value value = values.get(i);
      if (!Double.isNaN(errors[i])) {
        removed
            .computeIfAbsent(
                value.series.component(),
                component -> new RemovedValues(stretch, component, new TreeMap<>()))
            .errorsMm()
            .put(value.series.mjd(value.row), errors[i]);
      }
    }
    return removed.values();
  }
}
