package org.geocumul.noise.fit;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.geocumul.api.Component;
import org.geocumul.api.model.ResidualSeries;
import org.jspecify.annotations.Nullable;

/**
 * A series under study, whose answers come from the cache where they can. One thread uses it at a
 * time.
 */
final class Subject {
  private static final int REPRESENTATIVES = 16;

  private final ResidualSeries series;
  private final double[] epochsMjd;
  private final FitCache cache;
  private @Nullable String digest;

  Subject(ResidualSeries series, double[] epochsMjd, FitCache cache) {
    this.series = series;
    this.epochsMjd = epochsMjd;
    this.cache = cache;
  }

  /** The few that can stand for a network in some components. */
  static List<Subject> longest(List<Subject> subjects, Predicate<Component> wanted) {
    return subjects.stream()
        .filter(one -> wanted.test(one.component()) && SeriesData.showsNoise(one.series))
        .sorted(Comparator.comparingInt(one -> -one.series.size()))
        .limit(REPRESENTATIVES)
        .toList();
  }

  ResidualSeries series() {
    return series;
  }

  String station() {
    return series.station().id();
  }

  Component component() {
    return series.component();
  }

  SeriesData load() {
    return new SeriesData(series, epochsMjd);
  }

  /** {@code question} holds everything but the series that the answer depends on. */
  <T> T ask(Record question, Class<T> type, Function<SeriesData, T> answer) {
    if (digest != null) {
      return cache.get(digest, question, type, () -> answer.apply(load()));
    }
    SeriesData data = load();
    digest = data.digest();
    return cache.get(digest, question, type, () -> answer.apply(data));
  }
}
