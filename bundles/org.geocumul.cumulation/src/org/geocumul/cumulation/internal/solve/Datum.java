package org.geocumul.cumulation.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geocumul.api.InputException;
import org.geocumul.api.Mjd;
import org.geocumul.api.Period;
import org.geocumul.api.ReferenceFrame;
import org.geocumul.api.Warning;
import org.geocumul.cumulation.internal.prepare.PreparedNetwork;
import org.geocumul.cumulation.internal.prepare.PreparedSeries;
import org.geocumul.cumulation.internal.prepare.Robust;
import org.geocumul.frames.HelmertPartials;
import org.geocumul.solver.Constraints;

/**
 * What fixes a stack whose epochs each have their own frame: minimum constraints Σ G′ (x − x_ref) =
 * 0 over the datum stations, or internal constraints Σ φ(t) θ(t) = 0.
 */
final class Datum {
  private static final double MISFIT_SIGMAS = 6;
  private static final double LEAST_MISFIT_MM = 10;
  private static final double LEAST_MISFIT_MM_YR = 2;

  private final PreparedNetwork network;
  private final int parameters;
  private final List<DatumStation> stations;
  private final List<Warning> warnings = new ArrayList<>();

  Datum(PreparedNetwork network, Map<String, Segments> segments) {
    this.network = network;
    parameters = HelmertPartials.count(network.settings().helmert());
    stations = network.reference().map(frame -> choose(frame, segments)).orElse(List.of());
  }

  List<String> stationIds() {
    return stations.stream().map(one -> one.station().id()).toList();
  }

  List<Warning> warnings() {
    return warnings;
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
                    + (network.account().hasVelocities() && !hasReferenceVelocities()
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
    if (network.account().hasVelocities() && hasReferenceVelocities()) {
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
      if (having.size() >= fewestStations()) {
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

  /** A datum station that disagrees with the reference pulls the whole frame. */
  List<Warning> misfits(Function<PreparedSeries, double[]> solved) {
    List<Warning> found =
        new ArrayList<>(
            misfits(
                "position",
                "mm",
                LEAST_MISFIT_MM,
                (station, series) ->
                    station.positionTerms(series).entrySet().stream()
                            .mapToDouble(
                                term -> term.getValue() * solved.apply(series)[term.getKey()])
                            .sum()
                        - station.referenceMm(series.component())));
    if (network.account().hasVelocities() && hasReferenceVelocities()) {
      found.addAll(
          misfits(
              "velocity",
              "mm/yr",
              LEAST_MISFIT_MM_YR,
              (station, series) ->
                  solved.apply(series)[station.velocityColumn(series)]
                      - station.reference().velocityMmYr().get(series.component())));
    }
    return found;
  }

  private List<Warning> misfits(String what, String unit, double least, Value difference) {
    double[] sizes =
        stations.stream()
            .mapToDouble(
                station ->
                    Math.sqrt(
                        station.station().series().stream()
                            .mapToDouble(series -> Math.pow(difference.of(station, series), 2))
                            .sum()))
            .toArray();
    if (sizes.length == 0) {
      return List.of();
    }
    double median = Robust.median(sizes);
    List<Warning> found =
        new ArrayList<>(
            List.of(
                Warning.note(
                    "",
                    String.format(
                        Locale.ROOT,
                        "The datum stations differ from the reference in %s by %.2f %s (median,"
                            + " three-dimensional).",
                        what,
                        median,
                        unit))));
    IntStream.range(0, sizes.length)
        .filter(i -> sizes[i] > Math.max(least, MISFIT_SIGMAS * median))
        .forEach(
            i ->
                found.add(
                    Warning.suspect(
                        stations.get(i).station().id(),
                        String.format(
                            Locale.ROOT,
                            "Its %s differs from the reference by %.1f %s, which pulls the whole"
                                + " frame. Leave it out of --datum-stations.",
                            what,
                            sizes[i],
                            unit))));
    return found;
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

  private boolean hasReferenceVelocities() {
    return !stations.isEmpty() && stations.stream().allMatch(DatumStation::hasReferenceVelocity);
  }

  private int fewestStations() {
    return parameters == 3 ? 1 : 3;
  }

  private List<DatumStation> choose(ReferenceFrame frame, Map<String, Segments> segments) {
    Map<String, List<ReferenceFrame.Segment>> references =
        frame.segments().stream().collect(Collectors.groupingBy(ReferenceFrame.Segment::station));
    Set<String> named =
        network.settings().datumStations().stream()
            .map(name -> name.toUpperCase(Locale.ROOT))
            .collect(Collectors.toCollection(TreeSet::new));
    // One epoch for all makes the conditions those of one transformation.
    double commonMjd = Arrays.stream(network.epochsMjd()).average().orElseThrow();
    List<DatumStation> matched =
        network.members().stream()
            .filter(
                station -> named.isEmpty() || named.contains(station.id().toUpperCase(Locale.ROOT)))
            .flatMap(
                station ->
                    DatumStation.match(
                        station,
                        Objects.requireNonNull(segments.get(station.id())),
                        references.getOrDefault(station.id(), List.of()))
                        .stream())
            .map(match -> network.account().hasVelocities() ? match.at(commonMjd) : match)
            .toList();
    List<DatumStation> chosen =
        matched.stream().anyMatch(DatumStation::hasReferenceVelocity)
            ? matched.stream().filter(DatumStation::hasReferenceVelocity).toList()
            : matched;
    chosen.forEach(station -> named.remove(station.station().id().toUpperCase(Locale.ROOT)));
    if (!named.isEmpty()) {
      warnings.add(
          Warning.caution(
              "",
              "These datum stations are not used, as the data and "
                  + frame.name()
                  + " have no common segment of them: "
                  + String.join(", ", named)
                  + "."));
    }
    if (chosen.size() < fewestStations()) {
      throw new InputException(
          "The datum needs "
              + fewestStations()
              + " stations with absolute coordinates that "
              + frame.name()
              + " also has at the same dates, and there are "
              + chosen.size()
              + ". Check --datum and --datum-stations, or use --datum internal.");
    }
    return chosen;
  }
}
