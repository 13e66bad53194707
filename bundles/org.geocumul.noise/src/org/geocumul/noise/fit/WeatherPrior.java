package org.geocumul.noise.fit;

import java.util.List;
import org.geocumul.api.SeriesNoise;
import org.geocumul.noise.fit.NoiseFamily.Shape;

/**
 * What a network has of AR(1) noise with a memory of days, as from atmospheric loading. Daily
 * values are mostly short periods, so a power law alone would take that noise for its own, and
 * carry it to the long periods that decide a velocity.
 *
 * <p>A series' level is the logarithm of its weather's spectral density over its power law's, at
 * the weather's time scale and but for a constant.
 *
 * @param tauDays NaN if each series seeks its own
 * @param centre of the normal prior on a series' level; NaN if there is no weather
 * @param spread that prior's sigma
 */
record WeatherPrior(double tauDays, double centre, double spread) {
  static final WeatherPrior NONE = new WeatherPrior(Double.NaN, Double.NaN, Double.NaN);

  /** A passing high or low. */
  static final double USUAL_TAU_DAYS = 4;

  private static final double LEAST_SPREAD = 0.5;
  private static final int LEAST_SERIES = 3;

  /** Before the network's series are seen. */
  static WeatherPrior vague(double tauDays) {
    return new WeatherPrior(tauDays, 1.5, 1.5);
  }

  /** At longer steps it looks white. */
  static boolean showsAt(TimeScales scales) {
    return scales.stepDays() <= USUAL_TAU_DAYS / 2;
  }

  /** What series fitted under {@link #vague} have in common. */
  static WeatherPrior of(List<Shape> shapes, TimeScales scales) {
    double tauDays = tenths(Medians.of(shapes.stream().mapToDouble(Shape::tauDays).toArray()));
    if (shapes.size() < LEAST_SERIES) {
      return vague(tauDays);
    }
    double[] levels =
        shapes.stream()
            .mapToDouble(
                one -> Math.log(one.weatherShare() / share(0, one.tauDays(), one.index(), scales)))
            .toArray();
    return new WeatherPrior(
        tauDays, tenths(Medians.of(levels)), tenths(Math.max(LEAST_SPREAD, Medians.sigma(levels))));
  }

  /** Of the rows that have weather; NaN without any. */
  static CommonTaus tausIn(List<SeriesNoise> rows) {
    return CommonTaus.given(rows.stream().filter(row -> row.weatherMm() > 0).toList());
  }

  /** Its variance, where the power law is driven by a variance of 1. */
  static double share(double level, double tauDays, double index, TimeScales scales) {
    return Math.exp(level) * Math.pow(tauDays / scales.stepDays(), index - 1);
  }

  /** The spectral density of a unit variance at long periods, which is 2τ at a short step. */
  static double density(double tauDays, double stepDays) {
    return stepDays / Math.tanh(stepDays / tauDays / 2);
  }

  boolean isPresent() {
    return !Double.isNaN(centre);
  }

  /** Rounded, so that cutting one station seldom sends the others back to be fitted. */
  private static double tenths(double value) {
    return Math.rint(10 * value) / 10;
  }
}
