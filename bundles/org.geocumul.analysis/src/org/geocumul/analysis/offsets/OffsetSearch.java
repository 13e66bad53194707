package org.geocumul.analysis.offsets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.InputException;
import org.geocumul.api.Network;
import org.geocumul.api.Notice;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.api.result.Solution;
import org.geocumul.cumulation.engine.EngineSession;
import org.geocumul.cumulation.engine.FittedNoise;
import org.geocumul.cumulation.prepared.PreparedNetwork;

/**
 * A stepwise search for unlisted steps, by likelihood ratio under the network's noise model.
 *
 * <p>Each round rejects outliers and fits the noise again with the steps found so far, then drops,
 * moves or adds one step a station. Steps first enter at a lower level, since those not yet found
 * inflate the noise; in the end only those stay that pass the threshold given all the others.
 */
final class OffsetSearch {
  private static final double TENTATIVE_LEVEL = 0.7;
  private static final double MARGINAL_FACTOR = 3;
  private static final int MOST_ROUNDS = 80;
  private static final int MOST_STEPS = 25;

  /** Within this time, a step leaves an echo in the statistics of the other stations. */
  private static final double ECHO_DAYS = 183;

  /** An echo is at least this much weaker than its cause, unless the stations are very alike. */
  private static final double ECHO_RATIO = 2;

  private final EngineSession session;
  private final Network network;
  private final double falseAlarmRate;
  private final Consumer<Notice> warnings;
  private final Set<Step> steps = new TreeSet<>(Step.ORDER);

  /** How often each step has entered. None does more than twice, so the search ends. */
  private final Map<Step, Integer> entries = new HashMap<>();

  OffsetSearch(
      EngineSession session, Network network, double falseAlarmRate, Consumer<Notice> warnings) {

    this.session = session;
    this.network = network;
    this.warnings = warnings;
    this.falseAlarmRate = falseAlarmRate;
  }

  /** Starts from the network as it is listed, and its noise. By station, then date. */
  List<OffsetCandidate> run(PreparedNetwork listed, FittedNoise noise, Progress progress) {
    StepDates dates = new StepDates(network, listed);
    Round round =
        new Round(session, listed, noise, List.of(), dates, falseAlarmRate, progress.silent());
    if (round.scans().stream().allMatch(scan -> scan.best().isEmpty())) {
      throw new InputException(
          "A step needs "
              + StationScan.SHORTEST_SEGMENT
              + " values on each side, and no station has room for one. Give a longer span.");
    }
    Settings settings = listed.settings();
    int count = 0;
    for (double level : new double[] {TENTATIVE_LEVEL, 1}) {
      while (count < MOST_ROUNDS) {
        if (level == 1) {
          temperMarginal(round, progress.silent());
        }
        if (!revise(round, level, dates)) {
          break;
        }
        count++;
        progress.advance(count / (count + 6.0));
        round = evaluate(settings, dates, progress.silent());
      }
    }
    warnOfLimits(round, count);
    return round.candidates(warnings);
  }

  private Round evaluate(Settings settings, StepDates dates, Progress progress) {
    PreparedNetwork prepared = prepare(steps, settings, progress);
    FittedNoise noise = fit(prepared, progress);
    return new Round(session, prepared, noise, List.copyOf(steps), dates, falseAlarmRate, progress);
  }

  private PreparedNetwork prepare(Set<Step> added, Settings settings, Progress progress) {
    List<Discontinuity> all = new ArrayList<>(network.discontinuities());
    added.forEach(step -> all.add(step.asDiscontinuity()));
    return session.prepare(network.withDiscontinuities(all), settings, progress);
  }

  private FittedNoise fit(PreparedNetwork prepared, Progress progress) {
    Settings settings = prepared.settings();
    return session.fit(prepared, settings.model(), settings.modelSettings(), progress);
  }

