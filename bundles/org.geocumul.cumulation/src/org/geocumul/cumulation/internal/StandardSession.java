package org.geocumul.cumulation.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.geocumul.api.Exclusion;
import org.geocumul.api.Network;
import org.geocumul.api.Notice;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.api.model.ModelInput;
import org.geocumul.api.model.ModelSettings;
import org.geocumul.api.model.NoiseModel;
import org.geocumul.api.model.WhiteNoise;
import org.geocumul.api.result.Solution;
import org.geocumul.api.run.Prediction;
import org.geocumul.cumulation.engine.EngineSession;
import org.geocumul.cumulation.engine.FittedNoise;
import org.geocumul.cumulation.engine.RemovedValues;
import org.geocumul.cumulation.engine.StepScores;
import org.geocumul.cumulation.internal.models.InstalledModel;
import org.geocumul.cumulation.internal.models.ModelRegistry;
import org.geocumul.cumulation.internal.preparation.Preparation;
import org.geocumul.cumulation.internal.solve.CostCheck;
import org.geocumul.cumulation.internal.solve.Cumulation;
import org.geocumul.cumulation.internal.solve.Forecast;
import org.geocumul.cumulation.internal.solve.Removal;
import org.geocumul.cumulation.internal.solve.StepSearch;
import org.geocumul.cumulation.internal.solve.Systems;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.geocumul.cumulation.prepared.PreparedSeries;
import org.geocumul.linalg.Workers;
import org.geocumul.noise.fit.FitCache;
import org.geocumul.noise.fit.StandardModelInput;

/** The steps of one run, on its threads. */
final class StandardSession implements EngineSession {
  private static final ModelSettings NO_SETTINGS = new ModelSettings(Map.of());

  private final ModelRegistry models;
  private final Workers workers;
  private final FitCache fits = new FitCache();

  StandardSession(ModelRegistry models, int threads) {
    this.models = models;
    workers = new Workers(threads);
  }

  @Override
  public Workers workers() {
    return workers;
  }

  @Override
  public PreparedNetwork prepare(Network network, Settings settings, Progress progress) {
    return Preparation.prepare(network, settings, workers, progress);
  }

  @Override
  public int checkCost(PreparedNetwork network, Progress progress) {
    Settings settings = network.settings();
    return CostCheck.check(
        network,
        few -> fit(network, few, settings.model(), settings.modelSettings(), progress.silent()),
        workers,
        progress);
  }

  @Override
  public ModelInput modelInput(PreparedNetwork network, Consumer<Notice> warnings) {
    return input(network, network.series(), NO_SETTINGS, warnings);
  }

  @Override
  public FittedNoise fit(
      PreparedNetwork network, String model, Map<String, String> modelSettings, Progress progress) {
    return fit(network, network.series(), model, modelSettings, progress);
  }

  @Override
  public Solution solve(PreparedNetwork network, FittedNoise noise, Progress progress) {
    return Cumulation.solve(systems(network, noise), workers, progress);
  }

  @Override
  public List<RemovedValues> remove(
      PreparedNetwork network, FittedNoise noise, List<Exclusion> stretches, Progress progress) {
    return Removal.errors(systems(network, noise), stretches, progress);
  }

  @Override
  public List<StepScores> scanSteps(PreparedNetwork network, FittedNoise noise, Progress progress) {
    return StepSearch.scan(systems(network, noise), progress);
  }

  @Override
  public List<Prediction> predict(
      PreparedNetwork network, FittedNoise noise, double untilMjd, Progress progress) {
    return Forecast.until(systems(network, noise), untilMjd, progress);
  }

  @Override
  public void close() {
    workers.close();
  }

  private Systems systems(PreparedNetwork network, FittedNoise noise) {
    return new Systems(network, noise, workers);
  }

  private FittedNoise fit(
      PreparedNetwork network,
      List<PreparedSeries> series,
      String id,
      Map<String, String> given,
      Progress progress) {
    InstalledModel model = models.get(id);
    ModelSettings settings = model.description().resolve(given);
    if (!network.hasVelocities()) {
      NoiseModel formal =
          NoiseModel.of(
              List.of(),
              WhiteNoise.formal(DoubleStream.generate(() -> 1).limit(series.size()).toArray()));
      return new FittedNoise(
          "formal errors",
          formal,
          series,
          List.of(
              Notice.note(
                  "noise-not-fitted",
                  "",
                  "The data are too short to fit a noise model: they are weighted by their formal"
                      + " covariance, in place of "
                      + id
                      + ".")));
    }
    List<Notice> warnings = Collections.synchronizedList(new ArrayList<>());
    StandardModelInput input = input(network, series, settings, warnings::add);
    NoiseModel answer = model.fit(input, workers, progress);
    if (input.hasUnusedNoise()) {
      warnings.add(
          Notice.caution(
              "noise-file-unused",
              "",
              "The noise file is not used: " + id + " fits no noise to each series."));
    }
    // Threads may have added them in any order.
    return new FittedNoise(
        id,
        answer,
        series,
        warnings.stream().distinct().sorted(Comparator.comparing(Notice::text)).toList());
  }

  private StandardModelInput input(
      PreparedNetwork network,
      List<PreparedSeries> series,
      ModelSettings settings,
      Consumer<Notice> warnings) {
    return new StandardModelInput(
        List.copyOf(series),
        network.epochsMjd(),
        settings,
        network.formal().linksStations(),
        network.catalogues().givenNoise(),
        fits,
        workers,
        warnings);
  }
}
