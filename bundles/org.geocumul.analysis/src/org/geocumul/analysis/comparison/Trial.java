package org.geocumul.analysis.comparison;

import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geocumul.analysis.epochs.GpsWeeks;
import org.geocumul.analysis.epochs.RegularGrid;
import org.geocumul.api.Exclusion;
import org.geocumul.api.Network;
import org.geocumul.api.Notice;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.api.StationSeries;
import org.geocumul.api.Warning;
import org.geocumul.cumulation.engine.EngineSession;
import org.geocumul.cumulation.prepared.PreparedNetwork;

/**
 * What the two comparisons work from.
 *
 * @param raw the data as they were loaded, with their events settled
 * @param whole the same, prepared with nothing removed
 * @param atOnce how many solutions fit in memory together
 */
record Trial(
    EngineSession session,
    Network raw,
    PreparedNetwork whole,
    Comparison options,
    List<Contender> contenders,
    int atOnce,
    Consumer<Notice> warnings) {

  Trial {

    if (options.keepNoise()) {
      warnings.accept(
          Notice.note(
              "noise-kept",
              "",
              "Quick form: outlier rejection and the noise models saw the removed values, which"
                  + " favours models with many parameters."));
    }
  }

  /** Runs the tasks in parallel; their results keep their order. */
  <T, R> List<R> each(List<T> items, Progress progress, Function<T, R> task) {
    AtomicInteger done = new AtomicInteger();
    return session
        .workers()
        .map(
            items,
            atOnce,
            item -> {
              progress.checkCancelled();
              R result = task.apply(item);
              progress.advance((double) done.incrementAndGet() / items.size());
              return result;
            });
  }

  /** The data without their outliers. */
  Network screened() {
    return whole.network();
  }

  /** As many of each station's eligible stretches as the options allow, evenly spread. */
  List<Exclusion> stretches(Function<StationSeries, List<Exclusion>> eligible) {
    return screened().series().stream()
        .flatMap(series -> thinned(eligible.apply(series)).stream())
        .toList();
  }

  private <T> List<T> thinned(List<T> cases) {
    int count = options.cases() == 0 ? cases.size() : Math.min(options.cases(), cases.size());
    return IntStream.range(0, count)
        .mapToObj(i -> cases.get((int) ((i + 0.5) * cases.size() / count)))
        .toList();
  }

  /** Where a stretch may start or end near an epoch without splitting a weekly mean. */
  double boundaryMjd(double mjd) {
    return whole.settings().sampling() == Settings.Sampling.WEEKLY
        ? GpsWeeks.startMjd(mjd + 3.5)
        : mjd;
  }

  /** How many days a series' values stand for. */
  double coveredDays(StationSeries series) {
    return series.size() * stepDays(series);
  }

  /** A weekly series in a daily network has its own step. */
  private double stepDays(StationSeries series) {
    double[] steps = RegularGrid.sortedSteps(series.size(), series::mjd);
    boolean weekly = steps.length > 0 && Math.abs(steps[steps.length / 2] - 7) < 0.5;
    return weekly ? Math.max(7, whole.stepDays()) : whole.stepDays();
  }

  /** Passes on one fit's warnings, or sums up those of many. */
  void relay(Contender contender, List<List<Notice>> ofEachFit) {
    String model = "Model " + contender.id();
    if (ofEachFit.size() == 1) {
      for (Notice one : ofEachFit.get(0)) {
        warnings.accept(
            new Notice(one.code(), one.level(), one.station(), model + ": " + one.message()));
      }
      return;
    }
    List<Notice> firsts =
        ofEachFit.stream()
            .flatMap(fit -> fit.stream().filter(one -> one.level() != Warning.Level.NOTE).limit(1))
            .toList();
    if (!firsts.isEmpty()) {
      String message =
          "%s warned in %s of its %s fits. The first time: %s"
              .formatted(model, firsts.size(), ofEachFit.size(), firsts.get(0).text());
      warnings.accept(Notice.caution("model-warned", "", message));
    }
  }

  void noteUnscored(List<Exclusion> stretches, String need) {
    Set<String> scored = stretches.stream().map(Exclusion::station).collect(Collectors.toSet());
    String message = "Helps the others, but is not scored: that takes " + need;
    whole.stations().stream()
        .map(span -> span.station().id())
        .filter(id -> !scored.contains(id))
        .forEach(id -> warnings.accept(Notice.note("station-unscored", id, message)));
  }
}
