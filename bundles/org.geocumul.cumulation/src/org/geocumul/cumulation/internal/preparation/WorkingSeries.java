package org.geocumul.cumulation.internal.preparation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.geocumul.api.Component;
import org.geocumul.api.Notice;
import org.geocumul.api.result.Outlier;
import org.geocumul.cumulation.prepared.PreparedSeries;
import org.geocumul.cumulation.prepared.SampledStation;
import org.geocumul.cumulation.trajectory.TermChoice;
import org.geocumul.cumulation.trajectory.Trajectory;
import org.geocumul.noise.fit.Medians;

/**
 * One component of a station while it is being prepared: the rows still in use, and their
 * trajectory.
 */
final class WorkingSeries {

  private final SampledStation station;
  private final Component component;
  private final TermChoice.Rules rules;
  private final List<Notice> termWarnings = new ArrayList<>();
  private final TreeSet<Double> undetermined = new TreeSet<>();
  private final List<Outlier> outliers = new ArrayList<>();
  private final double[] frameShiftMm;
  private final double[] frameSpread;
  private int[] rows;
  private Trajectory trajectory;

  WorkingSeries(SampledStation station, Component component, TermChoice.Rules rules) {
    this.station = station;
    this.component = component;
    this.rules = rules;
    frameShiftMm = new double[station.rows().size()];
    frameSpread = new double[frameShiftMm.length];
    Arrays.fill(frameSpread, 1);
    rows =
        IntStream.range(0, frameShiftMm.length)
            .filter(row -> Double.isFinite(station.rows().displacementMm(row, component)))
            .toArray();
    trajectory = chooseTrajectory();
  }

  SampledStation station() {
    return station;
  }

  Component component() {
    return component;
  }

  int size() {
    return rows.length;
  }

  long slot(int i) {
    return station.slot(rows[i]);
  }

  /** Between discontinuities. */
  int interval(int i) {
    return station.breaks().interval(station.rows().mjd(rows[i]));
  }

  List<Notice> termWarnings() {
    return termWarnings;
  }

  /** The epochs of values that were left out because their segment is too short. */
  SortedSet<Double> undetermined() {
    return undetermined;
  }

  List<Outlier> outliers() {
    return outliers;
  }

  /** Less the preliminary Helmert transformation. */
  double alignedMm(int i) {
    return station.rows().displacementMm(rows[i], component) - frameShiftMm[rows[i]];
  }

  void shift(int i, double millimetres) {
    frameShiftMm[rows[i]] += millimetres;
  }

  /** The factor by which the preliminary transformation changed a value's noise. */
  void setSpread(int i, double factor) {
    frameSpread[rows[i]] = factor;
  }

  /** Keeps the values that pass the test, and chooses the trajectory again. */
  void keep(IntPredicate test) {
    int[] before = rows;
    rows = IntStream.range(0, before.length).filter(test).map(i -> before[i]).toArray();
    trajectory = chooseTrajectory();
  }

  /** Also drops the rows whose segment it cannot determine. */
  private Trajectory chooseTrajectory() {
    Trajectory linear = TermChoice.linear(mjd(), station.breaks(), rules.withVelocities());
    Arrays.stream(mjd()).filter(mjd -> !linear.covers(mjd)).forEach(undetermined::add);
    rows = Arrays.stream(rows).filter(row -> linear.covers(station.rows().mjd(row))).toArray();
    termWarnings.clear();
    return rows.length == 0 || !rules.withVelocities()
        ? linear
        : new TermChoice(
                station.id(),
                component,
                mjd(),
                relativeSigmas(),
                station.asked(),
                rules,
                termWarnings::add)
            .complete(linear);
  }

  /**
   * A small formal sigma makes a value neither heavier nor easier to reject than the median one.
   */
  double[] relativeSigmas() {
    double[] sigmas =
        Arrays.stream(rows).mapToDouble(row -> station.rows().sigmaMm(row, component)).toArray();
    double median = Medians.of(sigmas);
    return Arrays.stream(sigmas).map(sigma -> Math.max(1, sigma / median)).toArray();
  }

  /** The relative size that each residual should have. */
  double[] residualSizes() {
    double[] sizes = relativeSigmas();
    Arrays.setAll(sizes, i -> sizes[i] * frameSpread[rows[i]]);
    return sizes;
  }

  RobustFit fit(double threshold) {
    return fit(IntStream.range(0, rows.length).toArray(), relativeSigmas(), threshold);
  }

  private RobustFit fit(int[] used, double[] sigmas, double threshold) {
    double[][] design = design();
    return new RobustFit(
        Arrays.stream(used).mapToObj(i -> design[i]).toArray(double[][]::new),
        Arrays.stream(used).mapToDouble(this::alignedMm).toArray(),
        Arrays.stream(used).mapToDouble(i -> sigmas[i]).toArray(),
        threshold,
        new EarlyMisfit(
            trajectory,
            Arrays.stream(used).mapToDouble(i -> station.rows().mjd(rows[i])).toArray()));
  }

  void rejectOutliers(double threshold) {
    // A value that its epoch's transformation takes whole would only shrink the robust sigma.
    int[] judged =
        IntStream.range(0, rows.length)
            .filter(i -> frameSpread[rows[i]] > EpochTransformation.LEAST_SPREAD)
            .toArray();
    if (judged.length == 0 || Double.isInfinite(threshold)) {
      return;
    }
    RobustFit fit = fit(judged, residualSizes(), threshold);
    BitSet rejected = new BitSet();
    for (int k = 0; k < judged.length; k++) {
      if (fit.isRejected(k) && fit.robustSigmas(k) > threshold) {
        int i = judged[k];
        double mjd = station.rows().mjd(rows[i]);
        rejected.set(i);
        outliers.add(
            new Outlier(
                station.id(),
                component,
                mjd,
                station.restoredMm(component, mjd, alignedMm(i)),
                fit.residuals()[k],
                fit.robustSigmas(k)));
      }
    }
    if (!rejected.isEmpty()) {
      keep(i -> !rejected.get(i));
    }
  }

  /** {@code slots} lists the network's, in order. */
  PreparedSeries finish(long[] slots) {
    int[] epochs =
        IntStream.range(0, rows.length).map(i -> Arrays.binarySearch(slots, slot(i))).toArray();
    RobustFit fit = fit(Double.POSITIVE_INFINITY);
    double[] residuals = fit.residuals();
    // The solver allows for the Helmert parameters itself, so the model must see the noise whole.
    Arrays.setAll(residuals, i -> residuals[i] / frameSpread[rows[i]]);
    return new PreparedSeries(
        station,
        component,
        rows,
        epochs,
        mjd(),
        trajectory,
        residuals,
        IntStream.range(0, rows.length).mapToDouble(this::alignedMm).toArray(),
        fit.coefficients());
  }

  double[][] design() {
    return trajectory.design(mjd());
  }

  private double[] mjd() {
    return Arrays.stream(rows).mapToDouble(station.rows()::mjd).toArray();
  }
}
