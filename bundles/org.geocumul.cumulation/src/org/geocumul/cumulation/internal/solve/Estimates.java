package org.geocumul.cumulation.internal.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geocumul.api.Component;
import org.geocumul.api.DataSpan;
import org.geocumul.api.Ecef;
import org.geocumul.api.Enu;
import org.geocumul.api.Period;
import org.geocumul.api.result.FittedSeries;
import org.geocumul.api.result.Parameter;
import org.geocumul.api.result.PeriodicCovariance;
import org.geocumul.api.result.PeriodicTerm;
import org.geocumul.api.result.Position;
import org.geocumul.api.result.SolutionCovariance;
import org.geocumul.api.result.Velocity;
import org.geocumul.cumulation.prepared.PreparedSeries;
import org.geocumul.cumulation.prepared.PreparedStation;
import org.geocumul.cumulation.prepared.SeriesRows;
import org.geocumul.frames.LocalFrame;

/** The solved parts, seen station by station. */
final class Estimates {
  private record Place(Part part, PartResult result, int index) {}

  private final Systems systems;
  private final Map<PreparedSeries, Place> places = new HashMap<>();
  private final Map<Parameter, Double> values = new HashMap<>();
  private final SolutionCovariance covariance;

  Estimates(Systems systems, List<PartResult> results) {
    this.systems = systems;
    List<SolutionCovariance.Block> blocks = new ArrayList<>();
    for (int p = 0; p < results.size(); p++) {
      List<PreparedSeries> wanted = systems.parts().get(p).wanted();
      List<Parameter> parameters = new ArrayList<>();
      for (int i = 0; i < wanted.size(); i++) {
        places.put(wanted.get(i), new Place(systems.parts().get(p), results.get(p), i));
        double[] solved = results.get(p).parameters(i);
        for (Segments.Quantity quantity :
            systems.segmentsOf(wanted.get(i).station().id()).quantities(wanted.get(i))) {
          parameters.add(quantity.parameter());
          values.put(
              quantity.parameter(),
              quantity.terms().entrySet().stream()
                  .mapToDouble(term -> term.getValue() * solved[term.getKey()])
                  .sum());
        }
      }
      blocks.add(new SolutionCovariance.Block(parameters, results.get(p).covariance()));
    }
    covariance = new SolutionCovariance(blocks);
  }

  SolutionCovariance covariance() {
    return covariance;
  }

  double[] parameters(PreparedSeries series) {
    return placeOf(series).result.parameters(placeOf(series).index);
  }

  Stream<Velocity> velocities(PreparedStation station) {
    return systems.segmentsOf(station.id()).velocities().stream()
        .map(
            segment -> {
              Function<Component, Parameter> of =
                  component ->
                      new Parameter(
                          Parameter.Kind.VELOCITY, station.id(), segment.number(), component);
              Enu sigma = sigmas(of);
              double correlation =
                  Double.isNaN(sigma.east() + sigma.north())
                      ? Double.NaN
                      : covariance.get(of.apply(Component.EAST), of.apply(Component.NORTH))
                          / (sigma.east() * sigma.north());
              return new Velocity(
                  station.station(),
                  segment.number(),
                  segment.startMjd(),
                  segment.endMjd(),
                  values(of),
                  sigma,
                  correlation);
            });
  }

  Stream<Position> positions(PreparedStation station) {
    return systems.segmentsOf(station.id()).positions().stream()
        .map(
            segment -> {
              Function<Component, Parameter> of =
                  component ->
                      new Parameter(
                          Parameter.Kind.POSITION, station.id(), segment.number(), component);
              Enu displacement = values(of);
              Ecef absolute =
                  station
                      .sampled()
                      .rows()
                      .origin()
                      .filter(
                          origin ->
                              segment.withinMjd().size() == 3 && station.station().isLocated())
                      .map(
                          origin ->
                              LocalFrame.at(station.station()).displaced(origin, displacement))
                      .orElse(null);
              return new Position(
                  station.station(),
                  segment.number(),
                  segment.velocityNumber(),
                  segment.startMjd(),
                  segment.endMjd(),
                  segment.meanMjd(),
                  segment.velocityNumber() > 0
                      ? systems.network().referenceMjd()
                      : segment.meanMjd(),
                  displacement,
                  sigmas(of),
                  absolute);
            });
  }

