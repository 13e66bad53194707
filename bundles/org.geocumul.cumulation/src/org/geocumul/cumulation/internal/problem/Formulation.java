package org.geocumul.cumulation.internal.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geocumul.api.Station;
import org.geocumul.cumulation.engine.FittedNoise;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.geocumul.cumulation.prepared.PreparedSeries;
import org.geocumul.cumulation.prepared.PreparedStation;
import org.geocumul.solver.Condition;
import org.geocumul.solver.Problem;
import org.geocumul.solver.ValueIndex;

/** A prepared network under a noise model, stated as one problem for each of its subnetworks. */
public record Formulation(
    PreparedNetwork network,
    FittedNoise noise,
    Map<String, Segments> segments,
    Ties ties,
    Datum datum,
    Partition partition) {

  public static Formulation of(PreparedNetwork network, FittedNoise noise) {
    Ties ties = new Ties(network);
    Map<String, Segments> segments =
        network.members().stream()
            .collect(
                Collectors.toMap(PreparedStation::id, station -> Segments.of(station, network)));
    Datum datum = new Datum(network, segments);
    return new Formulation(
        network,
        noise,
        segments,
        ties,
        datum,
        Partition.of(network, ties, Partition.linksOf(network, noise)));
  }

  public Segments segmentsOf(Station station) {
    return Objects.requireNonNull(segments.get(station.id()));
  }

  public WalkLevel level(Subnetwork subnet) {
    return new WalkLevel(network, noise, datum, subnet);
  }

  public Problem.Shape shape(Subnetwork subnet) {
    return new Problem.Shape(
        subnet.index(), noise.layersOver(subnet.members()).size(), network.helmertParameters());
  }

  /** It copies the values and the noise, so make it only when it is to be solved. */
  public Problem problem(Subnetwork subnet) {
    ValueIndex index = subnet.index();
    double[] values = new double[index.count()];
    List<Condition> conditions = new ArrayList<>(ties.conditions(subnet));
    conditions.addAll(datum.conditions(subnet));
    for (PreparedSeries series : subnet.members()) {
      int place = subnet.placeOf(series);
      for (int row = 0; row < series.size(); row++) {
        values[index.of(place, row)] = series.valueMm(row);
      }
      for (Condition prior : series.solvedTrajectory().priors()) {
        conditions.add(prior.on(subnet.inProblem(series, prior.form())));
      }
    }
    double[] epochsMjd =
        IntStream.range(0, index.epochCount())
            .mapToLong(subnet::slot)
            .mapToDouble(network.grid()::mjd)
            .toArray();
    SubnetworkNoise own = new SubnetworkNoise(subnet, noise);
    return new Problem(
        epochsMjd,
        index,
        values,
        subnet.members().stream().map(network::helmertPartials).toArray(double[][]::new),
        own.layers(),
        own.white(network),
        conditions,
        datum.epochConditions(epochsMjd));
  }
}
