package org.geocumul.validation.internal.screening;

import java.util.Optional;
import org.geocumul.api.Component;
import org.geocumul.api.result.FittedSeries;
import org.geocumul.noise.fit.ExactFit;

/** What the screening measures on one series. */
record SeriesProfile(
    String station, Component component, double scatterMm, double wanderMm, SeemingStep step) {

  /** Empty for a series too short to have habits, or without noise. */
  static Optional<SeriesProfile> of(FittedSeries series) {
    WeeklyResiduals weeks = new WeeklyResiduals(series);
    if (weeks.size() < SeemingStep.MIN_WEEKS || !(weeks.scatterMm() > ExactFit.ROUNDING_MM)) {
      return Optional.empty();
    }
    return Optional.of(
        new SeriesProfile(
            series.station(),
            series.component(),
            weeks.scatterMm(),
            weeks.wanderMm(),
            SeemingStep.largest(series, weeks)));
  }
}
