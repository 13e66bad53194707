package org.geocumul.cumulation.internal.preparation;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.cumulation.internal.preparation.AlignedValues.Value;
import org.geocumul.linalg.Workers;
import org.geocumul.noise.fit.Medians;

/**
 * Brings every epoch into one frame, robustly, so that outliers and noise are judged without the
 * frame's own jumps. The solver starts again from the values as they were.
 */
final class Alignment {
  private static final int ROUNDS = 2;
  private static final double THRESHOLD = 4;
  private static final double VERTICAL_TO_HORIZONTAL_NOISE = 3;

  private final AlignedValues values;
  private final List<WorkingSeries> working;
  private final Workers workers;

  private Alignment(AlignedValues values, Workers workers) {
    this.values = values;
    this.workers = workers;
    working = values.working();
  }

  /** False if the last joint fit did not converge. */
  static boolean align(
      List<WorkingSeries> working, Settings.Helmert helmert, Workers workers, Progress progress) {
    Alignment alignment = new Alignment(AlignedValues.of(working, helmert), workers);
    alignment.chain();
    double[][] sigmas = alignment.refine();
    boolean converged = false;
    for (int round = 0; round < ROUNDS; round++) {
      converged = JointAlignment.apply(alignment.values, sigmas, workers, progress);
      sigmas = alignment.refine();
    }
    return converged;
  }

  /**
   * Aligns each epoch on the values before it: jumps of any size go, whatever the stations' spans.
   * Its errors add up to a drift, which the later rounds take out.
   */
  private void chain() {
    double[] last = new double[working.size()];
    for (List<Value> epoch : values.epochs()) {
      List<Value> continuing = epoch.stream().filter(this::continuesItsSegment).toList();
      if (values.canAlign(continuing)) {
        shift(
            epoch,
            fit(
                continuing,
                value -> aligned(value) - last[value.series()],
                value ->
                    seriesOf(value).component().isHorizontal() ? 1 : VERTICAL_TO_HORIZONTAL_NOISE));
      }
      epoch.forEach(value -> last[value.series()] = aligned(value));
    }
  }

  /** Fits the trajectories, then each epoch. Returns sigmas that are large for wild values. */
  private double[][] refine() {
    double[][] residuals =
        workers.map(working, series -> series.fit(THRESHOLD).residuals()).toArray(double[][]::new);
    double[][] sigmas = sigmas(residuals);
    workers.forEach(
        values.epochs().size(),
        k -> {
          List<Value> epoch = values.epochs().get(k);
          EpochTransformation fit =
              fit(epoch, value -> value.in(residuals), value -> value.in(sigmas));
          shift(epoch, fit);
          for (int i = 0; i < epoch.size(); i++) {
            Value value = epoch.get(i);
            seriesOf(value).setSpread(value.row(), fit.spread(i));
            sigmas[value.series()][value.row()] =
                Math.max(value.in(sigmas), Math.abs(fit.residual(i)) / THRESHOLD);
          }
        });
    return sigmas;
  }

  private double[][] sigmas(double[][] residuals) {
    double[] scatter = new double[working.size()];
    for (int i = 0; i < scatter.length; i++) {
      double[] own = residuals[i];
      double[] sizes = working.get(i).residualSizes();
      Arrays.setAll(sizes, row -> Math.abs(own[row]) / sizes[row]);
      scatter[i] = Medians.sigmaOfAbsolute(sizes);
    }
    // A floor keeps one series from drawing the frame, and so its own weight, ever more to itself.
    double floor = Math.max(1e-6, Medians.of(scatter));
    return IntStream.range(0, scatter.length)
        .mapToObj(
            i ->
                Arrays.stream(working.get(i).relativeSigmas())
                    .map(relative -> relative * Math.max(floor, scatter[i]))
                    .toArray())
        .toArray(double[][]::new);
  }

  private EpochTransformation fit(
      List<Value> fitted, ToDoubleFunction<Value> misfit, ToDoubleFunction<Value> sigma) {
    return new EpochTransformation(
        values.partialsOf(fitted),
        fitted.stream().mapToDouble(misfit).toArray(),
        fitted.stream().mapToDouble(sigma).toArray());
  }

  private void shift(List<Value> epoch, EpochTransformation fit) {
    epoch.forEach(
        value -> seriesOf(value).shift(value.row(), fit.shift(values.partials()[value.series()])));
  }

  /** A listed step, which most stations may share, is no jump of the frame. */
  private boolean continuesItsSegment(Value value) {
    WorkingSeries series = seriesOf(value);
    return value.row() > 0 && series.interval(value.row()) == series.interval(value.row() - 1);
  }

  private double aligned(Value value) {
    return seriesOf(value).alignedMm(value.row());
  }

  private WorkingSeries seriesOf(Value value) {
    return working.get(value.series());
  }
}
