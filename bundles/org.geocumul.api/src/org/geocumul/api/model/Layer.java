package org.geocumul.api.model;

import java.util.Arrays;

/** A stationary vector AR(1) process over all series: Cov(z(t), z(s)) = exp(−|t − s|/τ) D R D. */
public final class Layer {
  private final double tauDays;
  private final double[] amplitudesMm;
  private final Correlation correlation;

  /** Empty unless this is a walk. */
  private final double[] ownShares;

  /** The amplitudes are D's diagonal: each series' stationary standard deviation. */
  public Layer(double tauDays, double[] amplitudesMm, Correlation correlation) {
    this(tauDays, amplitudesMm, correlation, new double[0]);
  }

  private Layer(
      double tauDays, double[] amplitudesMm, Correlation correlation, double[] ownShares) {
    this.tauDays = tauDays;
    this.amplitudesMm = amplitudesMm.clone();
    this.correlation = correlation;
    this.ownShares = ownShares.clone();
  }

  /**
   * A layer far slower than the data's span, which stands for a random walk. Its level is then part
   * of a station's position, and not an error of it.
   *
   * @param ownShares the share of each series' variance that no other series has, from 0 to 1
   * @param shared the correlation of the rest
   */
  public static Layer walk(
      double tauDays, double[] amplitudesMm, double[] ownShares, Correlation shared) {
    if (ownShares.length != amplitudesMm.length
        || !Arrays.stream(ownShares).allMatch(share -> share >= 0 && share <= 1)) {
      throw new IllegalArgumentException("Each series needs an own share from 0 to 1");
    }
    return new Layer(tauDays, amplitudesMm, diluted(shared, ownShares), ownShares);
  }

  public double tauDays() {
    return tauDays;
  }

  public int size() {
    return amplitudesMm.length;
  }

  public double amplitudeMm(int series) {
    return amplitudesMm[series];
  }

  /** R, in which a walk's own shares are allowed for. */
  public Correlation correlation() {
    return correlation;
  }

  /** Whether {@link #walk} made it. */
  public boolean isWalk() {
    return ownShares.length > 0;
  }

  /**
   * The share of a series' variance that is known to be its own: all, if there is no correlation.
   */
  public double ownShare(int series) {
    if (correlation.isIdentity()) {
      return 1;
    }
    return isWalk() ? ownShares[series] : 0;
  }

  /** A walk keeps its own shares. */
  public Layer withCorrelation(Correlation other) {
    return new Layer(tauDays, amplitudesMm, diluted(other, ownShares), ownShares);
  }

  public double covarianceMm2(int first, int second) {
    return amplitudesMm[first] * correlation.get(first, second) * amplitudesMm[second];
  }

  /** A matrix of the wrong size stays, for the check of the model's answer to name. */
  private static Correlation diluted(Correlation shared, double[] ownShares) {
    int size = shared.size();
    if (size != ownShares.length || Arrays.stream(ownShares).allMatch(share -> share == 0)) {
      return shared;
    }
    double[] kept = Arrays.stream(ownShares).map(share -> Math.sqrt(1 - share)).toArray();
    double[][] matrix = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        matrix[i][j] = shared.get(i, j) * (i == j ? 1 : kept[i] * kept[j]);
      }
    }
    return Correlation.of(matrix);
  }
}
