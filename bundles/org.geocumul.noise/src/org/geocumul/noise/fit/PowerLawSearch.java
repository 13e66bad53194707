package org.geocumul.noise.fit;

import java.util.ArrayList;
import java.util.List;
import org.geocumul.api.Progress;
import org.geocumul.noise.fit.NoiseFamily.Shape;
import org.geocumul.noise.fit.ShapeSearch.Range;
import org.geocumul.noise.fit.ShapeSearch.Result;

/**
 * Finds the shape of one series' power-law noise. The coordinates are those of these that are
 * sought, in order: the index, the weather's level, its τ, the walk.
 *
 * @param index NaN if it is sought
 * @param walk whether a walk is sought
 * @param heldWalkShare the walk where none is sought
 */
record PowerLawSearch(
    PowerLawLayers layers, double index, WeatherPrior weather, boolean walk, double heldWalkShare) {
  /** The search's unit for the index. */
  private static final double INDEX_UNIT = 0.25;

  private static final Range INDEX =
      new Range(
          PowerLawFamily.LEAST_INDEX / INDEX_UNIT,
          1 / INDEX_UNIT,
          PowerLawFamily.GREATEST_INDEX / INDEX_UNIT);

  /** asinh of the walk's amplitude over the one that equals flicker noise at the span's period. */
  private static final Range WALK = new Range(0, 1, 8);

  private static final double LEVEL_BOUND = 7;

  /** The search's unit for ln τ of the weather, and the sigma of its prior. */
  private static final double TAU_UNIT = 0.5;

  private static final Range TAU =
      new Range(
          Math.log(1.5) / TAU_UNIT,
          Math.log(WeatherPrior.USUAL_TAU_DAYS) / TAU_UNIT,
          Math.log(10) / TAU_UNIT,
          1);

  PowerLawSearch(PowerLawLayers layers, double index, WeatherPrior weather, boolean walk) {
    this(layers, index, weather, walk, 0);
  }

  Result run(CachedSeries series, Progress progress) {
    return series.ask(
        this, Result.class, data -> ShapeSearch.run(data, ranges(), this::colour, progress));
  }

  Shape shape(CachedSeries series, Progress progress) {
    if (!series.showsNoise() || ranges().isEmpty()) {
      double[] start = ranges().stream().mapToDouble(Range::start).toArray();
      return shape(start, walk ? 0 : walkShare(start), FitTrouble.NONE);
    }
    Result result = run(series, progress);
    boolean found = result.converged() && result.detected();
    double[] point = result.shape().stream().mapToDouble(Double::doubleValue).toArray();
    if (isFree() && (!found || point[0] < INDEX.low() + 0.1)) {
      Shape flicker = new PowerLawSearch(layers, 1, weather, walk).shape(series, progress);
      return flicker.with(FitTrouble.INDEX_UNDETERMINED.and(flicker.trouble()));
    }
    FitTrouble trouble =
        isFree() && INDEX.isOnBound(point[0]) ? FitTrouble.INDEX_ON_BOUND : FitTrouble.NONE;
    if (walk && (!found || point[point.length - 1] < 0.05)) {
      return shape(point, 0, trouble.and(FitTrouble.NO_WALK));
    }
    boolean alone = walk && WALK.isOnBound(point[point.length - 1]);
    return shape(point, walkShare(point), alone ? trouble.and(FitTrouble.WALK_ALONE) : trouble);
  }

  private Shape shape(double[] point, double walkShare, FitTrouble trouble) {
    return new Shape(
        tauDays(point), Double.NaN, index(point), walkShare, weatherShare(point), trouble);
  }

  private boolean isFree() {
    return Double.isNaN(index);
  }

  private boolean seeksTau() {
    return weather.isPresent() && Double.isNaN(weather.tauDays());
  }

  private List<Range> ranges() {
    List<Range> ranges = new ArrayList<>();
    if (isFree()) {
      ranges.add(INDEX);
    }
    if (weather.isPresent()) {
      ranges.add(new Range(-LEVEL_BOUND, weather.centre(), LEVEL_BOUND, weather.spread()));
    }
    if (seeksTau()) {
      ranges.add(TAU);
    }
    if (walk) {
      ranges.add(WALK);
    }
    return ranges;
  }

  private Ar1Sum colour(double[] point) {
    return layers.colour(shape(point, walkShare(point), FitTrouble.NONE));
  }

  private double index(double[] point) {
    return isFree() ? point[0] * INDEX_UNIT : index;
  }

  private double tauDays(double[] point) {
    return seeksTau() ? Math.exp(point[isFree() ? 2 : 1] * TAU_UNIT) : weather.tauDays();
  }

  private double weatherShare(double[] point) {
    return weather.isPresent()
        ? WeatherPrior.share(point[isFree() ? 1 : 0], tauDays(point), index(point), layers.scales())
        : 0;
  }

  private double walkShare(double[] point) {
    if (!walk) {
      return heldWalkShare + layers.walkOfWeather(weatherShare(point), tauDays(point));
    }
    double amplitude = Math.sinh(point[ranges().size() - 1]);
    return amplitude
        * amplitude
        * 2
        * Math.PI
        * layers.scales().stepDays()
        / layers.scales().spanDays();
  }
}
