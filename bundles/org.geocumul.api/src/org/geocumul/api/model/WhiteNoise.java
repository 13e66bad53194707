package org.geocumul.api.model;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The noise that is independent between epochs, from the formal covariance V and scales B =
 * diag(β).
 */
public final class WhiteNoise {
  private final double[] scales;
  private final @Nullable Correlation correlation;

  private WhiteNoise(double[] scales, @Nullable Correlation correlation) {
    this.scales = scales.clone();
    this.correlation = correlation;
  }

  /** B V B. */
  public static WhiteNoise formal(double[] scales) {
    return new WhiteNoise(scales, null);
  }

  /** B diag(V) B. */
  public static WhiteNoise independent(double[] scales) {
    return new WhiteNoise(scales, Correlation.IDENTITY);
  }

  /** B σ R σ B, where σ² = diag(V): the given R, positive definite, replaces V's correlations. */
  public static WhiteNoise correlated(double[] scales, Correlation correlation) {
    return new WhiteNoise(scales, correlation);
  }

  public int size() {
    return scales.length;
  }

  public double scale(int series) {
    return scales[series];
  }

  /** Empty where V's own correlations hold. */
  public Optional<Correlation> correlation() {
    return Optional.ofNullable(correlation);
  }
}
