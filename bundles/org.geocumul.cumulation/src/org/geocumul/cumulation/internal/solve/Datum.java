package org.geocumul.cumulation.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import org.geocumul.api.Mjd;
import org.geocumul.api.Notice;
import org.geocumul.api.Period;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.geocumul.cumulation.prepared.PreparedSeries;
import org.geocumul.cumulation.prepared.PreparedStation;
import org.geocumul.frames.HelmertPartials;
import org.geocumul.solver.Constraints;

/**
 * What fixes a stack whose epochs each have their own frame: minimum constraints Σ G′ (x − x_ref) =
 * 0 over the datum stations, or internal constraints Σ φ(t) θ(t) = 0.
 */
final class Datum {

  private final PreparedNetwork network;
  private final int parameters;
  private final List<DatumStation> stations;
  private final DatumStations choice;

  Datum(PreparedNetwork network, Map<String, Segments> segments) {
    this.network = network;
    parameters = HelmertPartials.count(network.settings().helmert());
    choice = new DatumStations(network, segments);
    stations = choice.chosen();
  }

  List<String> stationIds() {
    return stations.stream().map(one -> one.station().id()).toList();
  }

  List<Notice> warnings(Function<PreparedSeries, double[]> solved) {
    return choice.warnings(solved);
  }

  String description() {
    if (parameters == 0) {
      return "that of the inputs: no Helmert parameters were estimated";
    }
    String on =
        " on "
            + (parameters == 3
                ? "translation"
                : parameters == 6 ? "translation and rotation" : "translation, rotation and scale");
    return network
        .catalogues()
        .reference()
        .map(
            frame ->
                "minimum constraints"
                    + on
                    + ", to "
                    + frame.name()
                    + " over "
                    + stations.size()
                    + " stations"
                    + (network.hasVelocities() && !choice.hasVelocities()
                        ? "; internal constraints on their rates"
                        : ""))
        .orElse(
            "internal constraints"
                + on
                + (someSeriesLackAPeriod()
                    ? "; no net motion of the stations at the periods that some series lack"
                    : ""));
  }

  Constraints constraints(Part part, List<Constraints.Condition> ties) {
    List<Constraints.Condition> conditions = new ArrayList<>(ties);
    List<DoubleUnaryOperator> internal = new ArrayList<>();
    if (parameters == 0) {
      return new Constraints(conditions, internal);
    }

    if (stations.isEmpty()) {
      internal.add(mjd -> 1);
    } else {
      addConditions(
          part,
          stations,
          DatumStation::station,
          DatumStation::positionTerms,
          (station, series) -> station.referenceMm(series.component()),
          conditions);
    }
    if (network.hasVelocities() && choice.hasVelocities()) {
      addConditions(
          part,
          stations,
          DatumStation::station,
          (station, series) -> Map.of(station.velocityColumn(series), 1.0),
          (station, series) -> station.reference().velocityMmYr().get(series.component()),
          conditions);
    } else if (network.hasVelocities()) {
      // About the mean epoch, so that it asks for no trend whatever the mean of θ is.
      double mean = Arrays.stream(network.epochsMjd()).average().orElseThrow();
      internal.add(mjd -> (mjd - mean) / Mjd.DAYS_PER_YEAR);
    }
    network.series().stream()
        .flatMap(series -> series.trajectory().periods().stream())
        .distinct()
        .forEach(period -> constrainPeriod(period, part, conditions, internal));
    return new Constraints(conditions, internal);
  }

  /**
   * A period is a defect of the datum only if every series has it. Otherwise an internal constraint
   * would push the inputs' frames into the series that lack it, so the stations carry the
   * condition.
   */
  private void constrainPeriod(
      Period period,
      Part part,
      List<Constraints.Condition> conditions,
      List<DoubleUnaryOperator> internal) {
    Predicate<PreparedSeries> has = series -> series.trajectory().periods().contains(period);
    List<PreparedStation> carriers =
        stations.stream()
            .map(DatumStation::station)
            .filter(one -> one.series().stream().allMatch(has))
            .toList();
    boolean everywhere = network.series().stream().allMatch(has);
    if (carriers.size() < choice.fewest() && !everywhere) {
      carriers =
          network.members().stream()
              .filter(one -> one.series().stream().filter(has).count() == 3)
              .toList();
    }
    for (int phase = 0; phase < 2; phase++) {
      int sine = phase;
      if (carriers.size() >= choice.fewest()) {
        addConditions(
            part,
            carriers,
            Function.identity(),
            (station, series) ->
                Map.of(
                    series.trajectory().cosineColumn(series.trajectory().periods().indexOf(period))
                        + sine,
                    1.0),
            (station, series) -> 0,
            conditions);
      } else if (everywhere) {
        DoubleUnaryOperator wave = wave(period, sine, network.referenceMjd());
        double mean =
            stations.isEmpty()
                ? 0
                : Arrays.stream(network.epochsMjd()).map(wave).average().orElseThrow();
        internal.add(wave.andThen(value -> value - mean));
      }
    }
  }

  private boolean someSeriesLackAPeriod() {
    return network.series().stream().map(series -> series.trajectory().periods()).distinct().count()
        > 1;
  }

  private interface Value<S> {
    double of(S station, PreparedSeries series);
  }

  private interface Terms<S> {
    Map<Integer, Double> of(S station, PreparedSeries series);
  }

  private <S> void addConditions(
      Part part,
      List<S> over,
      Function<S, PreparedStation> stationOf,
      Terms<S> terms,
      Value<S> target,
      List<Constraints.Condition> into) {
    for (int j = 0; j < parameters; j++) {
      Map<Integer, Double> coefficients = new TreeMap<>();
      double value = 0;
      for (S station : over) {
        for (PreparedSeries series : stationOf.apply(station).series()) {
          double partial = HelmertPartials.of(series.station(), series.component())[j];
          terms
              .of(station, series)
              .forEach(
                  (column, factor) ->
                      coefficients.put(part.firstParameter(series) + column, partial * factor));
          value += partial * target.of(station, series);
        }
      }
      into.add(new Constraints.Condition(coefficients, value));
    }
  }

  private static DoubleUnaryOperator wave(Period period, int sine, double referenceMjd) {
    return mjd -> Math.cos(2 * Math.PI * (mjd - referenceMjd) / period.days() - sine * Math.PI / 2);
  }
}
