package org.geocumul.cumulation.internal.solve;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.api.Station;
import org.geocumul.cumulation.engine.FittedNoise;
import org.geocumul.cumulation.internal.problem.Partition;
import org.geocumul.cumulation.internal.problem.Ties;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.geocumul.cumulation.prepared.PreparedSeries;
import org.geocumul.cumulation.prepared.PreparedStation;
import org.geocumul.frames.Grs80;
import org.geocumul.solver.Problem;
import org.geocumul.solver.Solver;

/** Tells the cost of a run before its noise is fitted, which on a large network takes minutes. */
public record CostCheck(PreparedNetwork network, Solver solver, int threads) {
  private static final int PILOT_STATIONS = 6;

  /** No model of ours has more, so a network that is small under this many needs no pilot. */
  private static final int MANY_LAYERS = 8;

  /**
   * {@code pilot} fits the model to a few series, which shows its layers and whether it links
   * stations.
   *
   * @return how many such solutions fit in memory at once
   */
  public int check(Function<List<PreparedSeries>, FittedNoise> pilot, Progress progress) {
    Ties ties = new Ties(network);
    Cost greatest = cost(ties, MANY_LAYERS, true);
    if (greatest.isSmall()) {
      return greatest.fittingAtOnce();
    }
    List<PreparedSeries> few = pilotSeries();
    FittedNoise noise = pilot.apply(few);
    Partition.Linked linked = Partition.linksOf(network, noise).among(few);
    boolean linksStations = false;
    for (int a = 0; a < few.size(); a++) {
      for (int b = 0; b < a; b++) {
        linksStations |= !few.get(a).sampled().equals(few.get(b).sampled()) && linked.test(a, b);
      }
    }
    Cost cost = cost(ties, layersInOneProblem(few, noise), linksStations);
    cost.requireFit(network.settings());
    if (!cost.isSmall()) {
      progress.announce(cost.announcement(network.settings()));
    }
    return cost.fittingAtOnce();
  }

  /**
   * A layer that only the vertical has costs the horizontal problem nothing, and the other way
   * round.
   */
  private int layersInOneProblem(List<PreparedSeries> series, FittedNoise noise) {
    boolean joint =
        network.settings().components() == Settings.Components.JOINT
            || network.helmertParameters() > 0;
    return series.stream()
        .collect(Collectors.partitioningBy(one -> joint || one.component().isHorizontal()))
        .values()
        .stream()
        .mapToInt(together -> noise.layersOver(together).size())
        .max()
        .orElse(0);
  }

  /** The longest series' station and those nearest to it. */
  private List<PreparedSeries> pilotSeries() {
    Station longest =
        Collections.max(network.series(), Comparator.comparingInt(PreparedSeries::size)).station();
    return network.members().stream()
        .sorted(
            Comparator.comparingDouble(
                one ->
                    longest.isLocated()
                        ? Grs80.distanceMetres(
                            Grs80.position(longest), Grs80.position(one.station()))
                        : 0))
        .limit(PILOT_STATIONS)
        .sorted(Comparator.comparing(PreparedStation::id))
        .flatMap(station -> station.series().stream())
        .toList();
  }

  private Cost cost(Ties ties, int layers, boolean linksStations) {
    Partition.Links links =
        series ->
            (a, b) -> linksStations || series.get(a).sampled().equals(series.get(b).sampled());
    return new Cost(
        Partition.of(network, ties, links).subnetworks().stream()
            .map(subnet -> new Problem.Shape(subnet.index(), layers, network.helmertParameters()))
            .map(solver::effort)
            .toList(),
        threads);
  }
}
