package org.geocumul.cumulation.internal.preparation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.geocumul.noise.fit.Medians;

/**
 * A robust fit of one epoch's Helmert parameters, by Baarda's data snooping. With few stations the
 * fit hides much of a bad value and spreads it over the others, so each residual is judged against
 * its own standard deviation.
 */
final class EpochTransformation {
  private static final double THRESHOLD = 4;
  private static final double SHARE_OF_WORST = 0.6;

  /** A value with less leverage drags no other along, so several can be set aside at once. */
  private static final double HARMLESS_LEVERAGE = 0.1;

  /** The residual of a value that all but fixes a parameter says nothing of it. */
  static final double LEAST_SPREAD = 0.3;

  private final double[][] partials;
  private final double[] misfits;
  private final double[] sigmas;
  private final BitSet setAside = new BitSet();
  private double[] parameters = new double[0];
  private double[][] cofactors = new double[0][];

  /** It takes at least as many values as parameters. */
  EpochTransformation(double[][] partials, double[] misfits, double[] sigmas) {
    this.partials = partials;
    this.misfits = misfits;
    this.sigmas = sigmas;
    do {
      solve();
    } while (setAsideTheWorst());
    if (!setAside.isEmpty()) {
      takeBackTheOrdinary();
    }
  }

  double shift(double[] valuePartials) {
    return WeightedFit.dot(valuePartials, parameters);
  }

  double residual(int value) {
    return misfits[value] - shift(partials[value]);
  }

  /**
   * A residual's standard deviation over its value's: √(1 − h) within the fit, √(1 + h) outside.
   */
  double spread(int value) {
    double leverage = leverage(value);
    return Math.max(
        LEAST_SPREAD, Math.sqrt(setAside.get(value) ? 1 + leverage : Math.max(0, 1 - leverage)));
  }

  private double leverage(int value) {
    double[] row = partials[value];
    double variance = 0;
    for (int j = 0; j < row.length; j++) {
      variance += row[j] * WeightedFit.dot(cofactors[j], row);
    }
    return variance / (sigmas[value] * sigmas[value]);
  }

  private int[] kept() {
    return IntStream.range(0, misfits.length).filter(value -> !setAside.get(value)).toArray();
  }

  private void solve() {
    WeightedFit fit = new WeightedFit(partials, misfits, sigmas, setAside);
    parameters = fit.coefficients();
    cofactors = fit.cofactors();
  }

  private double[] scores() {
    return IntStream.range(0, misfits.length)
        .mapToDouble(value -> Math.abs(residual(value)) / (sigmas[value] * spread(value)))
        .toArray();
  }

  private boolean setAsideTheWorst() {
    int[] kept = kept();
    // Beyond half the redundancy, the good values could not be told from the bad.
    if (2 * (kept.length - 1) < misfits.length + parameters.length) {
      return false;
    }
    double[] scores = scores();
    int worst = Arrays.stream(kept).reduce((a, b) -> scores[a] >= scores[b] ? a : b).orElseThrow();
    if (!(scores[worst] > THRESHOLD)) {
      return false;
    }
    double limit =
        Math.max(Math.max(THRESHOLD, Medians.of(scores)), SHARE_OF_WORST * scores[worst]);
    setAside.set(worst);
    Arrays.stream(kept)
        .filter(value -> scores[value] > limit && leverage(value) < HARMLESS_LEVERAGE)
        .forEach(setAside::set);
    return true;
  }

  /** An epoch may be noisy as a whole. That shows only once its blunders are out of the fit. */
  private void takeBackTheOrdinary() {
    double[] scores = scores();
    double limit = THRESHOLD * Math.max(1, Medians.sigmaOfAbsolute(scores));
    int[] ordinary = setAside.stream().filter(value -> scores[value] <= limit).toArray();
    if (ordinary.length > 0) {
      Arrays.stream(ordinary).forEach(setAside::clear);
      solve();
    }
  }
}
