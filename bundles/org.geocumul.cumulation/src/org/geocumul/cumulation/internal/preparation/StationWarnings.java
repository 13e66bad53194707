package org.geocumul.cumulation.internal.preparation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.geocumul.api.Mjd;
import org.geocumul.api.Notice;
import org.geocumul.api.result.Outlier;
import org.geocumul.cumulation.prepared.SampledStation;
import org.geocumul.cumulation.trajectory.TermChoice;

/** Tells the user what became of each station's values. */
final class StationWarnings {
  private static final double MANY_OUTLIERS = 0.05;

  /** Rejected values that follow each other for this long are motion, not blunders. */
  private static final double LONG_RUN_DAYS = 60;

  private StationWarnings() {}

  static void report(
      SampledStation station,
      List<WorkingSeries> working,
      List<Outlier> outliers,
      boolean wasSearched,
      Consumer<Notice> warnings) {
    if (working.stream().allMatch(series -> series.size() == 0)) {
      warnings.accept(
          Notice.caution(
              "too-few-epochs",
              station.id(),
              "Left out: it has "
                  + station.rows().size()
                  + " epochs, and "
                  + TermChoice.VELOCITY_RULE
                  + "."));
      return;
    }
    Map<Integer, TreeSet<Double>> undetermined = new TreeMap<>();
    for (WorkingSeries series : working) {
      for (double mjd : series.undetermined()) {
        int interval = station.breaks().velocityInterval(mjd);
        undetermined.computeIfAbsent(interval, key -> new TreeSet<>()).add(mjd);
      }
    }
    for (TreeSet<Double> mjd : undetermined.values()) {
      String text =
          "The segment from %s to %s (%s epochs) is left out: %s."
              .formatted(
                  Mjd.toDate(mjd.first()),
                  Mjd.toDate(mjd.last()),
                  mjd.size(),
                  TermChoice.VELOCITY_RULE);
      warnings.accept(Notice.caution("short-segment", station.id(), text));
    }
    working.stream().flatMap(series -> series.termWarnings().stream()).distinct().forEach(warnings);
    String advice =
        wasSearched
            ? " The search for events has not explained that: look at its plot for a step or a curve."
            : " Look for an unlisted step or non-linear motion, or run with --auto.";
    working.stream()
        .flatMap(series -> doubt(series, outliers).stream())
        .findFirst()
        .map(doubt -> doubt + advice)
        .ifPresent(doubt -> warnings.accept(Notice.suspect("many-outliers", station.id(), doubt)));
  }

  private static Optional<String> doubt(WorkingSeries series, List<Outlier> ofStation) {
    double[] rejectedMjd =
        ofStation.stream()
            .filter(outlier -> outlier.component() == series.component())
            .mapToDouble(Outlier::mjd)
            .sorted()
            .toArray();
    int first = 0;
    int[] longest = {0, 0};
    for (int i = 1; i < rejectedMjd.length; i++) {
      first = rejectedMjd[i] - rejectedMjd[i - 1] > 7.5 ? i : first;
      if (rejectedMjd[i] - rejectedMjd[first] > rejectedMjd[longest[1]] - rejectedMjd[longest[0]]) {
        longest = new int[] {first, i};
      }
    }
    if (rejectedMjd.length > 0
        && rejectedMjd[longest[1]] - rejectedMjd[longest[0]] >= LONG_RUN_DAYS) {
      return Optional.of(
          "A run of "
              + (longest[1] - longest[0] + 1)
              + " "
              + series.component().label()
              + " values from "
              + Mjd.toDate(rejectedMjd[longest[0]])
              + " to "
              + Mjd.toDate(rejectedMjd[longest[1]])
              + " was rejected as outliers.");
    }
    if (series.outliers().size() > 2 + MANY_OUTLIERS * series.size()) {
      return Optional.of(
          series.outliers().size()
              + " of "
              + (series.size() + series.outliers().size())
              + " "
              + series.component().label()
              + " values were rejected as outliers.");
    }
    return Optional.empty();
  }
}
