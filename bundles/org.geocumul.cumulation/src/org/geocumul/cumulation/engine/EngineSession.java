package org.geocumul.cumulation.engine;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.geocumul.api.AddedWhite;
import org.geocumul.api.Exclusion;
import org.geocumul.api.InputException;
import org.geocumul.api.Network;
import org.geocumul.api.Notice;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.api.model.ModelInput;
import org.geocumul.api.result.Solution;
import org.geocumul.api.run.Prediction;
import org.geocumul.api.run.Stages;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.geocumul.linalg.Workers;

/**
 * The threads and remembered noise fits of one run. Its methods may be called from its own workers.
 */
public interface EngineSession extends AutoCloseable {
  Workers workers();

  /** Samples, rejects outliers and chooses each series' trajectory. */
  PreparedNetwork prepare(Network network, Settings settings, Progress progress);

  /**
   * Announces the cost of solving with the settings' model if that will take long, and refuses what
   * cannot fit.
   *
   * @return how many such solutions fit in memory at once
   */
  int checkCost(PreparedNetwork prepared, Progress progress);

  /** What a model would be given, with no settings. */
  ModelInput modelInput(PreparedNetwork prepared, Consumer<Notice> warnings);

  /** Asks a model, checks its answer, and adds the white noise of the network's settings. */
  FittedNoise fit(
      PreparedNetwork prepared, String model, Map<String, String> modelSettings, Progress progress);

  /** The noise may come from other data, as long as it has every series of these. */
  Solution solve(PreparedNetwork prepared, FittedNoise noise, Progress progress);

  /** The errors of predicting each stretch from all the other data, in closed form. */
  List<RemovedValues> remove(
      PreparedNetwork prepared, FittedNoise noise, List<Exclusion> stretches, Progress progress);

  /** By station id. */
  List<StepScores> scanSteps(PreparedNetwork prepared, FittedNoise noise, Progress progress);

  /** Every series at every step of the sampling, from its first value up to an epoch. */
  List<Prediction> predict(
      PreparedNetwork prepared, FittedNoise noise, double untilMjd, Progress progress);

  /**
   * Refuses white noise for a station that is not there. Ask it of the whole data only: the parts
   * that an analysis prepares may lack stations.
   */
  static void requireNamedStations(Network whole, Settings settings) {
    for (AddedWhite added : settings.addedWhite()) {
      if (!whole.series().isEmpty()
          && whole.series().stream().noneMatch(one -> added.appliesTo(one.station().id()))) {
        throw new InputException(
            "Cannot add white noise to "
                + added.station()
                + ": no selected station has that id. Correct it in --add-white, or leave it out.");
      }
    }
  }

  /** A solution with the noise that it assumes. */
  record Cumulated(Solution solution, FittedNoise noise) {}

  /** All the steps of a cumulation. */
  default Cumulated cumulate(Network network, Settings settings, Progress progress) {
    requireNamedStations(network, settings);
    Stages stages = new Stages(progress);
    PreparedNetwork prepared = prepare(network, settings, stages.next("Preparation", 0.05));
    checkCost(prepared, progress);
    FittedNoise noise =
        fit(prepared, settings.model(), settings.modelSettings(), stages.next("Noise", 0.25));
    return new Cumulated(solve(prepared, noise, stages.rest("Cumulation")), noise);
  }

  @Override
  void close();
}
