package org.geocumul.cumulation.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.geocumul.api.Mjd;
import org.geocumul.api.Period;
import org.geocumul.api.Warning;
import org.geocumul.cumulation.internal.prepare.PreparedNetwork;
import org.geocumul.cumulation.internal.prepare.PreparedSeries;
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

  List<Warning> warnings(Function<PreparedSeries, double[]> solved) {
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
                    + (network.account().hasVelocities() && !choice.hasVelocities()
                        ? "; internal constraints on their rates"
                        : ""))
        .orElse("internal constraints" + on);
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
          DatumStation::positionTerms,
          (station, series) -> station.referenceMm(series.component()),
          conditions);
    }
    if (network.account().hasVelocities() && choice.hasVelocities()) {
      addConditions(
          part,
          stations,
          (station, series) -> Map.of(station.velocityColumn(series), 1.0),
          (station, series) -> station.reference().velocityMmYr().get(series.component()),
          conditions);
    } else if (network.account().hasVelocities()) {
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

  /** No net seasonal motion of the datum stations; with too few of them, none in θ. */
  private void constrainPeriod(
      Period period,
      Part part,
      List<Constraints.Condition> conditions,
      List<DoubleUnaryOperator> internal) {
    double referenceMjd = network.account().referenceMjd();
    List<DatumStation> having =
        stations.stream()
            .filter(
                one ->
                    one.station().series().stream()
                        .allMatch(series -> series.trajectory().periods().contains(period)))
            .toList();
    for (int phase = 0; phase < 2; phase++) {
      int sine = phase;
      if (having.size() >= choice.fewest()) {
        addConditions(
            part,
            having,
            (station, series) ->
                Map.of(
                    series.trajectory().cosineColumn(series.trajectory().periods().indexOf(period))
                        + sine,
                    1.0),
            (station, series) -> 0,
            conditions);
      } else {
        double mean =
            stations.isEmpty()
                ? 0
                : Arrays.stream(network.epochsMjd())
                    .map(wave(period, sine, referenceMjd))
                    .average()
                    .orElseThrow();
        internal.add(wave(period, sine, referenceMjd).andThen(value -> value - mean));
      }
    }
  }

  private interface Value {
    double of(DatumStation station, PreparedSeries series);
  }

  private interface Terms {
    Map<Integer, Double> of(DatumStation station, PreparedSeries series);
  }

  private void addConditions(
      Part part,
      List<DatumStation> over,
      Terms terms,
      Value target,
      List<Constraints.Condition> into) {
    for (int j = 0; j < parameters; j++) {
      Map<Integer, Double> coefficients = new TreeMap<>();
      double value = 0;
      for (DatumStation station : over) {
        for (PreparedSeries series : station.station().series()) {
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
