package org.geocumul.analysis.screening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geocumul.analysis.Groups;
import org.geocumul.analysis.epochs.RegularGrid;
import org.geocumul.api.Component;
import org.geocumul.api.Enu;
import org.geocumul.api.Mjd;
import org.geocumul.api.model.Layer;
import org.geocumul.api.result.FittedSeries;
import org.geocumul.api.result.Parameter;
import org.geocumul.api.result.Position;
import org.geocumul.api.result.Solution;
import org.geocumul.api.result.SolutionCovariance;
import org.geocumul.api.result.Velocity;
import org.geocumul.cumulation.engine.FittedNoise;
import org.geocumul.noise.fit.Medians;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * Finds the velocities that a suspect station has moved. A longer neighbour's trend over a short
 * station's span passes for noise that both share, and is taken from the short one, fault included.
 * That pull is estimated as the neighbour's kriging weight times the slope of its residuals.
 */
final class Leaning {
  /** A pull under this share of the velocity's sigma changes nothing that would be published. */
  private static final double PULL_SIGMAS = 0.5;

  /** A neighbour whose span is much the same has no trend to lend: its velocity absorbs it. */
  private static final double LONGER = 1.25;

  private static final int NEIGHBOURS = 12;
  private static final double TIED = 0.9999;

  private record Pull(Velocity velocity, Component component, String suspect, double mmPerYear) {
    double sigmas() {
      return Math.abs(mmPerYear) / velocity.sigmaMmPerYear().get(component);
    }
  }

  /** {@code place} is the series' index in the noise model. */
  private record Neighbour(Velocity velocity, int place, double correlation) {}

  private final List<Velocity> velocities;
  private final Map<String, List<Position>> segments;
  private final Map<List<Object>, FittedSeries> series = new HashMap<>();
  private final SolutionCovariance covariance;
  private final FittedNoise noise;
  private final Set<String> suspects;

  Leaning(Solution solution, FittedNoise noise, Set<String> suspects) {
    velocities = solution.velocities();
    segments = Groups.by(solution.positions(), one -> one.station().id());
    solution.series().forEach(one -> series.put(List.of(one.station(), one.component()), one));
    covariance = solution.covariance();
    this.noise = noise;
    this.suspects = suspects;
  }

  /** By station, for those that are not themselves suspect. */
  Map<String, String> sentences() {
    Map<String, String> sentences = new HashMap<>();
    for (Velocity velocity : velocities) {
      if (!suspects.contains(id(velocity))) {
        tie(velocity)
            .or(() -> pulled(velocity))
            .ifPresent(text -> sentences.putIfAbsent(id(velocity), text));
      }
    }
    return sentences;
  }

  private Optional<String> tie(Velocity velocity) {
    return velocities.stream()
        .filter(other -> suspects.contains(id(other)) && correlation(velocity, other) > TIED)
        .findFirst()
        .map(other -> "Its velocity is tied to that of " + id(other) + ", which is suspect.");
  }

  private double correlation(Velocity first, Velocity second) {
    for (Component component : Component.values()) {
      Parameter one = new Parameter(Parameter.Kind.VELOCITY, id(first), first.segment(), component);
      Parameter other =
          new Parameter(Parameter.Kind.VELOCITY, id(second), second.segment(), component);
      if (covariance.has(one) && covariance.has(other)) {
        return covariance.get(one, other)
            / (first.sigmaMmPerYear().get(component) * second.sigmaMmPerYear().get(component));
      }
    }
    return 0;
  }

  /** Several suspects may pull different ways, so their sum is judged and given. */
  private Optional<String> pulled(Velocity velocity) {
    List<Pull> pulls = pulls(velocity).toList();
    Map<Component, Double> netMmPerYear = new EnumMap<>(Component.class);
    pulls.forEach(pull -> netMmPerYear.merge(pull.component, pull.mmPerYear, Double::sum));
    Enu sigmas = velocity.sigmaMmPerYear();
    if (netMmPerYear.entrySet().stream()
        .allMatch(net -> Math.abs(net.getValue()) < PULL_SIGMAS * sigmas.get(net.getKey()))) {
      return Optional.empty();
    }
    double most = pulls.stream().mapToDouble(Pull::sigmas).max().orElseThrow();
    List<String> names =
        pulls.stream()
            .filter(pull -> pull.sigmas() >= most / 2)
            .sorted(Comparator.comparingDouble(Pull::sigmas).reversed())
            .map(Pull::suspect)
            .distinct()
            .toList();
    String amounts =
        netMmPerYear.entrySet().stream()
            .map(
                net -> String.format(Locale.ROOT, "%+.1f %s", net.getValue(), net.getKey().label()))
            .collect(Collectors.joining(", "));
    return Optional.of(
        ("It leans on %s, which %s suspect. Suspect neighbours move its velocity by roughly %s"
                + " mm/yr: mend them or leave them out, and run again.")
            .formatted(String.join(", ", names), names.size() == 1 ? "is" : "are", amounts));
  }

