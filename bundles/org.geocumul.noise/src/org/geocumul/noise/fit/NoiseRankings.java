package org.geocumul.noise.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.geocumul.api.Progress;
import org.geocumul.api.model.ResidualSeries;
import org.geocumul.api.run.NoiseRanking;
import org.geocumul.linalg.Workers;

/**
 * Ranks families of noise on each series by BIC = −2 ln L + k ln(n − p). The likelihoods are
 * restricted ones, which compare because the trajectory is the same.
 */
public final class NoiseRankings {
  private NoiseRankings() {}

  private record Score(String model, double deviance, int parameters) {
    double bic(int freedom) {
      return deviance + parameters * Math.log(freedom);
    }
  }

  /** By series, then rank. A series too short or too exact to show noise has no rows. */
  public static List<NoiseRanking> rank(
      List<ResidualSeries> series,
      double[] epochsMjd,
      FitCache cache,
      Workers workers,
      Progress progress) {
    TimeScales scales = TimeScales.of(epochsMjd);
    List<CachedSeries> noisy =
        series.stream()
            .map(one -> new CachedSeries(one, epochsMjd, cache))
            .filter(CachedSeries::showsNoise)
            .toList();
    return new FitTasks(workers, warning -> {})
        .map(noisy, progress, one -> rank(one, scales, progress)).stream()
            .flatMap(List::stream)
            .toList();
  }

  private static List<NoiseRanking> rank(
      CachedSeries series, TimeScales scales, Progress progress) {
    SeriesData data = series.load();
    Ar1Sum flicker = new PowerLawLayers(scales, false).unit(1);
    PowerLawLayers steep = new PowerLawLayers(scales, true);
    PowerLawSearch free = new PowerLawSearch(steep, Double.NaN, WeatherPrior.NONE, false);
    PowerLawSearch walk = new PowerLawSearch(steep, 1, WeatherPrior.NONE, true);
    Ar1Family ar1 = new Ar1Family(scales, List.of());
    List<Score> scores =
        Stream.of(
                new Score("white", new ScalarFilter(data, Ar1Sum.NONE).evaluate().deviance(), 1),
                new Score("white+flicker", series.profile(flicker, progress).leastDeviance(), 2),
                new Score("white+ar1", ar1.search(series, progress).deviance(), 3),
                new Score("white+powerlaw", free.run(series, progress).deviance(), 3),
                new Score("white+flicker+randomwalk", walk.run(series, progress).deviance(), 3))
            .sorted(Comparator.comparingDouble(score -> score.bic(data.freedom())))
            .toList();
    List<NoiseRanking> rows = new ArrayList<>();
    for (Score score : scores) {
      rows.add(
          new NoiseRanking(
              series.station(),
              series.component(),
              score.model(),
              -score.deviance() / 2,
              score.bic(data.freedom()),
              rows.size() + 1));
    }
    return rows;
  }
}
