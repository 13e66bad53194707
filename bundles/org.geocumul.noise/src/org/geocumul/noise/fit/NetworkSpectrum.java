package org.geocumul.noise.fit;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.geocumul.api.Progress;
import org.geocumul.api.SeriesNoise;
import org.geocumul.api.model.TemporalModel;

/**
 * What the horizontal series of a network have in common, or the vertical ones: the index of
 * flicker noise and no weather, until their likelihood says otherwise.
 *
 * @param longest the few series that stand for the group
 */
record NetworkSpectrum(
    List<CachedSeries> longest, TimeScales scales, FitTasks tasks, Progress cancellation) {
  /** In tenths, like the next three. */
  private static final int LEAST = 5;

  private static final int FLICKER = 10;
  private static final int GREATEST = 15;
  private static final double PRIOR_SIGMA = 1.5;

  /** Stations share much of their noise, so however many they are, they count as this many. */
  private static final int INDEPENDENT_SERIES = 3;

  /** Weather that lowers the median series' deviance by less than this was not seen. */
  private static final double WEATHER_SEEN = 6;

  /**
   * @param index NaN if each series has its own
   */
  record Common(double index, WeatherPrior weather) {}

  /** Where the user's file has rows of the group, a network's index and τ are their medians. */
  Common find(TemporalModel model, List<SeriesNoise> given) {
    double known =
        model.hasNetworkIndex()
            ? Medians.of(given.stream().mapToDouble(SeriesNoise::spectralIndex).toArray())
            : model.spectralIndex();
    boolean seeksWeather = model.hasWeather() && WeatherPrior.showsAt(scales);
    if (!model.hasNetworkIndex() && !seeksWeather) {
      return new Common(known, WeatherPrior.NONE);
    }
    // Weather can stand in for a wrong index, so it must beat the best index without it.
    double index = Double.isNaN(known) ? search(LEAST, this::withoutWeather) : known;
    WeatherPrior weather = WeatherPrior.NONE;
    if (seeksWeather
        && gain(withoutWeather(index), withWeather(index, WeatherPrior.USUAL_TAU_DAYS))
            > WEATHER_SEEN) {
      double tauDays = WeatherPrior.tausIn(given).of(longest.get(0).component());
      // Under weather a low index imitates white noise, and would shrink sigmas on no evidence.
      index = Double.isNaN(known) ? search(FLICKER, other -> withWeather(other, tauDays)) : known;
      weather = prior(weatherSearch(index, tauDays));
    }
    return new Common(model.hasNetworkIndex() ? index : known, weather);
  }

  /** The weather beside flicker noise and a walk, if the series show any. */
  WeatherPrior weatherBeside(PowerLawLayers layers, double walkShare, List<SeriesNoise> given) {
    DoubleFunction<PowerLawSearch> search =
        tauDays -> new PowerLawSearch(layers, 1, WeatherPrior.vague(tauDays), false, walkShare);
    double gain =
        gain(
            deviances(layers.colour(1, 1, walkShare)),
            deviances(search.apply(WeatherPrior.USUAL_TAU_DAYS)));
    return gain > WEATHER_SEEN
        ? prior(search.apply(WeatherPrior.tausIn(given).of(longest.get(0).component())))
        : WeatherPrior.NONE;
  }

  private WeatherPrior prior(PowerLawSearch vague) {
    WeatherPrior seen =
        WeatherPrior.of(
            tasks.map(longest, cancellation, one -> vague.shape(one, cancellation)), scales);
    double tauDays = vague.weather().tauDays();
    return Double.isNaN(tauDays) ? seen : new WeatherPrior(tauDays, seen.centre(), seen.spread());
  }

  /**
   * Steps away from 1 while the median series gains more than the prior loses; so one station with
   * an earthquake has no say.
   */
  private double search(int least, DoubleFunction<List<Double>> deviances) {
    int worth = Math.min(INDEPENDENT_SERIES, longest.size());
    int best = FLICKER;
    for (int step = 1; step >= -1 && best == FLICKER; step -= 2) {
      while (best + step >= least
          && best + step <= GREATEST
          && worth * gain(deviances.apply(best / 10.0), deviances.apply((best + step) / 10.0))
              > penalty(best + step) - penalty(best)) {
        best += step;
      }
    }
    return best / 10.0;
  }

  private List<Double> withoutWeather(double index) {
    return deviances(layers(index).unit(index));
  }

  private List<Double> deviances(Ar1Sum colour) {
    return tasks.map(
        longest, cancellation, one -> one.profile(colour, cancellation).leastDeviance());
  }

  private List<Double> withWeather(double index, double tauDays) {
    return deviances(weatherSearch(index, tauDays));
  }

  private List<Double> deviances(PowerLawSearch search) {
    return tasks.map(longest, cancellation, one -> search.run(one, cancellation).deviance());
  }

  private PowerLawSearch weatherSearch(double index, double tauDays) {
    return new PowerLawSearch(layers(index), index, WeatherPrior.vague(tauDays), false);
  }

  private PowerLawLayers layers(double index) {
    return new PowerLawLayers(scales, PowerLawLayers.isSteep(index));
  }

  private static double gain(List<Double> before, List<Double> after) {
    return Medians.of(
        IntStream.range(0, before.size()).mapToDouble(i -> before.get(i) - after.get(i)).toArray(),
        0);
  }

  private static double penalty(int tenths) {
    return Math.pow((tenths - FLICKER) / PRIOR_SIGMA, 2);
  }
}
