package org.geocumul.cumulation.internal.station;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.geocumul.api.Event;

/**
 * What a station's fits rest on: its weeks less the wild ones, and the terms that every fit has.
 */
public final class Observations {
  private final StationWeeks weeks;
  private final Whitener filter;

  /** By series, then row; NaN for a value that is left out. */
  private final List<double[]> whiteVariances;

  private final List<List<double[]>> own;
  private final List<List<double[]>> shared;

  private Observations(
      StationWeeks weeks,
      Whitener filter,
      List<double[]> whiteVariances,
      List<List<double[]>> own,
      List<List<double[]>> shared) {
    this.weeks = weeks;
    this.filter = filter;
    this.whiteVariances = whiteVariances;
    this.own = own;
    this.shared = shared;
  }

  /** Without the lone values that stand far from those around them. */
  public static Observations of(StationWeeks weeks) {
    List<double[]> variances = new ArrayList<>();
    for (int series = 0; series < weeks.seriesCount(); series++) {
      double[] kept = weeks.relativeVariances(series).clone();
      double[] sigmas = Roughness.sigmas(weeks, series);
      Arrays.setAll(kept, row -> sigmas[row] > Roughness.SPIKE_SIGMAS ? Double.NaN : kept[row]);
      variances.add(kept);
    }
    return new Observations(
        weeks,
        Whitener.on(IntStream.range(0, weeks.size()).mapToDouble(weeks::mjd).toArray()),
        variances,
        IntStream.range(0, weeks.seriesCount()).mapToObj(weeks::lastingColumns).toList(),
        Collections.nCopies(weeks.seriesCount(), List.of()));
  }

  public StationWeeks weeks() {
    return weeks;
  }

  /** Without the rows that any exclusion among some events covers. */
  public Observations without(List<Event> events) {
    return new Observations(
        weeks,
        filter,
        whiteVariances.stream().map(one -> masked(one, events)).toList(),
        own,
        shared);
  }

  /** With columns, by series, that follow the noise which the station shares with others. */
  public Observations sharing(List<List<double[]>> columns) {
    return new Observations(weeks, filter, whiteVariances, own, columns);
  }

  public boolean uses(int series, int row) {
    return !Double.isNaN(whiteVariances.get(series)[row]);
  }

  /** Whether any series does. */
  public boolean uses(int row) {
    return IntStream.range(0, weeks.seriesCount()).anyMatch(series -> uses(series, row));
  }

  /** How many more values than terms its poorest series has. */
  public int freedom() {
    return IntStream.range(0, own.size())
        .map(
            series ->
                (int) Arrays.stream(whiteVariances.get(series)).filter(Double::isFinite).count()
                    - own.get(series).size())
        .min()
        .orElseThrow();
  }

  /** The lasting terms that belong to the station's trajectory. They come first. */
  int ownCount(int series) {
    return own.get(series).size();
  }

  /** A series' fit with some events, for any colour of noise. */
  Function<Whitener.Redness, WhitenedSeries> fitting(int series, List<Event> events) {
    double[] variances = masked(whiteVariances.get(series), events);
    List<double[]> columns = lasting(series);
    events.stream()
        .filter(event -> event.kind() != Event.Kind.EXCLUSION)
        .forEach(event -> columns.add(Signal.of(event).on(weeks)));
    return redness ->
        new WhitenedSeries(filter.withNoise(redness, variances), weeks.valuesMm(series), columns);
  }

  WhitenedSeries whitened(int series, Whitener.Redness redness, double[] sigmas) {
    return new WhitenedSeries(
        filter.withNoise(redness, whiteVariances.get(series)).scaled(sigmas),
        weeks.valuesMm(series),
        lasting(series));
  }

  private List<double[]> lasting(int series) {
    List<double[]> columns = new ArrayList<>(own.get(series));
    columns.addAll(shared.get(series));
    return columns;
  }

  private double[] masked(double[] variances, List<Event> events) {
    double[] kept = variances.clone();
    for (Event event : events) {
      event
          .exclusion()
          .ifPresent(
              stretch ->
                  Arrays.fill(
                      kept,
                      weeks.rowFrom(stretch.fromMjd()),
                      weeks.rowFrom(stretch.toMjd()),
                      Double.NaN));
    }
    return kept;
  }
}
