package org.geocumul.noise.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.geocumul.api.Progress;
import org.geocumul.api.SeriesNoise;
import org.geocumul.noise.fit.NetworkSpectrum.Common;
import org.geocumul.noise.fit.PowerLawLayers.Ladder;

/** Power-law noise of a fixed or a free index, with or without a random walk and weather. */
final class PowerLawFamily implements NoiseFamily {
  static final double LEAST_INDEX = 0.2;
  static final double GREATEST_INDEX = 2;

  private final PowerLawLayers layers;
  private final boolean walk;
  private final Shapes shapes;
  private final CommonTaus givenTaus;

  /** Finds one shape for each series. */
  interface Shapes {
    List<Shape> of(List<CachedSeries> network, FitTasks tasks, Progress progress);
  }

  PowerLawFamily(PowerLawLayers layers, boolean walk, List<SeriesNoise> given, Shapes shapes) {
    this.layers = layers;
    this.walk = walk;
    this.shapes = shapes;
    givenTaus = WeatherPrior.tausIn(given);
  }

  /** Each series has the shape that fits it best. */
  static PowerLawFamily bestFit(
      TimeScales scales,
      boolean walk,
      List<SeriesNoise> given,
      Common horizontal,
      Common vertical) {
    boolean steep = walk || PowerLawLayers.isSteep(Math.max(horizontal.index(), vertical.index()));
    for (SeriesNoise row : given) {
      steep |= PowerLawLayers.isSteep(row.spectralIndex()) || row.randomWalkAmplitude() > 0;
    }
    PowerLawLayers layers = new PowerLawLayers(scales, steep);
    return new PowerLawFamily(
        layers,
        walk,
        given,
        (network, tasks, progress) ->
            tasks.map(
                network,
                progress,
                series -> {
                  Common common = series.component().isHorizontal() ? horizontal : vertical;
                  return new PowerLawSearch(layers, common.index(), common.weather(), walk)
                      .shape(series, progress);
                }));
  }

  @Override
  public boolean accepts(SeriesNoise given) {
    return given.spectralIndex() >= LEAST_INDEX
        && given.spectralIndex() <= GREATEST_INDEX
        && given.powerLawAmplitude() >= 0
        && Double.isFinite(given.powerLawAmplitude())
        && isAbsentOrSize(given.randomWalkAmplitude())
        && isAbsentOrSize(given.weatherMm())
        && (variance(given.weatherMm()) == 0
            || (given.tauDays() > 0 && Double.isFinite(given.tauDays())));
  }

  @Override
  public String needs() {
    return "power-law noise, with a spectral_index from "
        + LEAST_INDEX
        + " to "
        + GREATEST_INDEX
        + ", amplitudes of 0 or more, and a positive tau_days beside any weather_mm";
  }

  @Override
  public List<Shape> shapes(List<CachedSeries> network, FitTasks tasks, Progress progress) {
    return shapes.of(network, tasks, progress);
  }

  @Override
  public Ar1Sum unitColour(Shape shape) {
    return layers.colour(shape);
  }

  @Override
  public Outcome describe(Shape shape, double whiteScale, double driving) {
    return new Outcome(
        shape,
        whiteScale,
        Math.sqrt(driving * (layers.unit(shape.index()).totalVariance() + shape.weatherShare())),
        Math.sqrt(driving / layers.drivingPerAmplitude(shape.index())),
        walk ? Math.sqrt(driving * shape.walkShare() / layers.drivingPerAmplitude(2)) : Double.NaN,
        shape.weatherShare() > 0 ? Math.sqrt(driving * shape.weatherShare()) : Double.NaN);
  }

  /** At another step, each noise keeps its spectrum at long periods. */
  @Override
  public Outcome adopt(SeriesNoise given) {
    double stepDays = layers.scales().stepDays();
    double givenStep = layers.scales().differsFrom(given.stepDays()) ? given.stepDays() : stepDays;
    // A power law's spectrum goes as amplitude² × step^(1 − κ/2).
    double amplitude =
        given.powerLawAmplitude() * Math.pow(givenStep / stepDays, 0.5 - given.spectralIndex() / 4);
    double driving = driving(amplitude, given.spectralIndex());
    double tauDays = given.weatherMm() > 0 ? givenTaus.of(given.component()) : Double.NaN;
    double weatherMm =
        given.weatherMm()
            * Math.sqrt(
                WeatherPrior.density(tauDays, givenStep) / WeatherPrior.density(tauDays, stepDays));
    FitTrouble trouble = given.weatherMm() > 0 ? givenTaus.troubleWith(given) : FitTrouble.NONE;
    double powerLawMm2 = layers.colour(given.spectralIndex(), driving, 0).totalVariance();
    return new Outcome(
        new Shape(tauDays, Double.NaN, given.spectralIndex(), Double.NaN, Double.NaN, trouble),
        given.whiteScale(),
        Math.sqrt(powerLawMm2 + variance(weatherMm)),
        amplitude,
        given.randomWalkAmplitude(),
        weatherMm);
  }

  @Override
  public Ar1Sum colour(SeriesNoise noise) {
    return layers
        .colour(
            noise.spectralIndex(),
            driving(noise.powerLawAmplitude(), noise.spectralIndex()),
            driving(noise.randomWalkAmplitude(), 2))
        .plus(noise.tauDays(), variance(noise.weatherMm()));
  }

  /** The lowest quarter of a group's walks, beside their flicker noise, stand for the network's. */
  @Override
  public double[] ownShares(List<SeriesNoise> noise) {
    double[] shares = new double[noise.size()];
    if (layers.ladder() != Ladder.WALKING) {
      return shares;
    }
    for (boolean horizontal : new boolean[] {false, true}) {
      int[] group =
          IntStream.range(0, shares.length)
              .filter(i -> noise.get(i).component().isHorizontal() == horizontal)
              .toArray();
      double[] ratios =
          Arrays.stream(group)
              .mapToObj(noise::get)
              .mapToDouble(
                  row ->
                      (walkDriving(row) - walkOfWeather(row)) / driving(row.powerLawAmplitude(), 1))
              .sorted()
              .toArray();
      for (int i : group) {
        SeriesNoise row = noise.get(i);
        double flicker = driving(row.powerLawAmplitude(), 1);
        double shared = walkOfWeather(row) + Math.max(0, ratios[(group.length - 1) / 4]) * flicker;
        shares[i] = Math.max(0, 1 - slowest(flicker, shared) / slowest(flicker, walkDriving(row)));
      }
    }
    return shares;
  }

  private double walkDriving(SeriesNoise row) {
    return driving(row.randomWalkAmplitude(), 2);
  }

  private double walkOfWeather(SeriesNoise row) {
    return layers.walkOfWeather(variance(row.weatherMm()), row.tauDays());
  }

  private double slowest(double flickerDriving, double walkDriving) {
    Ar1Sum colour = layers.colour(1, flickerDriving, walkDriving);
    return colour.variances().get(colour.layers() - 1);
  }

  private double driving(double amplitude, double ofIndex) {
    return variance(amplitude) * layers.drivingPerAmplitude(ofIndex);
  }

  private static double variance(double sigma) {
    return sigma > 0 ? sigma * sigma : 0;
  }

  private static boolean isAbsentOrSize(double value) {
    return Double.isNaN(value) || (value >= 0 && Double.isFinite(value));
  }
}
