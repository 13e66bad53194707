package org.geocumul.analysis.screening;

import java.util.Optional;
import org.geocumul.api.Component;
import org.geocumul.api.result.FittedSeries;

/** What the screening measures on one series. */
record SeriesProfile(
    FittedSeries series, WeeklyResiduals weeks, double scatterMm, double wanderMm) {

  /** Empty for a series too short to have habits, or without noise. */
  static Optional<SeriesProfile> of(FittedSeries series) {
    WeeklyResiduals weeks = WeeklyResiduals.of(series);
    return SeemingStep.canJudge(weeks)
        ? Optional.of(new SeriesProfile(series, weeks, weeks.scatterMm(), weeks.wanderMm()))
        : Optional.empty();
  }

  String station() {
    return series.station();
  }

  Component component() {
    return series.component();
  }
}
