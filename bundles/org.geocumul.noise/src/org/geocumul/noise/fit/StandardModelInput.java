package org.geocumul.noise.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.geocumul.api.Component;
import org.geocumul.api.InputException;
import org.geocumul.api.Notice;
import org.geocumul.api.Progress;
import org.geocumul.api.SeriesNoise;
import org.geocumul.api.Warning;
import org.geocumul.api.model.ModelInput;
import org.geocumul.api.model.ModelSettings;
import org.geocumul.api.model.ResidualSeries;
import org.geocumul.api.model.TemporalFit;
import org.geocumul.api.model.TemporalModel;
import org.geocumul.linalg.Workers;
import org.geocumul.noise.fit.NetworkSpectrum.Common;
import org.geocumul.noise.fit.NoiseFamily.Outcome;
import org.geocumul.noise.fit.PowerLawLayers.Ladder;

/** What Geocumul hands to a covariance model. */
public final class StandardModelInput implements ModelInput {
  private final List<ResidualSeries> series;
  private final double[] epochsMjd;
  private final ModelSettings settings;
  private final boolean covarianceBetweenStations;
  private final List<SeriesNoise> givenNoise;
  private final FitCache cache;
  private final FitTasks tasks;
  private volatile Set<String> givenSettings = Set.of();
  private volatile boolean fitted;

  private record Name(String station, Component component) {}

  /** {@code givenNoise} is empty unless the user gave a noise file. */
  public StandardModelInput(
      List<ResidualSeries> series,
      double[] epochsMjd,
      ModelSettings settings,
      boolean covarianceBetweenStations,
      List<SeriesNoise> givenNoise,
      FitCache cache,
      Workers workers,
      Consumer<Notice> warnings) {
    this.series = List.copyOf(series);
    this.epochsMjd = epochsMjd.clone();
    this.settings = settings;
    this.covarianceBetweenStations = covarianceBetweenStations;
    this.givenNoise = List.copyOf(givenNoise);
    this.cache = cache;
    tasks = new FitTasks(workers, warnings);
  }

  @Override
  public List<ResidualSeries> series() {
    return series;
  }

  @Override
  public double[] epochsMjd() {
    return epochsMjd.clone();
  }

  @Override
  public ModelSettings settings() {
    return settings;
  }

  /** Says which settings the user gave, before the model is called. */
  public void markGiven(Set<String> keys) {
    givenSettings = Set.copyOf(keys);
  }

  @Override
  public boolean isSettingGiven(String key) {
    return givenSettings.contains(key);
  }

  @Override
  public boolean hasCovarianceBetweenStations() {
    return covarianceBetweenStations;
  }

  @Override
  public TemporalFit fitEachSeries(TemporalModel model, Progress progress) {
    fitted = true;
    List<CachedSeries> all =
        series.stream().map(one -> new CachedSeries(one, epochsMjd, cache)).toList();
    Map<Name, SeriesNoise> given = new HashMap<>();
    givenNoise.forEach(row -> given.put(new Name(row.station(), row.component()), row));
    List<SeriesNoise> used =
        all.stream().map(one -> given.get(name(one))).filter(Objects::nonNull).toList();
    List<CachedSeries> missing = all.stream().filter(one -> !given.containsKey(name(one))).toList();
    List<CachedSeries> estimated = withPeers(missing, all);
    TimeScales scales = TimeScales.of(epochsMjd);
    NoiseFamily family =
        model.hasExpectedWalk() && used.stream().allMatch(StandardModelInput::walks)
            ? walking(model, scales, used, all)
            : family(
                model.hasExpectedWalk() ? ofTheFile(model) : model,
                scales,
                used,
                estimated,
                progress);
    used.forEach(row -> check(row, family));
    warnOfAnotherSampling(used, scales);
    Iterator<Outcome> estimates =
        new NoiseEstimator(family, model.isPooled()).run(estimated, tasks, progress).iterator();
    List<SeriesNoise> noise = new ArrayList<>();
    for (CachedSeries one : all) {
      SeriesNoise row = given.get(name(one));
      if (row == null && !given.isEmpty()) {
        warn(FitTrouble.NOT_IN_FILE.of(one));
      }
      Outcome outcome = row == null ? estimates.next() : family.adopt(row);
      if (!outcome.shape().trouble().isNone()) {
        warn(outcome.shape().trouble().of(one));
      }
      noise.add(outcome.of(one, scales.stepDays()));
    }
    List<Ar1Sum> colours = noise.stream().map(family::colour).toList();
    return new StandardTemporalFit(
        all,
        epochsMjd,
        scales.stepDays(),
        PowerLawLayers.walkTauDays(scales),
        family.ownShares(noise),
        List.copyOf(noise),
        colours);
  }

