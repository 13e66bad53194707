package org.geocumul.contract;

import java.util.Optional;
import java.util.stream.IntStream;
import org.geocumul.api.model.Correlation;
import org.geocumul.api.model.Layer;
import org.geocumul.api.model.NoiseModel;
import org.geocumul.api.model.WhiteNoise;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.stat.StatUtils;

/** Says why an answer is not a covariance over the series. */
final class NoiseModelCheck {
  private static final double ROUNDING = 1e-9;

  private NoiseModelCheck() {}

  static Optional<String> fault(NoiseModel noise, int size) {
    return fault(noise.white(), size)
        .map(fault -> "the white noise " + fault)
        .or(
            () ->
                noise.layers().stream()
                    .flatMap(layer -> fault(layer, size).stream())
                    .findFirst()
                    .map(fault -> "a layer " + fault));
  }

  private static Optional<String> fault(WhiteNoise white, int size) {
    if (white.size() != size) {
      return Optional.of("has " + white.size() + " scales for " + size + " series");
    }
    if (!IntStream.range(0, size).mapToDouble(white::scale).allMatch(NoiseModelCheck::isPositive)) {
      return Optional.of("has a scale that is not a positive number");
    }
    return white.correlation().flatMap(correlation -> fault(correlation, size, ROUNDING));
  }

  private static Optional<String> fault(Layer layer, int size) {
    if (layer.size() != size) {
      return Optional.of("has " + layer.size() + " amplitudes for " + size + " series");
    }
    if (!isPositive(layer.tauDays())) {
      return Optional.of("has a correlation time of " + layer.tauDays() + " days");
    }
    if (!IntStream.range(0, size)
        .mapToDouble(layer::amplitudeMm)
        .allMatch(mm -> mm == 0 || isPositive(mm))) {
      return Optional.of("has an amplitude that is negative or not a number");
    }
    return fault(layer.correlation(), size, -ROUNDING);
  }

  private static Optional<String> fault(Correlation correlation, int size, double leastEigenvalue) {
    if (correlation.isIdentity()) {
      return Optional.empty();
    }
    if (correlation.size() != size) {
      return Optional.of(
          "has " + correlation.size() + " rows of correlations for " + size + " series");
    }
    RealMatrix matrix = MatrixUtils.createRealMatrix(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        boolean fits =
            Math.abs(correlation.get(i, j) - (i == j ? 1 : correlation.get(j, i))) <= ROUNDING;
        if (!fits) {
          return Optional.of(
              "has correlations that are not symmetric numbers with 1 on the diagonal");
        }
        matrix.setEntry(i, j, correlation.get(Math.max(i, j), Math.min(i, j)));
      }
    }
    double least = StatUtils.min(new EigenDecompositionSymmetric(matrix).getEigenvalues());
    return least >= leastEigenvalue
        ? Optional.empty()
        : Optional.of("has correlations that are not positive definite: an eigenvalue is " + least);
  }

  private static boolean isPositive(double value) {
    return value > 0 && Double.isFinite(value);
  }
}
