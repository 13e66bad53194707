package org.geocumul.api.model;

/** A stationary vector AR(1) process over all series: Cov(z(t), z(s)) = exp(−|t − s|/τ) D R D. */
public final class Layer {
  private final double tauDays;
  private final double[] amplitudesMm;
  private final Correlation correlation;

  /** The amplitudes are D's diagonal: each series' stationary standard deviation. */
  public Layer(double tauDays, double[] amplitudesMm, Correlation correlation) {
    this.tauDays = tauDays;
    this.amplitudesMm = amplitudesMm.clone();
    this.correlation = correlation;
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

  public Correlation correlation() {
    return correlation;
  }

  public Layer withCorrelation(Correlation other) {
    return new Layer(tauDays, amplitudesMm, other);
  }

  public double covarianceMm2(int first, int second) {
    return amplitudesMm[first] * correlation.get(first, second) * amplitudesMm[second];
  }
}
