package org.geocumul.analysis.offsets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.geocumul.analysis.Groups;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Mjd;
import org.geocumul.api.Notice;
import org.geocumul.api.Progress;
import org.geocumul.api.result.Solution;
import org.geocumul.cumulation.engine.EngineSession;
import org.geocumul.cumulation.engine.FittedNoise;
import org.geocumul.cumulation.engine.StepScores;
import org.geocumul.cumulation.prepared.PreparedNetwork;

/** The evidence for the steps found so far, and for one more at each station. */
final class Round {
  private static final double LONGEST_EXCURSION_DAYS = 120;

  private final PreparedNetwork prepared;
  private final List<StationScan> scans;
  private final Map<String, List<FittedStep>> fitted = new HashMap<>();

  /** The prepared network has the steps among its discontinuities. */
  Round(
      EngineSession session,
      PreparedNetwork prepared,
      FittedNoise noise,
      List<Step> steps,
      StepDates dates,
      double falseAlarmRate,
      Progress progress) {
    this.prepared = prepared;
    Map<String, List<Discontinuity>> listed =
        Groups.by(prepared.network().discontinuities(), Discontinuity::station);
    Function<StepScores, StationScan> scan =
        scores -> {
          List<Discontinuity> own = listed.getOrDefault(scores.station().id(), List.of());
          return new StationScan(scores, own, dates, falseAlarmRate);
        };
    scans = session.workers().map(session.scanSteps(prepared, noise, progress), scan);
    if (!steps.isEmpty()) {
      Solution solution = session.solve(prepared, noise, progress);
      for (Step step : steps) {
        fitted
            .computeIfAbsent(step.station(), id -> new ArrayList<>())
            .add(new FittedStep(step, solution));
      }
    }
  }

  PreparedNetwork prepared() {
    return prepared;
  }

  List<StationScan> scans() {
    return scans;
  }

  List<FittedStep> stepsOf(String station) {
    return fitted.getOrDefault(station, List.of());
  }

  Optional<FittedStep> weakestOf(String station) {
    return stepsOf(station).stream().min(Comparator.comparingDouble(FittedStep::statistic));
  }

  /** Each station's weakest step, if it passes the threshold by less than a factor. */
  List<FittedStep> marginal(double factor) {
    List<FittedStep> marginal = new ArrayList<>();
    for (StationScan scan : scans) {
      double threshold = scan.threshold();
      weakestOf(scan.station())
          .filter(step -> step.statistic() > threshold && step.statistic() < factor * threshold)
          .ifPresent(marginal::add);
    }
    return marginal;
  }

  /**
   * The steps that pass their station's threshold. Two close ones that cancel, as snow on an
   * antenna makes them, are a warning instead: listing them would cut the series for nothing.
   */
  List<OffsetCandidate> candidates(Consumer<Notice> warnings) {
    List<OffsetCandidate> candidates = new ArrayList<>();
    for (StationScan scan : scans) {
      List<FittedStep> own =
          stepsOf(scan.station()).stream()
              .filter(step -> step.statistic() > scan.threshold())
              .toList();
      int k = 0;
      while (k < own.size()) {
        FittedStep step = own.get(k++);
        if (k < own.size() && cancel(step, own.get(k), scan.threshold())) {
          warnings.accept(excursion(step.step(), own.get(k++).step()));
        } else {
          candidates.add(step.toCandidate(scan.threshold()));
        }
      }
    }
    return List.copyOf(candidates);
  }

  private static boolean cancel(FittedStep first, FittedStep second, double threshold) {
    return second.step().mjd() - first.step().mjd() <= LONGEST_EXCURSION_DAYS
        && first.netStatistic(second) <= threshold;
  }

  private static Notice excursion(Step out, Step back) {
    String message =
        ("Leaves its trajectory on %s and is back on %s."
                + " Exclude that stretch rather than list two steps.")
            .formatted(Mjd.toDate(out.mjd()), Mjd.toDate(back.mjd()));
    return Notice.caution("excursion", out.station(), message);
  }
}
