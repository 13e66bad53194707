package org.geocumul.noise.fit;

import java.util.List;
import org.geocumul.api.Progress;
import org.geocumul.api.SeriesNoise;
import org.geocumul.noise.fit.NetworkSpectrum.Common;

/** Power-law noise of a fixed or a free index, with or without a random walk and weather. */
final class PowerLawFamily implements NoiseFamily {
  static final double LEAST_INDEX = 0.2;
  static final double GREATEST_INDEX = 2;

  private final PowerLawLayers layers;
  private final Common horizontal;
  private final Common vertical;
  private final boolean walk;
  private final CommonTaus givenTaus;

  PowerLawFamily(
      TimeScales scales,
      boolean walk,
      List<SeriesNoise> given,
      Common horizontal,
      Common vertical) {
    this.horizontal = horizontal;
    this.vertical = vertical;
    this.walk = walk;
    givenTaus = WeatherPrior.tausIn(given);
    boolean steep = walk || PowerLawLayers.isSteep(Math.max(horizontal.index(), vertical.index()));
    for (SeriesNoise row : given) {
      steep |= PowerLawLayers.isSteep(row.spectralIndex()) || row.randomWalkAmplitude() > 0;
    }
    layers = new PowerLawLayers(scales, steep);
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
    return tasks.map(network, progress, series -> shape(series, progress));
  }

  @Override
  public Ar1Sum unitColour(Shape shape) {
    return layers
        .colour(shape.index(), 1, shape.walkShare())
        .plus(shape.tauDays(), shape.weatherShare());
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

  private double driving(double amplitude, double ofIndex) {
    return variance(amplitude) * layers.drivingPerAmplitude(ofIndex);
  }

  private Shape shape(CachedSeries series, Progress progress) {
    Common common = series.component().isHorizontal() ? horizontal : vertical;
    return new PowerLawSearch(layers, common.index(), common.weather(), walk)
        .shape(series, progress);
  }

  private static double variance(double sigma) {
    return sigma > 0 ? sigma * sigma : 0;
  }

  private static boolean isAbsentOrSize(double value) {
    return Double.isNaN(value) || (value >= 0 && Double.isFinite(value));
  }
}
