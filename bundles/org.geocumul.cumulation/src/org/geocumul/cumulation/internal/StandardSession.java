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
import org.geocumul.api.run.Stages;
import org.geocumul.cumulation.engine.EngineSession;
import org.geocumul.cumulation.engine.FittedNoise;
import org.geocumul.cumulation.engine.RemovedValues;
import org.geocumul.cumulation.engine.StepScores;
import org.geocumul.cumulation.internal.models.InstalledModel;
import org.geocumul.cumulation.internal.models.ModelRegistry;
import org.geocumul.cumulation.internal.preparation.Preparation;
import org.geocumul.cumulation.internal.problem.Formulation;
import org.geocumul.cumulation.internal.results.Forecast;
import org.geocumul.cumulation.internal.results.Removal;
import org.geocumul.cumulation.internal.results.SolutionGatherer;
import org.geocumul.cumulation.internal.results.StepSearch;
import org.geocumul.cumulation.internal.search.EventCompletion;
import org.geocumul.cumulation.internal.solve.CostCheck;
import org.geocumul.cumulation.internal.solve.Scheduler;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.geocumul.cumulation.prepared.PreparedSeries;
import org.geocumul.linalg.Workers;
import org.geocumul.noise.fit.FitCache;
import org.geocumul.noise.fit.StandardModelInput;
import org.geocumul.solver.Solver;

/** The steps of one run, on its threads. */
final class StandardSession implements EngineSession {
  private static final ModelSettings NO_SETTINGS = new ModelSettings(Map.of());

  private final ModelRegistry models;
  private final Solver solver;
  private final Workers workers;
  private final FitCache fits = new FitCache();

  StandardSession(ModelRegistry models, Solver solver, int threads) {
    this.models = models;
    this.solver = solver;
    workers = new Workers(threads);
  }

  @Override
  public Workers workers() {
    return workers;
  }

  @Override
  public PreparedNetwork prepare(Network network, Settings settings, Progress progress) {
    if (!EventCompletion.isNeeded(network, settings)) {
      return Preparation.prepare(network, settings, workers, progress);
    }
    Stages stages = new Stages(progress);
    EventCompletion.Completed completed =
        EventCompletion.complete(network, settings, workers, stages.next("", 0.9));
    return Preparation.prepare(completed.network(), settings, workers, stages.rest(""))
        .after(completed.warnings());
  }

  @Override
  public int checkCost(PreparedNetwork network, Progress progress) {
    Settings settings = network.settings();
    return new CostCheck(network, solver, workers.threads())
        .check(
            few -> fit(network, few, settings.model(), settings.modelSettings(), progress.silent()),
            progress);
  }

  @Override
  public ModelInput modelInput(PreparedNetwork network, Consumer<Notice> warnings) {
    return input(network, network.series(), NO_SETTINGS, warnings);
  }

  @Override
  public FittedNoise fit(
      PreparedNetwork network, String model, Map<String, String> modelSettings, Progress progress) {
    // Afterwards, since a fit would scale it away.
    return fit(network, network.series(), model, modelSettings, progress)
        .withAdded(network.settings().addedWhite());
  }

  @Override
  public Solution solve(PreparedNetwork network, FittedNoise noise, Progress progress) {
    return SolutionGatherer.solve(scheduler(network, noise), progress);
  }

  @Override
  public List<RemovedValues> remove(
      PreparedNetwork network, FittedNoise noise, List<Exclusion> stretches, Progress progress) {
    return Removal.errors(scheduler(network, noise), stretches, progress);
  }

  @Override
  public List<StepScores> scanSteps(PreparedNetwork network, FittedNoise noise, Progress progress) {
    return StepSearch.scan(scheduler(network, noise), progress);
  }

  @Override
  public List<Prediction> predict(
      PreparedNetwork network, FittedNoise noise, double untilMjd, Progress progress) {
    return Forecast.until(scheduler(network, noise), untilMjd, progress);
  }

  @Override
  public void close() {
    workers.close();
  }

  private Scheduler scheduler(PreparedNetwork network, FittedNoise noise) {
    return new Scheduler(Formulation.of(network, noise), solver, workers);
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
    input.markGiven(given.keySet());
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
        network.hasFullCovariance(),
        network.catalogues().givenNoise(),
        fits,
        workers,
        warnings);
  }
}