  Stream<PeriodicTerm> periodicTerms(PreparedSeries series) {
    double[] solved = parameters(series);
    List<Period> periods = series.trajectory().periods();
    return IntStream.range(0, periods.size())
        .mapToObj(
            k -> {
              int cosine = series.trajectory().cosineColumn(k);
              return new PeriodicTerm(
                  series.station().id(),
                  series.component(),
                  periods.get(k).days(),
                  solved[cosine],
                  solved[cosine + 1],
                  sigma(periodicCovariance(series, 2 * k, series, 2 * k)),
                  sigma(periodicCovariance(series, 2 * k + 1, series, 2 * k + 1)));
            });
  }

  PeriodicCovariance periodicCovariance(PreparedStation station) {
    DoubleStream.Builder triangle = DoubleStream.builder();
    List<PreparedSeries> all = station.series();
    for (int i = 0; i < all.size(); i++) {
      for (int row = 0; row < periodicCount(all.get(i)); row++) {
        for (int j = 0; j <= i; j++) {
          for (int column = 0; column < (j < i ? periodicCount(all.get(j)) : row + 1); column++) {
            triangle.add(periodicCovariance(all.get(i), row, all.get(j), column));
          }
        }
      }
    }
    return new PeriodicCovariance(
        all.stream().flatMap(this::periodicTerms).toList(), triangle.build().toArray());
  }

  /** The indices count a series' cosines and sines. */
  private double periodicCovariance(
      PreparedSeries first, int row, PreparedSeries second, int column) {
    Place place = placeOf(first);
    double[] rows = place.result.periodicCovariance(place.index);
    int at = row * (rows.length / periodicCount(first)) + column;
    for (PreparedSeries other : place.part.wantedOf(first.station().id())) {
      if (other.equals(second)) {
        return rows[at];
      }
      at += periodicCount(other);
    }
    return 0;
  }

  private static int periodicCount(PreparedSeries series) {
    return 2 * series.trajectory().periods().size();
  }

  /** An input row that is itself a day's or a week's solution stands for all of its data. */
  DataSpan dataSpan(Position position) {
    String id = position.station().id();
    DataSpan epochs = systems.segmentsOf(id).positions().get(position.segment() - 1).inputEpochs();
    List<DataSpan> stated = systems.network().catalogues().dataSpans().getOrDefault(id, List.of());
    return new DataSpan(
        spanAround(epochs.startMjd(), stated).startMjd(),
        spanAround(epochs.endMjd(), stated).endMjd());
  }

  /** Of arcs that overlap, the one that is centred on the epoch. */
  private static DataSpan spanAround(double mjd, List<DataSpan> stated) {
    return stated.stream()
        .filter(span -> span.startMjd() <= mjd && mjd <= span.endMjd())
        .min(
            Comparator.comparingDouble(span -> Math.abs(span.startMjd() + span.endMjd() - 2 * mjd)))
        .orElse(new DataSpan(mjd, mjd));
  }

  FittedSeries fitted(PreparedSeries series) {
    Place place = placeOf(series);
    String id = series.station().id();
    double scale = systems.noise().model().white().scale(systems.noise().placeOf(series));
    double[] solved = parameters(series);
    double[] shifts = place.result.frameShiftMm(place.index);
    double[] postSeismic =
        column(
            series,
            row ->
                systems
                    .network()
                    .postSeismic()
                    .displacementMm(id, series.component(), series.mjd(row)));
    return new FittedSeries(
        id,
        series.component(),
        column(series, series::mjd),
        column(
            series,
            row -> series.valueMm(row) + postSeismic[row] - (shifts.length == 0 ? 0 : shifts[row])),
        column(series, row -> scale * series.formalSigmaMm(row)),
        column(
            series, row -> series.trajectory().valueAt(series.mjd(row), solved) + postSeismic[row]),
        place.result.colouredMm(place.index));
  }

  private static double[] column(PreparedSeries series, IntToDoubleFunction value) {
    return IntStream.range(0, series.size()).mapToDouble(value).toArray();
  }

  private Enu values(Function<Component, Parameter> of) {
    return SeriesRows.enu(component -> values.getOrDefault(of.apply(component), Double.NaN));
  }

  private Enu sigmas(Function<Component, Parameter> of) {
    return SeriesRows.enu(
        component ->
            covariance.has(of.apply(component))
                ? sigma(covariance.get(of.apply(component), of.apply(component)))
                : Double.NaN);
  }

  /** A quantity that the datum fixes has a variance of zero, give or take rounding. */
  private static double sigma(double variance) {
    return Math.sqrt(Math.max(0, variance));
  }

  private Place placeOf(PreparedSeries series) {
    return Objects.requireNonNull(places.get(series));
  }
}
