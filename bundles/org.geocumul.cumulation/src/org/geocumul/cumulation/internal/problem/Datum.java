package org.geocumul.cumulation.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import org.geocumul.api.Mjd;
import org.geocumul.api.Notice;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.geocumul.cumulation.prepared.PreparedSeries;
import org.geocumul.cumulation.prepared.PreparedStation;
import org.geocumul.cumulation.trajectory.Harmonic;
import org.geocumul.cumulation.trajectory.Term;
import org.geocumul.solver.Condition;
import org.geocumul.solver.LinearForm;

/**
 * What fixes a stack whose epochs each have their own frame: minimum constraints Σ G′ (x − x_ref) =
 * 0 over the datum stations, or internal constraints Σ φ(t) θ(t) = 0.
 */
public final class Datum {

  private final PreparedNetwork network;
  private final int parameters;
  private final List<DatumStation> stations;
  private final DatumStations choice;

  /** Each list asks that its quantities show no net transformation from their targets. */
  private final List<List<DatumStation.Anchor>> minimum = new ArrayList<>();

  /** The functions φ of the MJD. */
  private final List<DoubleUnaryOperator> internal = new ArrayList<>();

  Datum(PreparedNetwork network, Map<String, Segments> segments) {
    this.network = network;
    parameters = network.helmertParameters();
    choice = new DatumStations(network, segments);
    stations = choice.chosen();
    if (parameters > 0) {
      fixLines();
      network.series().stream()
          .flatMap(series -> sharedTerms(series).stream())
          .distinct()
          .forEach(this::fix);
    }
  }

  public List<String> stationIds() {
    return stations.stream().map(one -> one.station().id()).toList();
  }

  public List<Notice> warnings(Function<PreparedSeries, double[]> solved) {
    return choice.warnings(solved);
  }

  public String description() {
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
                + (network.series().stream()
                            .map(series -> series.trajectory().termsOf(Harmonic.class))
                            .distinct()
                            .count()
                        > 1
                    ? "; no net motion of the stations at the periods that some series lack"
                    : ""));
  }

  /** The series whose positions minimum constraints hold; none under internal constraints. */
  List<PreparedSeries> anchoredSeries() {
    return parameters == 0
        ? List.of()
        : stations.stream().flatMap(one -> one.station().series().stream()).toList();
  }

  List<Condition> conditions(Subnetwork subnet) {
    List<Condition> conditions = new ArrayList<>();
    for (List<DatumStation.Anchor> anchors : minimum) {
      for (int j = 0; j < parameters; j++) {
        List<LinearForm> forms = new ArrayList<>();
        double value = 0;
        for (DatumStation.Anchor anchor : anchors) {
          double partial = network.helmertPartials(anchor.series())[j];
          forms.add(subnet.inProblem(anchor.series(), anchor.form()).times(partial));
          value += partial * anchor.target();
        }
        conditions.add(Condition.exact(LinearForm.sum(forms), value));
      }
    }
    return conditions;
  }

  List<double[]> epochConditions(double[] epochsMjd) {
    return internal.stream().map(phi -> Arrays.stream(epochsMjd).map(phi).toArray()).toList();
  }

  private void fixLines() {
    if (stations.isEmpty()) {
      internal.add(mjd -> 1);
    } else {
      minimum.add(stations.stream().flatMap(DatumStation::positions).toList());
    }
    if (network.hasVelocities() && choice.hasVelocities()) {
      minimum.add(stations.stream().flatMap(DatumStation::velocities).toList());
    } else if (network.hasVelocities()) {
      // About the mean epoch, so that it asks for no trend whatever the mean of θ is.
      double mean = meanOverEpochs(mjd -> mjd);
      internal.add(mjd -> (mjd - mean) / Mjd.DAYS_PER_YEAR);
    }
  }

  /**
   * A term is a defect of the datum only if every series has it. Otherwise an internal constraint
   * would push the inputs' frames into the series that lack it, so the stations carry the
   * condition.
   */
  private void fix(Term term) {
    Predicate<PreparedSeries> has = series -> series.trajectory().otherTerms().contains(term);
    Predicate<PreparedStation> carries = one -> one.series().stream().filter(has).count() == 3;
    List<PreparedStation> carriers =
        stations.stream().map(DatumStation::station).filter(carries).toList();
    boolean everywhere = network.series().stream().allMatch(has);
    if (carriers.size() < choice.fewest() && !everywhere) {
      carriers = network.members().stream().filter(carries).toList();
    }
    int count = term.unknowns().size();
    for (int k = 0; k < count; k++) {
      int unknown = k;
      if (carriers.size() >= choice.fewest()) {
        minimum.add(
            carriers.stream()
                .flatMap(station -> station.series().stream())
                .map(series -> atZero(series, term, unknown))
                .toList());
      } else if (everywhere) {
        DoubleUnaryOperator shape =
            mjd -> {
              double[] partials = new double[count];
              term.partials(mjd, partials, 0);
              return partials[unknown];
            };
        double mean = stations.isEmpty() ? 0 : meanOverEpochs(shape);
        internal.add(shape.andThen(value -> value - mean));
      }
    }
  }

  private double meanOverEpochs(DoubleUnaryOperator function) {
    return Arrays.stream(network.epochsMjd()).map(function).average().orElseThrow();
  }

  private static DatumStation.Anchor atZero(PreparedSeries series, Term term, int unknown) {
    return new DatumStation.Anchor(
        series, LinearForm.of(series.trajectory().column(term, unknown)), 0);
  }

  private static List<Term> sharedTerms(PreparedSeries series) {
    return series.trajectory().otherTerms().stream().filter(Term::needsDatum).toList();
  }
}
