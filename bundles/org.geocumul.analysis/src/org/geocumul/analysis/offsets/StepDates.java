package org.geocumul.analysis.offsets;

import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geocumul.analysis.epochs.GpsWeeks;
import org.geocumul.api.Component;
import org.geocumul.api.Network;
import org.geocumul.api.Settings;
import org.geocumul.api.StationSeries;
import org.geocumul.cumulation.engine.StepScores;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.hipparchus.stat.StatUtils;

/** The day on which to put a step that lies between two epochs. */
final class StepDates {
  /** A step this close to the start of a week leaves most of each week on its own side. */
  private static final int REACH_DAYS = 3;

  private static final int WINDOW_DAYS = 14;

  /** A day replaces the start of the week if it lowers χ² by this much. */
  private static final double CLEAR_GAIN = 16;

  private final Map<String, StationSeries> raw;
  private final boolean weekly;
  private final double stepDays;

  StepDates(Network network, PreparedNetwork prepared) {
    raw =
        network.series().stream()
            .collect(Collectors.toMap(series -> series.station().id(), series -> series));
    weekly = prepared.settings().sampling() == Settings.Sampling.WEEKLY;
    stepDays = prepared.stepDays();
  }

  /** The first of the days that a value stands for. */
  double firstDayOf(double mjd) {
    return weekly ? GpsWeeks.startMjd(mjd) : Math.floor(mjd - Math.max(0, stepDays - 1) / 2);
  }

  double dayOf(StepScores.Candidate candidate) {
    return firstDayOf(candidate.afterMjd());
  }

  /** With weekly means, the daily values date a large step, which would spoil its week's mean. */
  double refinedDayOf(String station, StepScores.Candidate candidate) {
    double day = dayOf(candidate);
    StationSeries series = raw.get(station);
    if (!weekly || series == null) {
      return day;
    }
    StationSeries near = series.keeping(row -> Math.abs(series.mjd(row) - day) < WINDOW_DAYS);
    double best = day;
    double least = deviance(near, day) - CLEAR_GAIN;
    for (int shift = -REACH_DAYS; shift <= REACH_DAYS; shift++) {
      double deviance = deviance(near, day + shift);
      if (near.size() > WINDOW_DAYS && deviance < least) {
        least = deviance;
        best = day + shift;
      }
    }
    return best;
  }

  /** −2 ln L of one level before a day and another after it, with white noise of any variance. */
  private static double deviance(StationSeries series, double day) {
    double deviance = 0;
    for (Component component : Component.values()) {
      double[] before = values(series, component, mjd -> mjd < day);
      double[] after = values(series, component, mjd -> mjd >= day);
      double squares = squaresAboutMean(before) + squaresAboutMean(after);
      deviance += squares > 0 ? (before.length + after.length) * Math.log(squares) : 0;
    }
    return deviance;
  }

  private static double[] values(StationSeries series, Component component, DoublePredicate when) {
    return IntStream.range(0, series.size())
        .filter(row -> when.test(series.mjd(row)))
        .mapToDouble(row -> series.displacementMm(row, component))
        .filter(Double::isFinite)
        .toArray();
  }

  private static double squaresAboutMean(double[] values) {
    return values.length < 2 ? 0 : StatUtils.variance(values) * (values.length - 1);
  }
}