  private void temperMarginal(Round round, Progress progress) {
    List<FittedStep> marginal = round.marginal(MARGINAL_FACTOR);
    if (!marginal.isEmpty()) {
      Set<Step> others = new LinkedHashSet<>(steps);
      marginal.forEach(fitted -> others.remove(fitted.step()));
      FittedNoise noise = fit(prepare(others, round.prepared().settings(), progress), progress);
      Solution solution = session.solve(round.prepared(), noise, progress);
      marginal.forEach(fitted -> fitted.temper(solution));
    }
  }

  /** False if nothing changed. */
  private boolean revise(Round round, double level, StepDates dates) {
    Set<String> revised = new HashSet<>();
    for (Step step : RejectedRuns.bounds(round.prepared(), dates)) {
      if (!entries.containsKey(step) && enter(step)) {
        revised.add(step.station());
      }
    }
    List<StationScan.Proposal> proposals = new ArrayList<>();
    for (StationScan scan : round.scans()) {
      List<FittedStep> own = round.stepsOf(scan.station());
      if (revised.contains(scan.station())
          || dropWeakest(round.weakestOf(scan.station()), level * scan.threshold())
          || dropWeakPair(own, level * scan.threshold())
          || moveOne(own, scan)) {
        revised.add(scan.station());
      } else if (own.size() < MOST_STEPS) {
        scan.best()
            .filter(best -> best.statistic() > level * scan.threshold() && mayEnter(best.step()))
            .ifPresent(proposals::add);
      }
    }
    proposals.stream()
        .filter(proposal -> proposals.stream().noneMatch(other -> mayEcho(proposal, other)))
        .toList()
        .forEach(proposal -> enter(proposal.step()));
    return !revised.isEmpty() || !proposals.isEmpty();
  }

  private boolean dropWeakest(Optional<FittedStep> found, double level) {
    return found
        .filter(weakest -> weakest.statistic() <= level)
        .map(weakest -> steps.remove(weakest.step()))
        .orElse(false);
  }

  /** Two steps that frame a bump each look strong given the other, so together they owe double. */
  private boolean dropWeakPair(List<FittedStep> own, double level) {
    for (int k = 1; k < own.size(); k++) {
      if (own.get(k - 1).jointStatistic(own.get(k)) <= 2 * level) {
        return steps.removeAll(List.of(own.get(k - 1).step(), own.get(k).step()));
      }
    }
    return false;
  }

  private boolean moveOne(List<FittedStep> own, StationScan scan) {
    for (FittedStep fitted : own) {
      Optional<Step> better = scan.betterDate(fitted).map(StationScan.Proposal::step);
      if (better.isPresent() && !entries.containsKey(better.get()) && enter(better.get())) {
        return steps.remove(fitted.step());
      }
    }
    return false;
  }

  /** A step that entered with another and fell with it now waits for any that is stronger. */
  private boolean mayEcho(StationScan.Proposal proposal, StationScan.Proposal other) {
    double ratio = entries.containsKey(proposal.step()) ? 1 : ECHO_RATIO;
    return other.statistic() > ratio * proposal.statistic()
        && Math.abs(other.step().mjd() - proposal.step().mjd()) < ECHO_DAYS;
  }

  private boolean mayEnter(Step step) {
    return !steps.contains(step) && entries.getOrDefault(step, 0) < 2;
  }

  private boolean enter(Step step) {
    entries.merge(step, 1, Integer::sum);
    return steps.add(step);
  }

  private void warnOfLimits(Round round, int count) {
    if (count >= MOST_ROUNDS) {
      warnings.accept(
          Notice.caution(
              "offset-rounds-exhausted",
              "",
              "The search stopped after "
                  + MOST_ROUNDS
                  + " rounds. Accept the clear candidates, and search again."));
    }
    for (StationScan scan : round.scans()) {
      if (round.stepsOf(scan.station()).size() >= MOST_STEPS) {
        warnings.accept(
            Notice.suspect(
                "too-many-steps",
                scan.station(),
                "The search stopped at "
                    + MOST_STEPS
                    + " steps. So many point to motion that is not linear, rather than to steps."));
      }
    }
  }
}
