package org.geocumul.noise.fit;

import java.util.Optional;
import java.util.stream.IntStream;
import org.geocumul.api.Progress;
import org.geocumul.api.model.Correlation;
import org.geocumul.api.model.Layer;
import org.geocumul.api.model.NoiseModel;
import org.geocumul.api.model.WhiteNoise;
import org.geocumul.linalg.Arena;
import org.geocumul.linalg.Matrix;
import org.geocumul.linalg.PanelCholesky;
import org.geocumul.linalg.Workers;

/** Checks that a model's answer is a covariance over the series that it was given. */
public final class AnswerCheck {
  private static final double TOLERANCE = 1e-8;

  private AnswerCheck() {}

  public static Optional<String> faultIn(
      NoiseModel answer, int series, Workers workers, Progress cancellation) {
    WhiteNoise white = answer.white();
    if (white.size() != series
        || answer.layers().stream().anyMatch(layer -> layer.size() != series)) {
      return Optional.of(
          "it needs one white scale, and one amplitude in each layer, for each of the "
              + series
              + " series");
    }
    if (!IntStream.range(0, series).mapToDouble(white::scale).allMatch(AnswerCheck::isPositive)) {
      return Optional.of("a white scale is not a positive number");
    }
    for (Layer layer : answer.layers()) {
      if (!isPositive(layer.tauDays())
          || !IntStream.range(0, series)
              .mapToDouble(layer::amplitudeMm)
              .allMatch(amplitude -> amplitude == 0 || isPositive(amplitude))) {
        return Optional.of(
            "a layer needs a positive correlation time, and amplitudes that are zero or positive");
      }
    }
    return answer.layers().stream()
        .map(Layer::correlation)
        .distinct()
        .flatMap(
            correlation -> faultIn(correlation, series, TOLERANCE, workers, cancellation).stream())
        .findFirst()
        .map(fault -> "a layer's correlation matrix " + fault)
        .or(
            () ->
                white
                    .correlation()
                    .flatMap(correlation -> faultIn(correlation, series, 0, workers, cancellation))
                    .map(fault -> "the white noise's correlation matrix " + fault));
  }

  private static Optional<String> faultIn(
      Correlation correlation, int series, double loading, Workers workers, Progress cancellation) {
    if (correlation.isIdentity()) {
      return Optional.empty();
    }
    if (correlation.size() != series) {
      return Optional.of("has " + correlation.size() + " rows for " + series + " series");
    }
    try (Arena arena = new Arena()) {
      Matrix matrix = arena.matrix(series, series);
      for (int j = 0; j < series; j++) {
        if (!(Math.abs(correlation.get(j, j) - 1) <= TOLERANCE)) {
          return Optional.of("does not have 1 on its diagonal");
        }
        for (int i = j; i < series; i++) {
          if (!(Math.abs(correlation.get(i, j) - correlation.get(j, i)) <= TOLERANCE)) {
            return Optional.of("is not symmetric, or not finite");
          }
          matrix.set(i, j, correlation.get(j, i) + (i == j ? loading : 0));
        }
      }
      return PanelCholesky.factor(matrix, workers, cancellation)
          ? Optional.empty()
          : Optional.of(loading > 0 ? "is indefinite" : "is indefinite or singular");
    }
  }

  private static boolean isPositive(double value) {
    return value > 0 && Double.isFinite(value);
  }
}
