package org.geocumul.model.flickervario.internal;

import java.util.Arrays;
import org.geocumul.api.Progress;

/**
 * R(i, j) = λᵢ λⱼ kernel(ψ). A loading λ below 1 marks a series that shares less of its noise than
 * most, such as one on an unsteady monument.
 */
final class CorrelationField {
  private static final int PASSES = 8;

  /**
   * All loadings move at once, so that their order does not matter; a full step would overshoot.
   */
  private static final double STEP = 0.6;

  /** A loading is drawn to 1 as if by this many values. */
  private static final double IMAGINED_VALUES = 100;

  private final PairLayout layout;
  private final KernelMixture kernel;
  private final double[] loadings;

  /** The loadings, as far as they leave each series a nugget under this kernel. */
  private final double[] used;

  private CorrelationField(PairLayout layout, KernelMixture kernel, double[] loadings) {
    this.layout = layout;
    this.kernel = kernel;
    this.loadings = loadings;
    double greatest = Math.sqrt(KernelMixture.GREATEST_SILL / kernel.at(0));
    used = Arrays.stream(loadings).map(loading -> Math.min(greatest, loading)).toArray();
  }

  /** Fits the kernel and the loadings in turn. */
  static CorrelationField fit(PairLayout layout, ObservedPairs observed, Progress progress) {
    double[] ones = new double[layout.size()];
    Arrays.fill(ones, 1);
    CorrelationField field =
        new CorrelationField(layout, KernelMixture.none(layout.isHorizontal()), ones)
            .withKernelOf(observed);
    for (int pass = 0; pass < PASSES; pass++) {
      progress.advance(pass / (double) PASSES);
      field = field.withLoadingsOf(observed).withKernelOf(observed);
    }
    return field;
  }

  CorrelationField withKernelOf(ObservedPairs observed) {
    double[] weights = new double[PairLayout.CLASSES];
    double[] sums = new double[PairLayout.CLASSES];
    for (int i = 0; i < layout.size(); i++) {
      for (int j = 0; j < i; j++) {
        double factor = loadings[i] * loadings[j] * layout.alignment(i, j);
        double weight = weight(observed, i, j) * factor;
        sums[layout.distanceClass(i, j)] += weight * observed.correlation(i, j);
        weights[layout.distanceClass(i, j)] += weight * factor;
      }
    }
    return new CorrelationField(
        layout, KernelMixture.fit(layout.isHorizontal(), weights, sums), loadings);
  }

  double correlation(int i, int j) {
    return used[i] * used[j] * layout.alignment(i, j) * kernel.at(layout.angleDeg(i, j));
  }

  KernelMixture kernel() {
    return kernel;
  }

  private CorrelationField withLoadingsOf(ObservedPairs observed) {
    double[] next = new double[loadings.length];
    Arrays.setAll(next, i -> loadings[i] + STEP * (loading(observed, i) - loadings[i]));
    return new CorrelationField(layout, kernel, next);
  }

  /** A series' own values limit what is known of it: more neighbours add little to the best one. */
  private double loading(ObservedPairs observed, int i) {
    double sum = 0;
    double weights = 0;
    double evidence = 0;
    for (int j = 0; j < layout.size(); j++) {
      double factor = used[j] * layout.alignment(i, j) * kernel.inClass(layout.distanceClass(i, j));
      double weight = weight(observed, i, j) * factor;
      sum += weight * observed.correlation(i, j);
      weights += weight * factor;
      evidence = Math.max(evidence, observed.count(i, j) * factor * factor);
    }
    double own = weights > 0 ? Math.max(0, sum / weights) : 0;
    return (evidence * own + IMAGINED_VALUES) / (evidence + IMAGINED_VALUES);
  }

  /** A correlation ρ from n values has the variance (1 − ρ²)²/n. */
  private double weight(ObservedPairs observed, int i, int j) {
    double expected =
        Math.min(0.9, kernel.inClass(layout.distanceClass(i, j)) * loadings[i] * loadings[j]);
    double spread = 1 - expected * expected;
    return observed.count(i, j) * layout.closeness(i, j) / (spread * spread);
  }
}
