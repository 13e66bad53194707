package org.geocumul.cumulation.internal.preparation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.geocumul.api.Settings;
import org.geocumul.frames.HelmertPartials;

/**
 * The values of a network by series and by epoch, with each series' Helmert partials.
 *
 * @param epochs in time order
 */
record AlignedValues(List<WorkingSeries> working, double[][] partials, List<List<Value>> epochs) {
  /** One value of one series. */
  record Value(int series, int row) {
    double in(double[][] bySeries) {
      return bySeries[series][row];
    }
  }

  static AlignedValues of(List<WorkingSeries> all, Settings.Helmert helmert) {
    List<WorkingSeries> working = all.stream().filter(series -> series.size() > 0).toList();
    double[][] partials =
        working.stream()
            .map(
                series -> HelmertPartials.of(series.station().rows().station(), series.component()))
            .map(seven -> Arrays.copyOf(seven, HelmertPartials.count(helmert)))
            .toArray(double[][]::new);
    Map<Long, List<Value>> bySlot = new TreeMap<>();
    for (int i = 0; i < working.size(); i++) {
      for (int row = 0; row < working.get(i).size(); row++) {
        bySlot
            .computeIfAbsent(working.get(i).slot(row), slot -> new ArrayList<>())
            .add(new Value(i, row));
      }
    }
    return new AlignedValues(working, partials, List.copyOf(bySlot.values()));
  }

  /** Whether these values over-determine a transformation. */
  boolean canAlign(List<Value> values) {
    return values.size() > partials[0].length;
  }

  double[][] partialsOf(List<Value> values) {
    return values.stream().map(value -> partials[value.series]).toArray(double[][]::new);
  }
}