  /** Whether the user gave noise, and the model has not asked for any. */
  public boolean hasUnusedNoise() {
    return !givenNoise.isEmpty() && !fitted;
  }

  @Override
  public void inParallel(int count, IntConsumer task) {
    tasks.workers().forEach(count, task);
  }

  @Override
  public void warn(Warning warning) {
    warn(Notice.of("model", warning));
  }

  @Override
  public synchronized void warn(Notice notice) {
    tasks.warnings().accept(notice);
  }

  private NoiseFamily walking(
      TemporalModel model, TimeScales scales, List<SeriesNoise> given, List<CachedSeries> all) {
    PowerLawLayers layers = new PowerLawLayers(scales, Ladder.WALKING);
    return new PowerLawFamily(
        layers, true, given, new WalkingShapes(layers, model.hasWeather(), given, all, epochsMjd));
  }

  /** Whether a row of a noise file can be of {@link TemporalModel#FLICKER_AND_WALK}. */
  private static boolean walks(SeriesNoise row) {
    return row.spectralIndex() == 1 && row.powerLawAmplitude() > 0 && row.randomWalkAmplitude() > 0;
  }

  /** A noise file of another spectrum sets that of the series that it lacks. */
  private static TemporalModel ofTheFile(TemporalModel model) {
    TemporalModel powerLaw = TemporalModel.powerLawOfNetwork(false);
    return model.hasWeather() ? powerLaw.withWeather() : powerLaw;
  }

  private NoiseFamily family(
      TemporalModel model,
      TimeScales scales,
      List<SeriesNoise> given,
      List<CachedSeries> estimated,
      Progress progress) {
    if (!model.isPowerLaw()) {
      return new Ar1Family(scales, given);
    }
    Function<Predicate<Component>, Common> common =
        group ->
            new NetworkSpectrum(
                    CachedSeries.longest(estimated, group), scales, tasks, progress.silent())
                .find(model, given.stream().filter(row -> group.test(row.component())).toList());
    return PowerLawFamily.bestFit(
        scales,
        model.hasRandomWalk(),
        given,
        common.apply(Component::isHorizontal),
        common.apply(Component.UP::equals));
  }

  /** After the missing series come the longest others: a new, short station leans on them. */
  private static List<CachedSeries> withPeers(List<CachedSeries> missing, List<CachedSeries> all) {
    Set<CachedSeries> estimated = new LinkedHashSet<>(missing);
    missing.stream()
        .map(CachedSeries::component)
        .distinct()
        .forEach(component -> estimated.addAll(CachedSeries.longest(all, component::equals)));
    return List.copyOf(estimated);
  }

  private void warnOfAnotherSampling(List<SeriesNoise> given, TimeScales scales) {
    for (SeriesNoise row : given) {
      if (scales.differsFrom(row.stepDays())) {
        String message =
            String.format(
                Locale.ROOT,
                "The noise file was fitted at a step of %.3g days, and this run has %.3g. Any power-law"
                    + " amplitudes are converted, but real noise fits differently at each sampling: for"
                    + " sigmas to publish, leave out --noise.",
                row.stepDays(),
                scales.stepDays());
        warn(Notice.caution("noise-file-sampling", "", message));
        return;
      }
    }
  }

  private static Name name(CachedSeries series) {
    return new Name(series.station(), series.component());
  }

  private static void check(SeriesNoise row, NoiseFamily family) {
    String where = "The noise file's row for " + row.station() + " " + row.component().label();
    if (!family.accepts(row)) {
      throw new InputException(
          where
              + " does not suit this model, which needs "
              + family.needs()
              + ". Choose the model that made the file, or leave out --noise.");
    }
    if (!(row.whiteScale() > 0 && Double.isFinite(row.whiteScale()))) {
      throw new InputException(where + " needs a positive white_scale.");
    }
  }
}
