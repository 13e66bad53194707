package org.geocumul.analysis.solution;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.geocumul.analysis.StationIndex;
import org.geocumul.api.Mjd;
import org.geocumul.api.PostSeismicTerm;
import org.geocumul.api.result.ExcludedValue;
import org.geocumul.api.result.PeriodicTerm;
import org.geocumul.api.result.Solution;
import org.geocumul.chart.plot.Xy;

/**
 * A trajectory between the rows at which it is stored. Steps, relaxations and periodic terms are
 * evaluated; the rest is nearly straight, and is interpolated.
 */
final class FittedCurve {
  /** After an earthquake: from a quarter of an hour to eight months, each 1.4 times the last. */
  private static final double[] DELAYS_DAYS =
      DoubleStream.iterate(0.01, days -> days < 300, days -> 1.4 * days).toArray();

  private final Track track;
  private final EventMotion motions;
  private final List<PeriodicTerm> periodic;
  private final List<ExcludedValue> excluded;
  private final double referenceMjd;
  private final double[] rowsMjd;
  private final boolean hasEvents;

  FittedCurve(StationIndex index, String station, Track track) {
    this.track = track;
    motions = EventMotion.of(index, station, track.component());
    periodic =
        index.periodicTerms(station).stream()
            .filter(term -> term.component() == track.component())
            .toList();
    excluded =
        index.excluded(station).stream()
            .filter(value -> value.component() == track.component())
            .toList();
    referenceMjd = index.findings().solution().map(Solution::referenceMjd).orElse(Double.NaN);
    rowsMjd = IntStream.range(0, track.size()).mapToDouble(track.mjd()).toArray();
    hasEvents = !index.events(station).isEmpty();
  }

  List<ExcludedValue> excluded() {
    return excluded;
  }

  /** Beyond the rows, the rest keeps the slope of their nearest year. */
  double mmAt(double mjd) {
    int found = Arrays.binarySearch(rowsMjd, mjd);
    if (found >= 0) {
      return track.trajectory().applyAsDouble(found);
    }
    int last = rowsMjd.length - 1;
    int next = -found - 1;
    int from = next > last ? rowAfter(rowsMjd[last] - Mjd.DAYS_PER_YEAR) - 1 : next - 1;
    int to = next == 0 ? rowAfter(rowsMjd[0] + Mjd.DAYS_PER_YEAR) : next;
    from = Math.max(0, from);
    to = Math.min(last, to);
    double share = from == to ? 0 : (mjd - rowsMjd[from]) / (rowsMjd[to] - rowsMjd[from]);
    return evaluatedMm(mjd) + (1 - share) * restMm(from) + share * restMm(to);
  }

  /**
   * Through the rows and the excluded values, upright at a step and close after an earthquake, but
   * broken across gaps.
   *
   * @param shown the ordinate, from an epoch and the trajectory there
   */
  Xy line(DoubleBinaryOperator shown) {
    double[] data =
        DoubleStream.concat(
                Arrays.stream(rowsMjd), excluded.stream().mapToDouble(ExcludedValue::mjd))
            .sorted()
            .toArray();
    double gapDays = track.gapDays();
    double[] epochs =
        DoubleStream.concat(
                Arrays.stream(data), bends().filter(mjd -> isSpanned(data, mjd, gapDays)))
            .sorted()
            .toArray();
    return Xy.of(
            epochs.length, i -> epochs[i], i -> shown.applyAsDouble(epochs[i], mmAt(epochs[i])))
        .brokenBefore(i -> epochs[i] - epochs[i - 1] > gapDays);
  }

  /** Without the sizes of its steps, a relaxation would be drawn through them askew. */
  private DoubleStream bends() {
    return !hasEvents
        ? DoubleStream.empty()
        : DoubleStream.concat(
            motions.steps().stream()
                .mapToDouble(step -> step.event().mjd())
                .flatMap(mjd -> DoubleStream.of(Math.nextDown(mjd), mjd)),
            motions.postSeismic().stream()
                .mapToDouble(PostSeismicTerm::eventMjd)
                .distinct()
                .flatMap(mjd -> Arrays.stream(DELAYS_DAYS).map(days -> mjd + days)));
  }

  private static boolean isSpanned(double[] data, double mjd, double gapDays) {
    int next = -Arrays.binarySearch(data, mjd) - 1;
    return next > 0 && next < data.length && data[next] - data[next - 1] <= gapDays;
  }

  private int rowAfter(double mjd) {
    int found = Arrays.binarySearch(rowsMjd, mjd);
    return found >= 0 ? found + 1 : -found - 1;
  }

  private double restMm(int row) {
    return track.trajectory().applyAsDouble(row) - evaluatedMm(rowsMjd[row]);
  }

  private double evaluatedMm(double mjd) {
    double sum = motions.mmAt(mjd);
    for (PeriodicTerm term : periodic) {
      double angle = 2 * Math.PI * (mjd - referenceMjd) / term.periodDays();
      sum += term.cosineMm() * Math.cos(angle) + term.sineMm() * Math.sin(angle);
    }
    return sum;
  }
}
