package org.geocumul.analysis.comparison;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.geocumul.api.Exclusion;
import org.geocumul.api.InputException;
import org.geocumul.api.Mjd;
import org.geocumul.api.Network;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.api.StationSeries;
import org.geocumul.cumulation.engine.EngineSession;
import org.geocumul.cumulation.engine.FittedNoise;
import org.geocumul.cumulation.engine.RemovedValues;
import org.geocumul.cumulation.prepared.PreparedNetwork;

/**
 * Removes one calendar year of one station, and predicts it from all the rest.
 *
 * <p>The strict form rejects outliers and fits the noise with that year cut from every station that
 * is scored on it, so it takes one fit a year rather than one for each station and year.
 */
record CrossValidation(Trial trial) {
  private static final double LEAST_REMOVED_YEARS = 0.5;
  private static final double LEAST_KEPT_YEARS = 2;
  private static final String NEED = "half a calendar year of values, and two years of others.";

  List<CrossValidationScore> run(Progress progress) {
    List<Exclusion> years = trial.stretches(this::eligibleYears);
    if (years.isEmpty()) {
      throw new InputException(
          "No station has a year to remove: that takes " + NEED + " Give a longer span.");
    }
    trial.noteUnscored(years, NEED);

    List<List<Errors>> cases =
        trial.options().keepNoise() ? quick(years, progress) : strict(years, progress);
    List<CrossValidationScore> scores = Errors.table(trial, cases, CrossValidation::score);
    if (scores.isEmpty()) {
      throw new InputException(
          "No removed value can be predicted: each lies in a segment that has no data outside its"
              + " year. Give a longer span, or fewer discontinuities.");
    }
    return scores;
  }

  private static CrossValidationScore score(
      String model, Errors.Group group, Errors.Group baseline) {
    double change = Errors.changePercent(group.rms(), baseline.rms());
    return new CrossValidationScore(
        model, group.station(), group.component(), group.misses().size(), group.rms(), change);
  }

  private List<Exclusion> eligibleYears(StationSeries series) {
    double yearsPerValue = trial.coveredDays(series) / series.size() / Mjd.DAYS_PER_YEAR;
    List<Exclusion> years = new ArrayList<>();
    int last = Mjd.toDate(series.mjd(series.size() - 1)).getYear();
    for (int year = Mjd.toDate(series.mjd(0)).getYear(); year <= last; year++) {
      Exclusion stretch = new Exclusion(series.station().id(), startMjd(year), startMjd(year + 1));
      int removed = Cuts.inside(series, stretch).size();
      if (removed * yearsPerValue >= LEAST_REMOVED_YEARS
          && (series.size() - removed + 1) * yearsPerValue >= LEAST_KEPT_YEARS) {
        years.add(stretch);
      }
    }
    return years;
  }

  private double startMjd(int year) {
    return trial.boundaryMjd(Mjd.startOf(LocalDate.of(year, 1, 1)));
  }

  private List<List<Errors>> quick(List<Exclusion> years, Progress progress) {
    PreparedNetwork whole = trial.whole();
    return List.of(
        trial.each(
            trial.contenders(),
            progress,
            contender -> errors(contender, whole, whole, years, progress.silent())));
  }

  private List<List<Errors>> strict(List<Exclusion> years, Progress progress) {
    Map<Double, List<Exclusion>> folds =
        years.stream()
            .collect(Collectors.groupingBy(Exclusion::fromMjd, TreeMap::new, Collectors.toList()));
    return trial.each(List.copyOf(folds.values()), progress, fold -> fold(fold, progress.silent()));
  }

  private List<Errors> fold(List<Exclusion> years, Progress progress) {
    EngineSession session = trial.session();
    Settings settings = trial.whole().settings();
    PreparedNetwork training =
        session.prepare(Cuts.without(trial.raw(), years), settings, progress);
    Network restored = Cuts.restored(training, trial.screened(), years);
    PreparedNetwork scored = Cuts.prepareAsItIs(session, restored, settings, progress);
    return trial.contenders().stream()
        .map(contender -> errors(contender, training, scored, years, progress))
        .toList();
  }

  private Errors errors(
      Contender contender,
      PreparedNetwork training,
      PreparedNetwork scored,
      List<Exclusion> years,
      Progress progress) {
    FittedNoise noise = contender.fit(contender.filter(training, progress), progress);
    Errors errors = Errors.ofFit(noise);
    for (RemovedValues removed :
        trial.session().remove(contender.filter(scored, progress), noise, years, progress)) {
      String station = removed.stretch().station();
      removed
          .errorsMm()
          .forEach((mjd, mm) -> errors.add(station, removed.component(), mjd, mm, Double.NaN));
    }
    return errors;
  }
}
