package org.geocumul.cumulation.internal.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geocumul.api.Component;
import org.geocumul.api.DataSpan;
import org.geocumul.api.Ecef;
import org.geocumul.api.Enu;
import org.geocumul.api.Station;
import org.geocumul.api.StationSeries;
import org.geocumul.api.matrix.PackedTriangle;
import org.geocumul.api.result.ExcludedValue;
import org.geocumul.api.result.FittedSeries;
import org.geocumul.api.result.HelmertEstimate;
import org.geocumul.api.result.Parameter;
import org.geocumul.api.result.PeriodicCovariance;
import org.geocumul.api.result.PeriodicTerm;
import org.geocumul.api.result.Position;
import org.geocumul.api.result.SolutionCovariance;
import org.geocumul.api.result.TermEstimate;
import org.geocumul.api.result.Velocity;
import org.geocumul.cumulation.internal.problem.Formulation;
import org.geocumul.cumulation.internal.problem.Segments;
import org.geocumul.cumulation.internal.problem.Subnetwork;
import org.geocumul.cumulation.internal.problem.WalkLevel;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.geocumul.cumulation.prepared.PreparedSeries;
import org.geocumul.cumulation.prepared.PreparedStation;
import org.geocumul.cumulation.prepared.SeriesRows;
import org.geocumul.cumulation.trajectory.Harmonic;
import org.geocumul.cumulation.trajectory.Relaxation;
import org.geocumul.cumulation.trajectory.Term;
import org.geocumul.frames.LocalFrame;
import org.geocumul.solver.LinearForm;

/** The solved subnetworks, seen station by station. */
final class Estimates {

  /** {@code first} is where the series' parameters start in its station's covariance. */
  private record Solved(
      double[] parameters, double[] colouredMm, double[] stationCovariance, int first) {}

  /** One unknown of one series. */
  private record Column(Solved series, int index) {
    double value() {
      return series.parameters[index];
    }

    /** Within a station; zero between series that were solved apart. */
    double covariance(Column other) {
      double[] triangle = series.stationCovariance;
      return triangle == other.series.stationCovariance
          ? triangle[PackedTriangle.index(series.first + index, other.series.first + other.index)]
          : 0;
    }

    double sigma() {
      return Estimates.sigma(covariance(this));
    }
  }

  private final Formulation formulation;
  private final IdentityHashMap<PreparedSeries, Solved> solved = new IdentityHashMap<>();
  private final Map<Parameter, Double> values = new HashMap<>();
  private final SolutionCovariance covariance;
  private final HelmertSeries helmert;

  Estimates(Formulation formulation, List<SubnetworkResult> results) {
    this.formulation = formulation;
    List<Subnetwork> subnetworks = formulation.partition().subnetworks();
    covariance =
        new SolutionCovariance(
            IntStream.range(0, results.size())
                .mapToObj(i -> take(subnetworks.get(i), results.get(i)))
                .toList());
    // With Helmert parameters there is one subnetwork only.
    helmert =
        new HelmertSeries(
            formulation.network(),
            subnetworks.get(0),
            results.get(0),
            formulation.level(subnetworks.get(0)));
  }

  private SolutionCovariance.Block take(Subnetwork subnet, SubnetworkResult result) {
    List<Parameter> parameters = new ArrayList<>();
    IntStream.Builder members = IntStream.builder();
    List<int[]> stations = subnet.wantedStations();
    int next = 0;
    for (int station = 0; station < stations.size(); station++) {
      int first = 0;
      for (int member : stations.get(station)) {
        PreparedSeries series = subnet.members().get(member);
        Solved one =
            new Solved(
                result.parameters()[next],
                result.colouredMm()[next],
                result.stationCovariances()[station],
                first);
        solved.put(series, one);
        for (Segments.Quantity quantity :
            formulation.segmentsOf(series.station()).quantities(series)) {
          parameters.add(quantity.parameter());
          members.add(quantity.parameter().kind() == Parameter.Kind.POSITION ? member : -1);
          values.put(quantity.parameter(), quantity.form().valueAt(one.parameters));
        }
        first += subnet.index().series(member).parameterCount();
        next++;
      }
    }
    return new SolutionCovariance.Block(
        parameters,
        withoutLevel(result.covariance(), members.build().toArray(), formulation.level(subnet)));
  }

  /** {@code members} has the series of each position, and is negative for a velocity. */
  private static double[] withoutLevel(double[] triangle, int[] members, WalkLevel level) {
    return PackedTriangle.of(
        members.length,
        (a, b) ->
            triangle[PackedTriangle.index(a, b)]
                - (members[a] < 0 || members[b] < 0
                    ? 0
                    : level.inPositionsMm2(members[a], members[b])));
  }

  List<HelmertEstimate> helmert() {
    return helmert.estimates();
  }

  SolutionCovariance covariance() {
    return covariance;
  }

  double[] parameters(PreparedSeries series) {
    return solved(series).parameters;
  }

  /** Of a form on the parameters of one series' solved trajectory, which must not be a position. */
  double variance(PreparedSeries series, LinearForm form) {
    Solved one = solved(series);
    return form.covariance(form, (a, b) -> new Column(one, a).covariance(new Column(one, b)));
  }

  Stream<Velocity> velocities(PreparedStation station) {
    return formulation.segmentsOf(station.station()).velocities().stream()
        .map(segment -> velocity(station.station(), segment));
  }

