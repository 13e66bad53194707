package org.geocumul.contract;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.geocumul.api.InputException;
import org.geocumul.api.Progress;
import org.geocumul.api.model.Correlation;
import org.geocumul.api.model.CovarianceModel;
import org.geocumul.api.model.Layer;
import org.geocumul.api.model.ModelSettings;
import org.geocumul.api.model.NoiseModel;
import org.geocumul.api.model.ResidualSeries;
import org.geocumul.linalg.Workers;
import org.geocumul.noise.fit.AnswerCheck;
import org.geocumul.noise.fit.FitCache;
import org.geocumul.noise.fit.StandardModelInput;

/** Puts one model through the scenarios. */
record ModelTrial(
    Supplier<? extends CovarianceModel> model, ModelSettings settings, FitCache cache) {
  private static final int SEVERAL_THREADS = 3;

  /** Sums taken in another order move where an optimiser stops. */
  private static final double ORDER_TOLERANCE = 1e-3;

  Optional<String> breach(Scenario scenario) {
    try {
      NoiseModel noise = fit(scenario.series(), 1);
      return AnswerCheck.faultIn(noise, scenario.series().size(), Workers.SERIAL, Progress.NONE)
          .or(() -> instability(scenario, noise));
    } catch (InputException refusal) {
      return scenario.mayBeRefused()
          ? Optional.empty()
          : Optional.of("it is refused: " + refusal.getMessage());
    } catch (RuntimeException failure) {
      return Optional.of("the model throws " + failure);
    }
  }

  private Optional<String> instability(Scenario scenario, NoiseModel noise) {
    List<ResidualSeries> series = scenario.series();
    int[] places = IntStream.range(0, series.size()).toArray();
    double[] expected = numbers(noise, places);
    if (!Arrays.equals(expected, numbers(fit(series, SEVERAL_THREADS), places))) {
      return Optional.of("a second fit, on several threads, gives another answer");
    }
    List<ResidualSeries> reversed = scenario.reversed();
    int[] newPlaces = series.stream().mapToInt(reversed::indexOf).toArray();
    return areClose(expected, numbers(fit(reversed, 1), newPlaces))
        ? Optional.empty()
        : Optional.of("the answer depends on the order of the stations");
  }

  private NoiseModel fit(List<ResidualSeries> series, int threads) {
    try (Workers workers = new Workers(threads)) {
      StandardModelInput input =
          new StandardModelInput(
              series,
              Scenario.epochsMjd(),
              settings,
              false,
              List.of(),
              cache,
              workers,
              warning -> {});
      return model.get().fit(input, Progress.NONE);
    }
  }

  /** Everything that defines the covariance, for the series at the given places. */
  private static double[] numbers(NoiseModel noise, int[] places) {
    DoubleStream.Builder numbers = DoubleStream.builder();
    Correlation white = noise.white().correlation().orElse(Correlation.IDENTITY);
    noise.layers().forEach(layer -> numbers.add(layer.tauDays()));
    for (int i : places) {
      numbers.add(noise.white().scale(i));
      for (int j : places) {
        numbers.add(white.get(i, j));
        for (Layer layer : noise.layers()) {
          numbers.add(layer.covarianceMm2(i, j));
        }
      }
    }
    return numbers.build().toArray();
  }

  private static boolean areClose(double[] a, double[] b) {
    return a.length == b.length
        && IntStream.range(0, a.length)
            .allMatch(i -> Math.abs(a[i] - b[i]) <= ORDER_TOLERANCE * (1 + Math.abs(a[i])));
  }
}
