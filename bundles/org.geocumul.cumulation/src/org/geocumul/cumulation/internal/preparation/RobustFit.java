package org.geocumul.cumulation.internal.preparation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.geocumul.noise.fit.Medians;

/** A weighted least-squares fit that rejects, worst first, the values beyond some robust sigmas. */
public final class RobustFit {
  /** A gross error drags its neighbours' residuals along, so each round rejects only the worst. */
  private static final double SHARE_OF_WORST = 0.6;

  private static final double SMALLEST_SCALE = 1e-3;
  private static final int MOST_ROUNDS = 100;

  private final BitSet rejected = new BitSet();
  private final double[] residuals;
  private final double[] judged;
  private double[] coefficients = new double[0];
  private double scale;

  /** Gives the part of each residual that is the model's fault rather than the value's. */
  interface Excuse {
    double[] of(double[] residuals, double[] coefficients);
  }

  /** An infinite threshold gives plain least squares. */
  public RobustFit(double[][] design, double[] values, double[] sigmas, double threshold) {
    this(design, values, sigmas, threshold, (all, any) -> new double[all.length]);
  }

  RobustFit(double[][] design, double[] values, double[] sigmas, double threshold, Excuse excuse) {
    residuals = new double[values.length];
    judged = new double[values.length];
    double[] normalised = new double[values.length];
    for (int round = 0; round < MOST_ROUNDS; round++) {
      coefficients = new WeightedFit(design, values, sigmas, rejected).coefficients();
      for (int i = 0; i < values.length; i++) {
        residuals[i] = values[i] - WeightedFit.dot(design[i], coefficients);
        normalised[i] = Math.abs(residuals[i]) / sigmas[i];
      }
      double[] excused = excuse.of(residuals, coefficients);
      Arrays.setAll(
          judged, i -> Math.min(normalised[i], Math.abs(residuals[i] - excused[i]) / sigmas[i]));
      double[] kept =
          IntStream.range(0, values.length)
              .filter(i -> !rejected.get(i))
              .mapToDouble(i -> judged[i])
              .toArray();
      if (kept.length <= coefficients.length + 1) {
        return;
      }
      // Rejected values count in the median, or each round would shrink the scale and reject more.
      // Fitting shrinks the residuals of a short series.
      scale =
          Math.max(
              SMALLEST_SCALE,
              Medians.sigmaOfAbsolute(normalised)
                  * Math.sqrt((double) kept.length / (kept.length - coefficients.length)));
      double worst = Arrays.stream(kept).max().orElseThrow();
      if (worst <= threshold * scale) {
        return;
      }
      double limit = Math.max(threshold * scale, SHARE_OF_WORST * worst);
      IntStream.range(0, values.length).filter(i -> judged[i] > limit).forEach(rejected::set);
    }
  }

  double[] coefficients() {
    return coefficients;
  }

  public double[] residuals() {
    return residuals;
  }

  public boolean isRejected(int row) {
    return rejected.get(row);
  }

  double robustSigmas(int row) {
    return judged[row] / scale;
  }
}
