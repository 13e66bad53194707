package org.geocumul.noise.fit;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.geocumul.api.Component;
import org.geocumul.api.Progress;
import org.geocumul.api.SeriesNoise;

/**
 * The spectral indices that a network's series have in common: that of flicker noise, until their
 * likelihood says otherwise.
 */
record NetworkIndex(double horizontal, double vertical) {
  /** In tenths, like the next three. */
  private static final int LEAST = 5;

  private static final int FLICKER = 10;
  private static final int GREATEST = 15;
  private static final double PRIOR_SIGMA = 1.5;

  /** Stations share much of their noise, so however many they are, they count as this many. */
  private static final int INDEPENDENT_SERIES = 3;

  /** The median of the user's file where it has rows; else that which the subjects show. */
  static NetworkIndex of(
      List<SeriesNoise> given,
      List<Subject> subjects,
      Sampling sampling,
      Tasks tasks,
      Progress cancellation) {
    ToDoubleFunction<Predicate<Component>> indexOf =
        group -> {
          double median =
              Medians.of(
                  given.stream()
                      .filter(row -> group.test(row.component()))
                      .mapToDouble(SeriesNoise::spectralIndex)
                      .toArray());
          return Double.isNaN(median)
              ? search(Subject.longest(subjects, group), sampling, tasks, cancellation)
              : median;
        };
    return new NetworkIndex(
        indexOf.applyAsDouble(Component::isHorizontal),
        indexOf.applyAsDouble(Component.UP::equals));
  }

  double of(Component component) {
    return component.isHorizontal() ? horizontal : vertical;
  }

  /**
   * Steps away from 1 while the median series gains more than the prior loses; so one station with
   * an earthquake has no say.
   */
  private static double search(
      List<Subject> subjects, Sampling sampling, Tasks tasks, Progress cancellation) {
    IntFunction<List<Double>> deviances =
        tenths -> {
          Colour colour =
              new PowerLawLayers(sampling, PowerLawLayers.isSteep(tenths / 10.0))
                  .colour(tenths / 10.0, 1, 0);
          return tasks.map(
              subjects,
              cancellation,
              one -> Estimation.profile(one, colour, cancellation).leastDeviance());
        };
    int best = FLICKER;
    for (int step = 1; step >= -1 && best == FLICKER; step -= 2) {
      while (best + step >= LEAST
          && best + step <= GREATEST
          && gain(deviances.apply(best), deviances.apply(best + step))
              > penalty(best + step) - penalty(best)) {
        best += step;
      }
    }
    return best / 10.0;
  }

  private static double gain(List<Double> before, List<Double> after) {
    return Math.min(INDEPENDENT_SERIES, before.size())
        * Medians.of(
            IntStream.range(0, before.size())
                .mapToDouble(i -> before.get(i) - after.get(i))
                .toArray(),
            0);
  }

  private static double penalty(int tenths) {
    return Math.pow((tenths - FLICKER) / PRIOR_SIGMA, 2);
  }
}
