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
record AlignedValues(List<WorkingSeries> drafts, double[][] partials, List<List<Value>> epochs) {
  /** One value of one draft. */
  record Value(int draft, int row) {
    double in(double[][] byDraft) {
      return byDraft[draft][row];
    }
  }

  static AlignedValues of(List<WorkingSeries> all, Settings.Helmert helmert) {
    List<WorkingSeries> drafts = all.stream().filter(draft -> draft.size() > 0).toList();
    double[][] partials =
        drafts.stream()
            .map(draft -> HelmertPartials.of(draft.station().rows().station(), draft.component()))
            .map(seven -> Arrays.copyOf(seven, HelmertPartials.count(helmert)))
            .toArray(double[][]::new);
    Map<Long, List<Value>> bySlot = new TreeMap<>();
    for (int i = 0; i < drafts.size(); i++) {
      for (int row = 0; row < drafts.get(i).size(); row++) {
        bySlot
            .computeIfAbsent(drafts.get(i).slot(row), slot -> new ArrayList<>())
            .add(new Value(i, row));
      }
    }
    return new AlignedValues(drafts, partials, List.copyOf(bySlot.values()));
  }

  /** Whether these values over-determine a transformation. */
  boolean canAlign(List<Value> values) {
    return values.size() > partials[0].length;
  }

  double[][] partialsOf(List<Value> values) {
    return values.stream().map(value -> partials[value.draft]).toArray(double[][]::new);
  }

  /** A number for each value. */
  double[][] zeros() {
    return drafts.stream().map(draft -> new double[draft.size()]).toArray(double[][]::new);
  }
}
