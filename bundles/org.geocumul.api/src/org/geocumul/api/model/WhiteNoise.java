package org.geocumul.api.model;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The noise that is independent between epochs, from the formal covariance V and scales B =
 * diag(β).
 */
public final class WhiteNoise {
  private final double[] scales;
  private final @Nullable Correlation correlation;
  private final double[] sharedUpToMm;

  private WhiteNoise(double[] scales, @Nullable Correlation correlation, double... sharedUpToMm) {
    this.sharedUpToMm = sharedUpToMm.clone();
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

  /**
   * Likewise, but the part of a formal sigma above its series' limit is not shared: a station's bad
   * day does not make the network's common noise larger there. Off the diagonal, σ becomes min(σ,
   * limit).
   */
  public static WhiteNoise correlated(
      double[] scales, Correlation correlation, double[] sharedUpToMm) {
    if (sharedUpToMm.length != scales.length
        || !Arrays.stream(sharedUpToMm).allMatch(limit -> limit >= 0)) {
      throw new IllegalArgumentException("Each series needs a limit of 0 or more");
    }
    return new WhiteNoise(scales, correlation, sharedUpToMm);
  }

  /** What stands for a formal sigma off the diagonal, where there is a {@link #correlation}. */
  public double sharedSigmaMm(int series, double formalSigmaMm) {
    return sharedUpToMm.length == 0 ? formalSigmaMm : Math.min(formalSigmaMm, sharedUpToMm[series]);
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