  private Velocity velocity(Station station, Segments.Segment segment) {
    Function<Component, Parameter> of =
        component ->
            new Parameter(Parameter.Kind.VELOCITY, station.id(), segment.number(), component);
    Enu sigma = sigmas(of);
    double correlation =
        Double.isNaN(sigma.east() + sigma.north())
            ? Double.NaN
            : covariance.get(of.apply(Component.EAST), of.apply(Component.NORTH))
                / (sigma.east() * sigma.north());
    return new Velocity(
        station,
        segment.number(),
        segment.startMjd(),
        segment.endMjd(),
        values(of),
        sigma,
        correlation);
  }

  Stream<Position> positions(PreparedStation station) {
    return formulation.segmentsOf(station.station()).positions().stream()
        .map(segment -> position(station.sampled().rows(), segment));
  }

  private Position position(StationSeries rows, Segments.Segment segment) {
    Station station = rows.station();
    Function<Component, Parameter> of =
        component ->
            new Parameter(Parameter.Kind.POSITION, station.id(), segment.number(), component);
    Enu displacement = values(of);
    Ecef absolute =
        rows.origin()
            .filter(origin -> segment.withinMjd().size() == 3 && station.isLocated())
            .map(origin -> LocalFrame.at(station).displaced(origin, displacement))
            .orElse(null);
    return new Position(
        station,
        segment.number(),
        segment.velocityNumber(),
        segment.startMjd(),
        segment.endMjd(),
        segment.meanMjd(),
        segment.velocityNumber() > 0 ? formulation.network().referenceMjd() : segment.meanMjd(),
        displacement,
        sigmas(of),
        absolute);
  }

  Stream<TermEstimate> termEstimates(PreparedSeries series) {
    Stream.Builder<TermEstimate> estimates = Stream.builder();
    for (Term term : series.trajectory().otherTerms()) {
      // Periodic terms and relaxations have lists of their own.
      List<Term.Unknown> unknowns =
          term instanceof Harmonic || term instanceof Relaxation ? List.of() : term.unknowns();
      for (int k = 0; k < unknowns.size(); k++) {
        Column column = column(series, term, k);
        estimates.add(
            new TermEstimate(
                series.station().id(),
                series.component(),
                unknowns.get(k).name(),
                unknowns.get(k).unit(),
                column.value(),
                column.sigma()));
      }
    }
    return estimates.build();
  }

  /** With the terms themselves. */
  PeriodicCovariance periodicCovariance(PreparedStation station) {
    List<PeriodicTerm> terms = new ArrayList<>();
    List<Column> columns = new ArrayList<>();
    for (PreparedSeries series : station.series()) {
      for (Term term : series.trajectory().otherTerms()) {
        if (term instanceof Harmonic harmonic) {
          Column cosine = column(series, term, Harmonic.COSINE);
          Column sine = column(series, term, Harmonic.SINE);
          columns.addAll(List.of(cosine, sine));
          terms.add(
              new PeriodicTerm(
                  station.id(),
                  series.component(),
                  harmonic.periodDays(),
                  cosine.value(),
                  sine.value(),
                  cosine.sigma(),
                  sine.sigma()));
        }
      }
    }
    return new PeriodicCovariance(
        terms,
        PackedTriangle.of(columns.size(), (a, b) -> columns.get(a).covariance(columns.get(b))));
  }

  /** An input row that is itself a day's or a week's solution stands for all of its data. */
  DataSpan dataSpan(Position position) {
    String id = position.station().id();
    DataSpan epochs =
        formulation
            .segmentsOf(position.station())
            .positions()
            .get(position.segment() - 1)
            .inputEpochs();
    List<DataSpan> stated =
        formulation.network().catalogues().dataSpans().getOrDefault(id, List.of());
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
    double[] parameters = parameters(series);
    double[] shifts = helmert.shiftsMm(series);
    return new FittedSeries(
        series.station().id(),
        series.component(),
        series.mjd(),
        series.byRow(row -> series.observedMm(row) - shifts[row]),
        formulation.noise().whiteSigmasMm(series),
        series.byRow(row -> series.trajectoryMm(series.mjd(row), parameters)),
        solved(series).colouredMm);
  }

  /** In the frame of the fitted series. */
  List<ExcludedValue> excluded(PreparedSeries series) {
    PreparedNetwork network = formulation.network();
    String id = series.station().id();
    LongToDoubleFunction shift = helmert.shiftBySlot(series);
    List<ExcludedValue> values = new ArrayList<>();
    for (StationSeries rows : network.excluded()) {
      for (int row = 0; rows.station().id().equals(id) && row < rows.size(); row++) {
        double mjd = rows.mjd(row);
        double mm = rows.displacementMm(row, series.component());
        if (Double.isFinite(mm)) {
          values.add(
              new ExcludedValue(
                  id, series.component(), mjd, mm - shift.applyAsDouble(network.grid().slot(mjd))));
        }
      }
    }
    return values;
  }

  private Column column(PreparedSeries series, Term term, int unknown) {
    return new Column(solved(series), series.trajectory().column(term, unknown));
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
  static double sigma(double variance) {
    return Math.sqrt(Math.max(0, variance));
  }

  private Solved solved(PreparedSeries series) {
    return Objects.requireNonNull(solved.get(series));
  }
}
