package org.geocumul.noise.fit;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.geocumul.api.Component;
import org.geocumul.api.Station;
import org.geocumul.api.model.ResidualSeries;

/** A simulated series whose trajectory is a line and an annual term. */
public record TestSeries(
    Station station,
    Component component,
    int[] epochs,
    double[] years,
    double[] valuesMm,
    double[] sigmasMm)
    implements ResidualSeries {
  static final double START_MJD = 55000;

  static double[] epochsMjd(int count, double stepDays) {
    return IntStream.range(0, count).mapToDouble(i -> START_MJD + i * stepDays).toArray();
  }

  /**
   * Keeps the epochs where the noise is not NaN, and adds white noise of β times uneven formal
   * sigmas.
   */
  static TestSeries of(
      String id, double[] epochsMjd, double[] colouredMm, double beta, Random random) {
    int[] kept =
        IntStream.range(0, colouredMm.length).filter(i -> !Double.isNaN(colouredMm[i])).toArray();
    double[] sigmas = random.doubles(kept.length, 1.5, 2.5).toArray();
    double[] values = new double[kept.length];
    Arrays.setAll(
        values, row -> colouredMm[kept[row]] + beta * sigmas[row] * random.nextGaussian());
    return new TestSeries(
        Station.named(id),
        Component.UP,
        kept,
        Arrays.stream(kept).mapToDouble(i -> (epochsMjd[i] - START_MJD) / 365.25).toArray(),
        values,
        sigmas);
  }

  public static TestSeries empty(Station station, Component component) {
    return new TestSeries(
        station, component, new int[0], new double[0], new double[0], new double[0]);
  }

  TestSeries along(Component other) {
    return new TestSeries(station, other, epochs, years, valuesMm, sigmasMm);
  }

  static double[] ar1(double[] epochsMjd, double amplitudeMm, double tauDays, Random random) {
    double[] noise = new double[epochsMjd.length];
    for (int t = 0; t < noise.length; t++) {
      double decay = t == 0 ? 0 : Math.exp((epochsMjd[t - 1] - epochsMjd[t]) / tauDays);
      noise[t] =
          decay * noise[Math.max(0, t - 1)]
              + amplitudeMm * Math.sqrt(1 - decay * decay) * random.nextGaussian();
    }
    return noise;
  }

  /** The impulse response of fractional differencing, for a conventional amplitude of 1. */
  static double[] response(int count, double stepDays, double index) {
    double[] response = new double[count];
    response[0] = Math.pow(stepDays / 365.25, index / 4);
    for (int lag = 1; lag < count; lag++) {
      response[lag] = response[lag - 1] * (lag - 1 + index / 2) / lag;
    }
    return response;
  }

  static double[] powerLaw(
      int count, double stepDays, double amplitude, double index, Random random) {
    double[] response = response(count, stepDays, index);
    double[] noise = new double[count];
    for (int s = 0; s < count; s++) {
      double shock = amplitude * random.nextGaussian();
      for (int t = s; t < count; t++) {
        noise[t] += shock * response[t - s];
      }
    }
    return noise;
  }

  static double[] withGaps(double[] noise, double share, Random random) {
    return Arrays.stream(noise)
        .map(value -> random.nextDouble() < share ? Double.NaN : value)
        .toArray();
  }

  @Override
  public int size() {
    return epochs.length;
  }

  @Override
  public int epochIndex(int row) {
    return epochs[row];
  }

  @Override
  public double residualMm(int row) {
    return valuesMm[row];
  }

  @Override
  public double formalSigmaMm(int row) {
    return sigmasMm[row];
  }

  @Override
  public int parameterCount() {
    return 4;
  }

  @Override
  public void designRow(int row, double[] into) {
    into[0] = 1;
    into[1] = years[row];
    into[2] = Math.cos(2 * Math.PI * years[row]);
    into[3] = Math.sin(2 * Math.PI * years[row]);
  }
}