  private Stream<Pull> pulls(Velocity velocity) {
    List<Velocity> longer = velocities.stream().filter(other -> lendsTo(other, velocity)).toList();
    if (longer.stream().noneMatch(other -> suspects.contains(id(other)))) {
      return Stream.of();
    }
    return Arrays.stream(Component.values())
        .flatMap(component -> pulls(velocity, component, longer).stream());
  }

  private List<Pull> pulls(Velocity velocity, Component component, List<Velocity> longer) {
    int own = noise.placeOf(id(velocity), component);
    if (own < 0) {
      return List.of();
    }
    double spanDays = days(velocity);
    List<Neighbour> neighbours = new ArrayList<>();
    for (Velocity other : longer) {
      int place = noise.placeOf(id(other), component);
      double shared = place < 0 ? 0 : slopeCovariance(own, place, spanDays);
      if (shared != 0) {
        double scaled = Math.abs(shared) / Math.sqrt(slopeCovariance(place, place, spanDays));
        neighbours.add(new Neighbour(other, place, scaled));
      }
    }
    neighbours.sort(Comparator.comparingDouble(Neighbour::correlation).reversed());
    List<Neighbour> nearest = neighbours.subList(0, Math.min(NEIGHBOURS, neighbours.size()));
    if (nearest.stream().noneMatch(one -> suspects.contains(id(one.velocity)))) {
      return List.of();
    }
    double[] weights = krigingWeights(own, nearest, spanDays);
    List<Pull> pulls = new ArrayList<>();
    for (int i = 0; i < weights.length; i++) {
      String id = id(nearest.get(i).velocity);
      if (suspects.contains(id)) {
        FittedSeries theirs = Objects.requireNonNull(series.get(List.of(id, component)));
        pulls.add(
            new Pull(velocity, component, id, -weights[i] * slopeMmPerYear(theirs, velocity)));
      }
    }
    return pulls;
  }

  private double[] krigingWeights(int own, List<Neighbour> neighbours, double spanDays) {
    double[][] among =
        neighbours.stream()
            .map(one -> covariances(one.place, neighbours, spanDays))
            .toArray(double[][]::new);
    // A model may correlate two stations fully.
    return new SingularValueDecomposition(new Array2DRowRealMatrix(among, false))
        .getSolver()
        .solve(new ArrayRealVector(covariances(own, neighbours, spanDays), false))
        .toArray();
  }

  private double[] covariances(int place, List<Neighbour> neighbours, double spanDays) {
    return neighbours.stream()
        .mapToDouble(one -> slopeCovariance(place, one.place, spanDays))
        .toArray();
  }

  /**
   * Of two series' slopes over a span T, but for a factor. With x = τ / T, an AR(1) layer of unit
   * variance gives 24 x / T² for a small x, and 2.4 / (x T²) for a large one.
   */
  private double slopeCovariance(int first, int second, double spanDays) {
    double sum = 0;
    for (Layer layer : noise.model().layers()) {
      double x = layer.tauDays() / spanDays;
      sum += layer.covarianceMm2(first, second) * x / (1 + 10 * x * x);
    }
    return sum;
  }

  /** Within the short station's segments, since its own steps take up the rest. */
  private double slopeMmPerYear(FittedSeries neighbour, Velocity velocity) {
    double[] weights = Weakness.weights(neighbour);
    double products = 0;
    double squares = 0;
    for (Position segment : segments.getOrDefault(id(velocity), List.of())) {
      if (segment.velocitySegment() != velocity.segment()) {
        continue;
      }
      int[] rows =
          IntStream.range(0, neighbour.size())
              .filter(
                  row ->
                      neighbour.mjd(row) >= segment.startMjd()
                          && neighbour.mjd(row) <= segment.endMjd())
              .toArray();
      double mean =
          Arrays.stream(rows).mapToDouble(row -> weights[row] * neighbour.mjd(row)).sum()
              / Arrays.stream(rows).mapToDouble(row -> weights[row]).sum();
      for (int row : rows) {
        products += weights[row] * (neighbour.mjd(row) - mean) * neighbour.residualMm(row);
      }
      // Of the whole segment: a neighbour that saw only part of it lends only that part.
      squares += Math.pow(segment.endMjd() - segment.startMjd(), 3) / 12;
    }
    double spacingDays = Medians.of(RegularGrid.sortedSteps(neighbour.size(), neighbour::mjd));
    return products * spacingDays / squares * Mjd.DAYS_PER_YEAR;
  }

  private static boolean lendsTo(Velocity neighbour, Velocity velocity) {
    double overlap =
        Math.min(neighbour.endMjd(), velocity.endMjd())
            - Math.max(neighbour.startMjd(), velocity.startMjd());
    return overlap > days(velocity) / 2
        && days(neighbour) > LONGER * overlap
        && !id(neighbour).equals(id(velocity));
  }

  private static double days(Velocity velocity) {
    return velocity.endMjd() - velocity.startMjd();
  }

  private static String id(Velocity velocity) {
    return velocity.station().id();
  }
}
