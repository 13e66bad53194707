package org.geocumul.noise.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.geocumul.api.Mjd;
import org.geocumul.noise.fit.NoiseFamily.Shape;

/**
 * Power-law noise as a few AR(1) layers. Their correlation times depend on the sampling alone, so a
 * network shares them; their variances fit the spectrum of fractional differencing, (2 sin πf)^−κ.
 */
record PowerLawLayers(TimeScales scales, Ladder ladder) {
  /** Which correlation times there are. */
  enum Ladder {
    /** None is longer than the span. */
    PLAIN,
    /** One more, far slower than the span: for a random walk, or an index well above 1. */
    STEEP,
    /** For flicker noise and a walk: that slow layer, among no more than a plain ladder has. */
    WALKING
  }

  private static final double FASTEST_STEPS = 0.85;
  private static final double SLOWEST_SPANS = 0.3;
  private static final double WALK_SPANS = 30;

  /** The ripple of the spectrum grows with the ratio of one τ to the next. */
  private static final double WIDEST_RATIO = 8;

  /** Where the walk's layer stands in for the slowest, the others reach this far and no further. */
  private static final double WALKING_SLOWEST_SPANS = 0.12;

  private static final double WALKING_WIDEST_RATIO = 11;

  /**
   * Heights that hold the weather's load hold the climate's too, which a span's own noise does not
   * reveal. It is taken as a walk that has the weather's power at this period.
   */
  private static final double WEATHER_WALK_YEARS = 4.5;

  static final int FREQUENCIES = 48;

  /** The fit ends once its mean square misfit is proven this near the least. */
  static final double TOLERANCE = 4e-4;

  /** The proof is pessimistic: after this many, the spectrum is within 0.4% of the best. */
  private static final int LEAST_SWEEPS = 400;

  PowerLawLayers(TimeScales scales, boolean steep) {
    this(scales, steep ? Ladder.STEEP : Ladder.PLAIN);
  }

  static boolean isSteep(double index) {
    return Double.isNaN(index) || index > 1.1;
  }

  static double walkTauDays(TimeScales scales) {
    return WALK_SPANS * scales.spanDays();
  }

  List<Double> tausDays() {
    double fastest = fastestDays();
    double range = SLOWEST_SPANS * scales.spanDays() / fastest;
    int gaps = Math.max(2, (int) Math.ceil(Math.log(range) / Math.log(WIDEST_RATIO)));
    if (ladder == Ladder.WALKING) {
      gaps--;
      range =
          Math.min(
              WALKING_SLOWEST_SPANS * scales.spanDays() / fastest,
              Math.pow(WALKING_WIDEST_RATIO, gaps));
    }
    List<Double> taus = new ArrayList<>();
    for (int k = 0; k <= gaps; k++) {
      taus.add(fastest * Math.pow(range, k / (double) gaps));
    }
    if (ladder != Ladder.PLAIN) {
      taus.add(walkTauDays(scales));
    }
    return List.copyOf(taus);
  }

  /**
   * A power law and a random walk, each by the variance of the white noise that drives it at every
   * step.
   */
  Ar1Sum colour(double index, double driving, double walkDriving) {
    List<Double> taus = tausDays();
    return withWalk(
        new Ar1Sum(taus, Arrays.stream(fitSpectrum(taus, index)).boxed().toList()).times(driving),
        walkDriving);
  }

  /** With the power law driven by a variance of 1. */
  Ar1Sum colour(Shape shape) {
    return colour(shape.index(), 1, shape.walkShare()).plus(shape.tauDays(), shape.weatherShare());
  }

  double fastestDays() {
    return FASTEST_STEPS * scales.stepDays();
  }

  /** The variance that drives the walk that goes with weather of some variance. */
  double walkOfWeather(double variance, double tauDays) {
    if (ladder != Ladder.WALKING || !(variance > 0)) {
      return 0;
    }
    // A walk driven by q a step has the density q / (Δt ω²).
    double omega = 2 * Math.PI / (WEATHER_WALK_YEARS * Mjd.DAYS_PER_YEAR);
    return variance
        * WeatherPrior.density(tauDays, scales.stepDays())
        * scales.stepDays()
        * omega
        * omega;
  }

  Ar1Sum withWalk(Ar1Sum colour, double walkDriving) {
    double tauDays = walkTauDays(scales);
    return colour.plus(tauDays, -walkDriving / Math.expm1(-2 * scales.stepDays() / tauDays));
  }

  Ar1Sum unit(double index) {
    return colour(index, 1, 0);
  }

  /** The driving variance of a conventional amplitude of 1 mm/yr^(κ/4); a random walk has κ = 2. */
  double drivingPerAmplitude(double index) {
    return Math.pow(scales.stepDays() / Mjd.DAYS_PER_YEAR, index / 2);
  }

  /** Non-negative least squares on the relative misfit. */
  private double[] fitSpectrum(List<Double> taus, double index) {
    int count = taus.size();
    double[] decays =
        taus.stream().mapToDouble(tau -> Math.exp(-scales.stepDays() / tau)).toArray();
    double[][] normal = new double[count][count];
    double[] right = new double[count];
    double[] row = new double[count];
    // A velocity feels periods of up to about twice the span. A walk's layer that is fitted to
    // those alone has too much power beyond them.
    double spans = ladder == Ladder.WALKING ? 8 : 2.5;
    double lowest = scales.stepDays() / (spans * scales.spanDays());
    for (int i = 0; i < FREQUENCIES; i++) {
      double chord =
          2 * Math.sin(Math.PI * lowest * Math.pow(0.5 / lowest, (i + 0.5) / FREQUENCIES));
      double inverseTarget = Math.pow(chord, index);
      for (int k = 0; k < count; k++) {
        double a = decays[k];
        row[k] = inverseTarget * (1 - a * a) / ((1 - a) * (1 - a) + a * chord * chord);
      }
      for (int k = 0; k < count; k++) {
        right[k] += row[k];
        for (int l = 0; l < count; l++) {
          normal[k][l] += row[k] * row[l];
        }
      }
    }
    return descend(normal, right);
  }

  /** Coordinate descent, which converges as the misfit is strictly convex. */
  static double[] descend(double[][] normal, double[] right) {
    double[] variances = new double[right.length];
    for (int sweep = 0; sweep < LEAST_SWEEPS || isFar(normal, right, variances); sweep++) {
      for (int k = 0; k < right.length; k++) {
        double step = slope(normal[k], right[k], variances) / normal[k][k];
        variances[k] = Math.max(0, variances[k] + step);
      }
    }
    return variances;
  }

  /**
   * The slopes bound what is left to gain (the duality gap): the design is positive and every value
   * is 1, so the best variances v have right′v ≤ FREQUENCIES.
   */
  private static boolean isFar(double[][] normal, double[] right, double[] variances) {
    double steepest = 0;
    double along = 0;
    for (int k = 0; k < right.length; k++) {
      double slope = slope(normal[k], right[k], variances);
      steepest = Math.max(steepest, slope / right[k]);
      along += slope * variances[k];
    }
    return 2 * (steepest - along / FREQUENCIES) > TOLERANCE;
  }

  private static double slope(double[] normal, double right, double[] variances) {
    double slope = right;
    for (int l = 0; l < variances.length; l++) {
      slope -= normal[l] * variances[l];
    }
    return slope;
  }
}
