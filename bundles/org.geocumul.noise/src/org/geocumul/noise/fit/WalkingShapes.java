package org.geocumul.noise.fit;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.geocumul.api.Component;
import org.geocumul.api.Progress;
import org.geocumul.api.SeriesNoise;
import org.geocumul.noise.fit.NoiseFamily.Shape;
import org.geocumul.noise.fit.OwnWalks.Walk;

/**
 * Gives each series flicker noise, with the network's weather and random walk, and its own walk on
 * top of that.
 */
final class WalkingShapes implements PowerLawFamily.Shapes {
  /** A walk is named from this probability, if it is also as large as the network's. */
  private static final double NAMED_PROBABILITY = 0.9;

  /** A walk that equals the flicker noise at the highest frequency leaves none of it to be seen. */
  private static final double GREATEST_SHARE = Math.PI;

  /** A smaller share of weather in weekly values is not worth a search for each series. */
  private static final double LEAST_WEATHER = 0.5;

  /** Of the logarithm of a series' share, about the network's. */
  private static final double WEATHER_SPREAD = 1.2;

  private final PowerLawLayers layers;
  private final boolean weather;
  private final List<SeriesNoise> given;
  private final List<CachedSeries> all;
  private final Weeks weeks;

  /** What the horizontal series have in common, or the vertical ones, at the network's own step. */
  private record Group(WeatherPrior weather, double walkShare, FitTrouble trouble) {}

  /** {@code all} has the series whose noise is given too, which may be a station's neighbours. */
  WalkingShapes(
      PowerLawLayers layers,
      boolean weather,
      List<SeriesNoise> given,
      List<CachedSeries> all,
      double[] epochsMjd) {
    this.layers = layers;
    this.weather = weather;
    this.given = given;
    this.all = all;
    weeks = new Weeks(epochsMjd);
  }

  @Override
  public List<Shape> of(List<CachedSeries> network, FitTasks tasks, Progress progress) {
    SlowNoise.Found slow =
        new SlowNoise(weeks, weather, tasks).find(network, all, progress.part("", 0, 0.6));
    Group horizontal =
        group(network, Component::isHorizontal, slow.horizontal(), tasks, progress.silent());
    Group vertical =
        group(network, Component.UP::equals, slow.vertical(), tasks, progress.silent());
    return tasks.map(
        IntStream.range(0, network.size()).boxed().toList(),
        progress.part("", 0.6, 1),
        i ->
            shape(
                network.get(i),
                network.get(i).component().isHorizontal() ? horizontal : vertical,
                slow.walks().get(i),
                progress));
  }

  private Group group(
      List<CachedSeries> network,
      Predicate<Component> wanted,
      SharedShape shared,
      FitTasks tasks,
      Progress progress) {
    TimeScales scales = layers.scales();
    double walkShare = scales.walkShare(shared.crossover());
    FitTrouble trouble = shared.onBound() ? FitTrouble.NETWORK_WALK_ALONE : FitTrouble.NONE;
    if (weather && WeatherPrior.showsAt(scales)) {
      List<SeriesNoise> rows = given.stream().filter(row -> wanted.test(row.component())).toList();
      return new Group(
          new NetworkSpectrum(CachedSeries.longest(network, wanted), scales, tasks, progress)
              .weatherBeside(layers, walkShare, rows),
          walkShare,
          trouble);
    }
    // In the fastest layer, weather costs the solver nothing.
    boolean seen = !weeks.areMeans() && shared.weatherShare() > LEAST_WEATHER;
    return new Group(
        seen
            ? new WeatherPrior(
                layers.fastestDays(), Math.log(shared.weatherShare()), WEATHER_SPREAD)
            : WeatherPrior.NONE,
        walkShare,
        trouble);
  }

  /**
   * The own walk is known in millimetres, and a shape takes it as a share of the flicker noise,
   * which shrinks as the walk grows. So the share is raised until the two agree.
   */
  private Shape shape(CachedSeries series, Group group, Walk own, Progress progress) {
    Shape shape = shape(series, group, 0, progress);
    double shared = shape.walkShare();
    double share = 0;
    double added = 0;
    while (own.mm2PerDay() > 0 && added < GREATEST_SHARE) {
      double driving = driving(series.profile(layers.colour(shape), progress));
      share = Math.min(GREATEST_SHARE, own.mm2PerDay() * layers.scales().stepDays() / driving);
      double wanted = shared * (TimeScales.rounded(1 + share / shared) - 1);
      if (wanted <= added) {
        break;
      }
      added = wanted;
      shape = shape(series, group, added, progress);
    }
    boolean named = own.probability() > NAMED_PROBABILITY && added >= shared;
    boolean alone = share == GREATEST_SHARE || (named && own.onBound());
    return shape.with(
        (named ? FitTrouble.WALKS : FitTrouble.NONE)
            .and(alone ? FitTrouble.WALK_ALONE : group.trouble()));
  }

  /**
   * Where no colour is seen the most likely is about 0, and any walk would be a huge share of it.
   */
  private static double driving(RatioProfile profile) {
    return (profile.showsColour()
            ? profile.mostLikely()
            : profile.posteriorMean(RatioPrior.of(List.of())))
        .coloured();
  }

  private Shape shape(CachedSeries series, Group group, double ownShare, Progress progress) {
    return new PowerLawSearch(layers, 1, group.weather(), false, group.walkShare() + ownShare)
        .shape(series, progress);
  }
}
