package org.geocumul.cumulation.internal.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.frames.HelmertPartials;
import org.geocumul.linalg.Workers;
import org.geocumul.noise.fit.Medians;

/**
 * Brings every epoch roughly into one frame, so that outliers and noise are judged without the
 * frame's own jumps. The solver starts again from the values as they were.
 */
final class Alignment {
  private static final int ROUNDS = 4;
  private static final double THRESHOLD = 4;
  private static final double MOST_LEVERAGE = 0.75;
  private static final double VERTICAL_TO_HORIZONTAL_NOISE = 3;

  /** One value of one draft. */
  private record Value(int draft, int row) {}

  private final List<Draft> drafts;
  private final double[][] partials;
  private final Map<Long, List<Value>> bySlot = new TreeMap<>();

  private Alignment(List<Draft> drafts, Settings.Helmert helmert) {
    this.drafts = drafts;
    partials =
        drafts.stream()
            .map(
                draft ->
                    Arrays.copyOf(
                        HelmertPartials.of(draft.station().rows().station(), draft.component()),
                        HelmertPartials.count(helmert)))
            .toArray(double[][]::new);
    for (int i = 0; i < drafts.size(); i++) {
      for (int row = 0; row < drafts.get(i).size(); row++) {
        bySlot
            .computeIfAbsent(drafts.get(i).slot(row), slot -> new ArrayList<>())
            .add(new Value(i, row));
      }
    }
  }

  static void align(
      List<Draft> drafts, Settings.Helmert helmert, Workers workers, Progress progress) {
    Alignment alignment =
        new Alignment(drafts.stream().filter(draft -> draft.size() > 0).toList(), helmert);
    alignment.chain();
    for (int round = 0; round < ROUNDS; round++) {
      progress.checkCancelled();
      alignment.refine(workers);
    }
  }

  /**
   * Aligns each epoch on the values before it: jumps of any size go, whatever the stations' spans.
   */
  private void chain() {
    double[] last = new double[drafts.size()];

    for (List<Value> values : bySlot.values()) {
      shift(
          values,
          values.stream().filter(this::continuesItsSegment).toList(),
          value -> aligned(value) - last[value.draft],
          value ->
              drafts.get(value.draft).component().isHorizontal()
                  ? 1
                  : VERTICAL_TO_HORIZONTAL_NOISE);
      values.forEach(value -> last[value.draft] = aligned(value));
    }
  }

  private void refine(Workers workers) {
    List<double[]> residuals = workers.map(drafts, draft -> draft.fit(THRESHOLD).residuals());
    double[] scatter =
        residuals.stream()
            .mapToDouble(
                values -> Medians.sigmaOfAbsolute(Arrays.stream(values).map(Math::abs).toArray()))
            .toArray();
    // A floor keeps one series from drawing the frame, and so its own weight, ever more to itself.
    double floor = Math.max(1e-6, Medians.of(scatter));
    List<List<Value>> slots = List.copyOf(bySlot.values());
    workers.forEach(
        slots.size(),
        i ->
            shift(
                slots.get(i),
                slots.get(i),
                value -> residuals.get(value.draft)[value.row],
                value -> Math.max(floor, scatter[value.draft])));
  }

  private void shift(
      List<Value> all,
      List<Value> fitted,
      ToDoubleFunction<Value> misfit,
      ToDoubleFunction<Value> sigma) {
    if (fitted.size() <= partials[0].length) {
      return;
    }
    Robust fit =
        new Robust(
            fitted.stream().map(value -> partials[value.draft]).toArray(double[][]::new),
            fitted.stream().mapToDouble(misfit).toArray(),
            fitted.stream().mapToDouble(sigma).toArray(),
            THRESHOLD);
    double[][] cofactors = fit.cofactors();
    for (Value value : all) {
      double[] row = partials[value.draft];
      double leverage =
          IntStream.range(0, row.length)
                  .mapToDouble(j -> row[j] * Robust.dot(cofactors[j], row))
                  .sum()
              / Math.pow(sigma.applyAsDouble(value), 2);
      drafts.get(value.draft).shift(value.row, Robust.dot(row, fit.coefficients()));
      drafts.get(value.draft).setLeverage(value.row, Math.min(MOST_LEVERAGE, leverage));
    }
  }

  /** A listed step, which most stations may share, is no jump of the frame. */
  private boolean continuesItsSegment(Value value) {
    Draft draft = drafts.get(value.draft);
    return value.row > 0 && draft.interval(value.row) == draft.interval(value.row - 1);
  }

  private double aligned(Value value) {
    return drafts.get(value.draft).alignedMm(value.row);
  }
}
