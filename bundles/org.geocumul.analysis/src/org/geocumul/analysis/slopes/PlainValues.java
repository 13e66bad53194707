package org.geocumul.analysis.slopes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.geocumul.analysis.Groups;
import org.geocumul.api.Component;
import org.geocumul.api.Event;
import org.geocumul.api.Mjd;
import org.geocumul.api.result.EventEstimate;
import org.geocumul.api.result.ExcludedValue;
import org.geocumul.api.result.FittedSeries;
import org.geocumul.api.result.Outlier;
import org.geocumul.api.result.PeriodicTerm;
import org.geocumul.api.result.Position;
import org.geocumul.api.result.Solution;
import org.geocumul.api.result.Velocity;

/**
 * A solution's values, with as little of its fit in them as a straight line allows. Its steps,
 * velocities and seasonal terms stay in, and what it rejected or found spoilt is put back. Only the
 * rest of the trajectory is taken off: post-seismic motion, regressors and acceleration.
 */
final class PlainValues {
  private final double referenceMjd;
  private final Map<String, List<FittedSeries>> series;
  private final Map<String, List<Position>> positions;
  private final Map<String, List<PeriodicTerm>> periodic;
  private final Map<String, List<Outlier>> outliers;
  private final Map<String, List<ExcludedValue>> excluded;
  private final Map<String, List<Event>> listed;

  PlainValues(Solution solution) {
    referenceMjd = solution.referenceMjd();
    series = Groups.by(solution.series(), FittedSeries::station);
    positions = Groups.by(solution.positions(), position -> position.station().id());
    periodic = Groups.by(solution.periodicTerms(), PeriodicTerm::station);
    outliers = Groups.by(solution.outliers(), Outlier::station);
    excluded = Groups.by(solution.excluded(), ExcludedValue::station);
    listed =
        Groups.by(
            solution.events().stream()
                .map(EventEstimate::event)
                .filter(event -> event.isUsed() && !event.status().isFound())
                .toList(),
            Event::station);
  }

  double[] listedStepsMjd(Velocity velocity) {
    return own(listed, velocity).stream()
        .filter(event -> event.kind() == Event.Kind.POSITION)
        .mapToDouble(Event::mjd)
        .toArray();
  }

  /** By MJD, within a velocity's span. Empty if it lacks the component. */
  NavigableMap<Double, Double> valuesMm(Velocity velocity, Component component) {
    NavigableMap<Double, Double> values = new TreeMap<>();
    NavigableMap<Double, Double> curvedMm = new TreeMap<>();
    for (FittedSeries one : own(series, velocity)) {
      for (int row = 0; one.component() == component && row < one.size(); row++) {
        double curved = one.trajectoryMm(row) - regularMm(velocity, component, one.mjd(row));
        if (Double.isFinite(curved)) {
          curvedMm.put(one.mjd(row), curved);
          values.put(one.mjd(row), one.observedMm(row) - curved);
        }
      }
    }
    for (ExcludedValue value : leftOut(velocity)) {
      Map.Entry<Double, Double> before = curvedMm.floorEntry(value.mjd());
      Map.Entry<Double, Double> after = curvedMm.higherEntry(value.mjd());
      if (value.component() == component && before != null && after != null) {
        double share = (value.mjd() - before.getKey()) / (after.getKey() - before.getKey());
        double curved = (1 - share) * before.getValue() + share * after.getValue();
        values.putIfAbsent(value.mjd(), value.observedMm() - curved);
      }
    }
    return values;
  }

  /** Those that the fit left out of its own accord. */
  private List<ExcludedValue> leftOut(Velocity velocity) {
    List<ExcludedValue> values = new ArrayList<>(own(excluded, velocity));
    for (Event event : own(listed, velocity)) {
      if (event.kind() == Event.Kind.EXCLUSION) {
        values.removeIf(value -> value.mjd() >= event.mjd() && value.mjd() < event.endMjd());
      }
    }
    for (Outlier one : own(outliers, velocity)) {
      values.add(new ExcludedValue(one.station(), one.component(), one.mjd(), one.observedMm()));
    }
    return values;
  }

  /** Position, velocity and periodic terms; NaN outside the velocity's segments. */
  private double regularMm(Velocity velocity, Component component, double mjd) {
    double sum = Double.NaN;
    for (Position position : own(positions, velocity)) {
      if (position.velocitySegment() == velocity.segment()
          && mjd >= position.startMjd()
          && mjd <= position.endMjd()) {
        double years = (mjd - position.epochMjd()) / Mjd.DAYS_PER_YEAR;
        sum =
            position.displacementMm().get(component) + velocity.mmPerYear().get(component) * years;
      }
    }
    for (PeriodicTerm term : own(periodic, velocity)) {
      if (term.component() == component) {
        double angle = 2 * Math.PI * (mjd - referenceMjd) / term.periodDays();
        sum += term.cosineMm() * Math.cos(angle) + term.sineMm() * Math.sin(angle);
      }
    }
    return sum;
  }

  private static <T> List<T> own(Map<String, List<T>> byStation, Velocity velocity) {
    return byStation.getOrDefault(velocity.station().id(), List.of());
  }
}
