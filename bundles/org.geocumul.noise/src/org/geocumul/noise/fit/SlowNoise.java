package org.geocumul.noise.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.geocumul.api.Component;
import org.geocumul.api.Progress;
import org.geocumul.api.model.ResidualSeries;
import org.geocumul.noise.fit.OwnWalks.Evidence;
import org.geocumul.noise.fit.OwnWalks.Walk;
import org.geocumul.noise.fit.PowerLawLayers.Ladder;
import org.geocumul.noise.fit.SpectrumGrid.Likelihood;

/** Finds the network's random walk and each series' own, from weekly means. */
final class SlowNoise {
  /** Fewer redundant weeks than this say nothing of a walk. */
  private static final int LEAST_FREEDOM = 20;

  /** Weather looks white at longer steps. */
  private static final double LONGEST_WEATHER_STEP_DAYS = 8;

  /** No fewer series than this stand for the network. */
  private static final int LEAST_STEADY = 3;

  private final Weeks weeks;
  private final FitTasks tasks;
  private final SpectrumGrid withWeather;
  private final SpectrumGrid walksAlone;

  /**
   * @param walks by series
   */
  record Found(SharedShape horizontal, SharedShape vertical, List<Walk> walks) {}

  /** One of the longest series, by its place in the network. */
  private record Voter(int place, boolean horizontal, Likelihood likelihood) {}

  SlowNoise(Weeks weeks, boolean weather, FitTasks tasks) {
    this.weeks = weeks;
    this.tasks = tasks;
    TimeScales scales = TimeScales.of(weeks.epochsMjd());
    walksAlone = new SpectrumGrid(new PowerLawLayers(scales, Ladder.WALKING), 1);
    withWeather =
        weather && scales.stepDays() <= LONGEST_WEATHER_STEP_DAYS
            ? new SpectrumGrid(walksAlone.layers(), SpectrumGrid.WEATHER_ROWS)
            : walksAlone;
  }

  /**
   * A series that walks on its own says nothing of the network, and without it others stand out. So
   * the two are found in turn, until no more drop out.
   *
   * @param all has the series whose noise is given too, which may be a station's neighbours
   */
  Found find(List<CachedSeries> network, List<CachedSeries> all, Progress progress) {
    List<Voter> voters = voters(network, progress.part("", 0, 0.3));
    NearestSeries means =
        new NearestSeries(
            all.stream()
                .filter(CachedSeries::showsNoise)
                .map(one -> weeks.meansOf(one.residuals()))
                .toList());
    List<Optional<Likelihood>> own =
        tasks.map(
            network,
            progress.part("", 0.3, 1),
            one -> contrast(one, means).map(series -> walksAlone.of(series, progress)));
    while (true) {
      Found found = find(network, voters, own);
      List<Voter> steady =
          Stream.concat(steady(voters, true, found.walks()), steady(voters, false, found.walks()))
              .toList();
      if (steady.size() == voters.size()) {
        return found;
      }
      voters = steady;
    }
  }

  private Found find(
      List<CachedSeries> network, List<Voter> voters, List<Optional<Likelihood>> own) {
    SharedShape horizontal = shared(voters, true);
    SharedShape vertical = shared(voters, false);
    List<Evidence> evidence = new ArrayList<>();
    for (int i = 0; i < network.size(); i++) {
      String station = network.get(i).station();
      double crossover =
          (network.get(i).component().isHorizontal() ? horizontal : vertical).crossover();
      evidence.add(
          own.get(i)
              .map(likelihood -> Evidence.of(station, walksAlone, likelihood, crossover))
              .orElse(Evidence.none(station)));
    }
    return new Found(horizontal, vertical, OwnWalks.of(evidence));
  }

  private SharedShape shared(List<Voter> voters, boolean horizontal) {
    return SharedShape.of(
        withWeather,
        voters.stream()
            .filter(one -> one.horizontal() == horizontal)
            .map(Voter::likelihood)
            .toList());
  }

  private static Stream<Voter> steady(List<Voter> voters, boolean horizontal, List<Walk> walks) {
    List<Voter> group = voters.stream().filter(one -> one.horizontal() == horizontal).toList();
    List<Voter> steady =
        group.stream().filter(one -> walks.get(one.place()).probability() < 0.5).toList();
    return (steady.size() < LEAST_STEADY ? group : steady).stream();
  }

  private List<Voter> voters(List<CachedSeries> network, Progress progress) {
    List<CachedSeries> longest =
        new ArrayList<>(CachedSeries.longest(network, Component::isHorizontal));
    longest.addAll(CachedSeries.longest(network, Component.UP::equals));
    return tasks
        .map(
            longest,
            progress,
            one ->
                ifLong(one, weeks.meansOf(one.residuals()))
                    .map(
                        means ->
                            new Voter(
                                network.indexOf(one),
                                one.component().isHorizontal(),
                                withWeather.of(means, progress))))
        .stream()
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<CachedSeries> contrast(CachedSeries series, NearestSeries means) {
    return series.showsNoise()
        ? ifLong(
            series, Contrast.of(weeks.meansOf(series.residuals()), means, weeks.epochsMjd().length))
        : Optional.empty();
  }

  private Optional<CachedSeries> ifLong(CachedSeries series, ResidualSeries weekly) {
    return Optional.of(series.as(weekly, weeks.epochsMjd()))
        .filter(
            one -> weekly.size() - weekly.parameterCount() >= LEAST_FREEDOM && one.showsNoise());
  }
}
