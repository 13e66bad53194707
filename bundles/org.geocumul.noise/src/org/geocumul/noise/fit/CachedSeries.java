package org.geocumul.noise.fit;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.geocumul.api.Component;
import org.geocumul.api.Progress;
import org.geocumul.api.model.ResidualSeries;
import org.jspecify.annotations.Nullable;

/** A series whose fits come from the cache where they can. One thread uses it at a time. */
final class CachedSeries {
  private static final int REPRESENTATIVES = 16;

  /** With fewer redundant values than this, not even a scale is worth estimating. */
  private static final int LEAST_FREEDOM = 6;

  private final ResidualSeries series;
  private final double[] epochsMjd;
  private final FitCache cache;
  private @Nullable String digest;

  CachedSeries(ResidualSeries series, double[] epochsMjd, FitCache cache) {
    this.series = series;
    this.epochsMjd = epochsMjd;
    this.cache = cache;
  }

  /** The few that can stand for a network in some components. */
  static List<CachedSeries> longest(List<CachedSeries> all, Predicate<Component> wanted) {
    return all.stream()
        .filter(one -> wanted.test(one.component()) && one.showsNoise())
        .sorted(Comparator.comparingInt(one -> -one.series.size()))
        .limit(REPRESENTATIVES)
        .toList();
  }

  /** Another form of this series, such as its weekly means, with the same cache. */
  CachedSeries as(ResidualSeries other, double[] otherEpochsMjd) {
    return new CachedSeries(other, otherEpochsMjd, cache);
  }

  ResidualSeries residuals() {
    return series;
  }

  String station() {
    return series.station().id();
  }

  Component component() {
    return series.component();
  }

  boolean showsNoise() {
    return series.size() - series.parameterCount() >= LEAST_FREEDOM && !ExactFit.of(series);
  }

  double typicalSigmaMm() {
    return SeriesData.typicalSigmaMm(series);
  }

  SeriesData load() {
    return new SeriesData(series, epochsMjd);
  }

  RatioProfile profile(Ar1Sum colour, Progress progress) {
    return ask(colour, RatioProfile.class, data -> new RatioProfile(data, colour, progress));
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
