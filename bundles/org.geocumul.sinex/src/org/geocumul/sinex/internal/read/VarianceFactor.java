package org.geocumul.sinex.internal.read;

import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.geocumul.api.input.InputSink;
import org.geocumul.input.text.Wording;
import org.geocumul.sinex.internal.parse.Estimate;
import org.geocumul.sinex.internal.parse.SinexFile;

/**
 * Decides what turns the inverse of a normal matrix into a covariance. By Appendix II of the SINEX
 * description it is the variance factor: K = s₀ N⁻¹. Some writers have divided N by it already, so
 * the file's own sigmas come first, where they tell.
 */
final class VarianceFactor {
  /** As the logarithm of a ratio of variances: sigmas have six digits, or by some three. */
  private static final double TOLERANCE = 0.04;

  /** A misfit that no other reading could better. */
  private static final double EXACT = 1e-4;

  /** One reading is preferred if its misfit is this many times smaller. */
  private static final double CLEARLY = 3;

  /** Below this share of the variances, it does not matter which reading is right. */
  private static final double NEGLIGIBLE = 0.01;

  private VarianceFactor() {}

  /** As stated, or from the stated residuals; NaN if the file has neither. */
  static double of(SinexFile file) {
    double stated = file.statistic("VARIANCE FACTOR");
    return stated > 0 ? stated : ofSquares(file, file.statistic("SQUARE SUM OF RESIDUALS (VTPV)"));
  }

  /** NaN unless the squares and the degrees of freedom are known and positive. */
  static double ofSquares(SinexFile file, double squares) {
    double freedom = file.statistic("NUMBER OF DEGREES OF FREEDOM");
    if (Double.isNaN(freedom)) {
      freedom = file.statistic("NUMBER OF OBSERVATIONS") - file.statistic("NUMBER OF UNKNOWNS");
    }
    return squares > 0 && freedom >= 1 ? squares / freedom : Double.NaN;
  }

  /** How far variances, times a factor, are from those of the sigmas; NaN without sigmas. */
  static double misfit(Map<Estimate, Double> variances, double factor) {
    return logRatios(variances, factor).map(Math::abs).average().orElse(Double.NaN);
  }

  /** For MATRIX_ESTIMATE INFO, whose inverse has these diagonal elements. */
  static double ofEstimates(SinexFile file, Map<Estimate, Double> inverse, InputSink sink) {
    double factor = of(file);
    if (!Double.isNaN(factor)) {
      return choose(factor, tried -> misfit(inverse, tried), sink);
    }
    DoubleSummaryStatistics seen = logRatios(inverse, 1).summaryStatistics();
    if (Math.abs(seen.getAverage()) < TOLERANCE || seen.getMax() - seen.getMin() > TOLERANCE) {
      return 1;
    }
    sink.warn(
        "matrix-rescaled",
        "No VARIANCE FACTOR is stated, but the estimates' sigmas show one. The inverse of the"
            + " normal matrix was scaled to them.");
    return Math.exp(seen.getAverage());
  }

  /**
   * The factor, or 1 if the sigmas fit that, and clearly better. A rough fit proves nothing:
   * constraints that the file does not state can shrink the sigmas by about the factor.
   */
  static double choose(double factor, DoubleUnaryOperator misfitOf, InputSink sink) {
    double misfit = factor == 1 ? 0 : misfitOf.applyAsDouble(factor);
    if (!(misfit > EXACT)) {
      return factor;
    }
    double without = misfitOf.applyAsDouble(1);
    if (without < TOLERANCE && CLEARLY * without < misfit) {
      return 1;
    }
    if (CLEARLY * misfit > without
        && misfit > TOLERANCE
        && Math.abs(Math.log(factor)) > TOLERANCE) {
      sink.warn(
          "matrix-scale-unclear",
          "The estimates' sigmas do not show whether the normal matrix holds the variance factor."
              + " Its inverse was scaled by the factor, as the SINEX description has it; if the"
              + " matrix holds it already, set VARIANCE FACTOR to 1.");
    }
    return factor;
  }

  /**
   * For MATRIX_APRIORI INFO beside a covariance, which has the factor applied.
   *
   * @param inverse the reciprocal of a constraint's diagonal element
   * @param least the largest eigenvalue of the covariance times the constraints' matrix. No
   *     solution is less precise than its constraints, so the factor is no less; it is equal to it
   *     where they alone fix a direction, as minimum constraints do
   */
  static double ofConstraints(
      double factor, Map<Estimate, Double> inverse, double least, InputSink sink) {
    double lower = Math.min(1, factor);
    if (least > lower * (1 + EXACT)) {
      return Math.max(1, factor);
    }
    double with = misfit(inverse, factor);
    double without = misfit(inverse, 1);
    if (with < TOLERANCE && with < without) {
      return factor;
    }
    if (least > lower * (1 - NEGLIGIBLE)) {
      return lower;
    }
    // Sigmas that agree with the matrix prove less: Bernese's a priori sigmas lack the factor too.
    boolean asWritten = without < TOLERANCE;
    if (least * Math.abs(1 - 1 / factor) > NEGLIGIBLE) {
      sink.warn(
          "matrix-scale-unclear",
          "The file does not show whether MATRIX_APRIORI INFO holds the variance factor, and the"
              + " freed positions depend on it. It was taken "
              + (asWritten
                  ? "to hold it, as its a priori sigmas do if they follow the SINEX description."
                  : "to lack it, as the SINEX description has it.")
              + " Get the normal equations to be sure.");
    }
    return asWritten ? 1 : factor;
  }

  /**
   * For MATRIX_APRIORI INFO beside MATRIX_ESTIMATE INFO, whose inverse was scaled by {@code used}.
   * The other arguments are those of {@link #ofConstraints}.
   */
  static void checkOneUnit(
      double factor, double used, Map<Estimate, Double> inverse, double least, InputSink sink) {
    double other = used == 1 ? factor : 1;
    if (misfit(inverse, other) < TOLERANCE
        && misfit(inverse, used) > TOLERANCE
        && least * Math.abs(1 / used - 1 / other) > NEGLIGIBLE) {
      sink.warn(
          "matrix-scale-unclear",
          "By the a priori sigmas, only one of the two INFO matrices holds the variance factor, and"
              + " the freed positions depend on it. The matrices were taken to be in one unit. Get"
              + " the normal equations to be sure.");
    }
  }

  /** For normal equations without a factor. Constraints can shrink sigmas, but not swell them. */
  static void checkUnstated(Map<Estimate, Double> inverse, InputSink sink) {
    if (logRatios(inverse, 1).average().orElse(0) > TOLERANCE) {
      sink.warn(
          "sigmas-differ-from-matrix",
          "The estimates' sigmas are larger than those of the normal equations, which are used. If"
              + " these lack a variance factor, state it as VARIANCE FACTOR in SOLUTION/STATISTICS.");
    }
  }

  static void report(double factor, InputSink sink) {
    if (factor != 1) {
      sink.fact("Sigma of unit weight", Wording.format("%.4g", Math.sqrt(factor)));
    }
  }

  private static DoubleStream logRatios(Map<Estimate, Double> variances, double factor) {
    return variances.keySet().stream()
        .filter(p -> p.sigma() > 0)
        .mapToDouble(
            p ->
                Math.log(p.sigma() * p.sigma() / (factor * variances.getOrDefault(p, Double.NaN))));
  }
}
