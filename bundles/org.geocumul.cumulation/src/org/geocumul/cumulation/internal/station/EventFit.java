package org.geocumul.cumulation.internal.station;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.geocumul.api.Event;

/** The fit of some events to a station's weeks. It is immutable, and shares its noise's thread. */
public final class EventFit {
  private final StationNoise noise;
  private final List<Event> events;

  /** By series. Column k is that of event k. */
  private final List<Basis> bases;

  /** By series, whitened. */
  private final List<double[]> residuals;

  private EventFit(
      StationNoise noise, List<Event> events, List<Basis> bases, List<double[]> residuals) {
    this.noise = noise;
    this.events = events;
    this.bases = bases;
    this.residuals = residuals;
  }

  /** Where events do the same to the rows, the first of them takes it all. */
  public static EventFit of(StationNoise noise, List<Event> events) {
    EventFit fit =
        new EventFit(
            noise,
            List.of(),
            Collections.nCopies(noise.series().size(), Basis.EMPTY),
            noise.series().stream().map(WhitenedSeries::reducedValues).toList());
    return fit.with(events);
  }

  public EventFit with(List<Event> more) {
    List<Basis> longer = new ArrayList<>(bases);
    List<double[]> left = residuals.stream().map(double[]::clone).toList();
    for (Event event : more) {
      List<WhitenedSeries.Reduced> columns = noise.columns(event);
      for (int i = 0; i < columns.size(); i++) {
        Basis basis = longer.get(i).with(columns.get(i).values(), columns.get(i).squares());
        double[] unit = basis.unit(basis.size() - 1);
        Sums.subtract(left.get(i), Sums.dot(unit, left.get(i)), unit);
        longer.set(i, basis);
      }
    }
    return new EventFit(
        noise, Stream.concat(events.stream(), more.stream()).toList(), longer, left);
  }

  public EventFit without(Predicate<Event> test) {
    return events.stream().noneMatch(test)
        ? this
        : of(noise, events.stream().filter(test.negate()).toList());
  }

  public StationNoise noise() {
    return noise;
  }

  public StationWeeks weeks() {
    return noise.data().weeks();
  }

  public List<Event> events() {
    return events;
  }

  public double chiSquare() {
    return residuals.stream().mapToDouble(one -> Sums.dot(one, one)).sum();
  }

  /** The drop in χ² that one more event would bring. */
  public double gain(Event event) {
    List<WhitenedSeries.Reduced> columns = noise.columns(event);
    double gain = 0;
    for (int i = 0; i < columns.size(); i++) {
      double[] column = columns.get(i).values();
      double left = Sums.dot(column, column);
      for (int k = 0; k < events.size(); k++) {
        left -= Math.pow(Sums.dot(column, bases.get(i).unit(k)), 2);
      }
      if (left > Basis.LEAST_SHARE * columns.get(i).squares()) {
        gain += Math.pow(Sums.dot(column, residuals.get(i)), 2) / left;
      }
    }
    return gain;
  }

  /** For each of its events, the rise in χ² without it. */
  public double[] losses() {
    double[] losses = new double[events.size()];
    for (int series = 0; series < bases.size(); series++) {
      double[] sizes = sizes(series);
      double[] variances = bases.get(series).variances();
      Arrays.setAll(
          losses, k -> losses[k] + (variances[k] > 0 ? sizes[k] * sizes[k] / variances[k] : 0));
    }
    return losses;
  }

  /** Of one of its events: in mm, or mm/yr for a change of velocity. */
  public double size(Event event, int series) {
    return sizes(series)[events.indexOf(event)];
  }

  /** The furthest that some of its events together take the station, in mm. */
  public double travelMm(List<Event> some) {
    double[] squares = new double[weeks().size()];
    for (int series = 0; series < bases.size(); series++) {
      double[] motion = motionMm(some, series);
      Arrays.setAll(squares, row -> squares[row] + motion[row] * motion[row]);
    }
    return Math.sqrt(Arrays.stream(squares).max().orElseThrow());
  }

  /** The values less the station's own trajectory; NaN where there is no value. */
  public double[] residualsMm(int series) {
    return noise
        .series()
        .get(series)
        .residualsMm(motionMm(events, series), noise.data().ownCount(series));
  }

  public Scan scan() {
    return new Scan(weeks(), noise.series(), bases, residuals);
  }

  private double[] motionMm(List<Event> some, int series) {
    double[] sizes = sizes(series);
    double[] motion = new double[weeks().size()];
    some.forEach(
        event ->
            Sums.subtract(motion, -sizes[events.indexOf(event)], Signal.of(event).on(weeks())));
    return motion;
  }

  private double[] sizes(int series) {
    Basis basis = bases.get(series);
    return basis.coefficients(basis.reduce(noise.series().get(series).reducedValues().clone()));
  }
}
