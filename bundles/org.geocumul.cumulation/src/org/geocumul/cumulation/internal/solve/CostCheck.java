package org.geocumul.cumulation.internal.solve;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.api.Station;
import org.geocumul.cumulation.engine.FittedNoise;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.geocumul.cumulation.prepared.PreparedSeries;
import org.geocumul.cumulation.prepared.PreparedStation;
import org.geocumul.frames.Grs80;
import org.geocumul.linalg.Workers;
import org.geocumul.solver.Noise;
import org.geocumul.solver.Plan;

/** Tells the cost of a run before its noise is fitted, which on a large network takes minutes. */
public final class CostCheck {
  private static final int PILOT_STATIONS = 6;

  /** No model of ours has more, so a network that is small under this many needs no pilot. */
  private static final int MANY_LAYERS = 8;

  private CostCheck() {}

  /**
   * {@code pilot} fits the model to a few series, which shows its layers and whether it links
   * stations.
   *
   * @return how many such solutions fit in memory at once
   */
  public static int check(
      PreparedNetwork network,
      Function<List<PreparedSeries>, FittedNoise> pilot,
      Workers workers,
      Progress progress) {
    Ties ties = new Ties(network);
    Cost greatest = cost(network, ties, MANY_LAYERS, true, workers);
    if (greatest.isSmall()) {
      return greatest.fittingAtOnce();
    }
    List<PreparedSeries> few = pilotSeries(network);
    FittedNoise noise = pilot.apply(few);
    Partition.Linked linked = Partition.linksOf(network, noise).among(few);
    boolean linksStations =
        IntStream.range(0, few.size())
            .anyMatch(
                a ->
                    IntStream.range(0, a)
                        .anyMatch(
                            b ->
                                !few.get(a).sampled().equals(few.get(b).sampled())
                                    && linked.test(a, b)));
    Cost cost =
        cost(
            network,
            ties,
            layersInOneSystem(network.settings(), few, noise),
            linksStations,
            workers);
    cost.requireFit(network.settings());
    if (!cost.isSmall()) {
      progress.announce(cost.announcement(network.settings()));
    }
    return cost.fittingAtOnce();
  }

  /**
   * A layer that only the vertical has costs the horizontal system nothing, and the other way
   * round.
   */
  private static int layersInOneSystem(
      Settings settings, List<PreparedSeries> series, FittedNoise noise) {
    boolean joint =
        settings.components() == Settings.Components.JOINT
            || settings.helmert() != Settings.Helmert.NONE;
    return series.stream()
        .collect(Collectors.partitioningBy(one -> joint || one.component().isHorizontal()))
        .values()
        .stream()
        .mapToInt(
            system ->
                (int)
                    noise.model().layers().stream()
                        .filter(
                            layer ->
                                system.stream()
                                    .anyMatch(one -> layer.amplitudeMm(noise.placeOf(one)) > 0))
                        .count())
        .max()
        .orElse(0);
  }

  /** The longest series' station and those nearest to it. */
  private static List<PreparedSeries> pilotSeries(PreparedNetwork network) {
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

  private static Cost cost(
      PreparedNetwork network, Ties ties, int layers, boolean linksStations, Workers workers) {
    Noise shape =
        new Noise() {
          @Override
          public double[] tauDays() {
            return DoubleStream.generate(() -> 1).limit(layers).toArray();
          }

          @Override
          public double layerCovariance(int layer, int first, int second) {
            return first == second ? 1 : 0;
          }

          @Override
          public White white(int epoch, int[] series, int[] rows) {
            return (a, b) -> a == b ? 1 : 0;
          }
        };
    List<Part> parts =
        Partition.of(
                network,
                ties,
                series ->
                    (a, b) ->
                        linksStations || series.get(a).sampled().equals(series.get(b).sampled()))
            .all();
    return new Cost(
        workers.map(parts, part -> new Plan(part.system(network, shape))), workers.threads());
  }
}
