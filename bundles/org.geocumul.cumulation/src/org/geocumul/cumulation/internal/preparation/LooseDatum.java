package org.geocumul.cumulation.internal.preparation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.geocumul.api.Component;
import org.geocumul.api.Enu;
import org.geocumul.api.InputSolution;
import org.geocumul.api.Network;
import org.geocumul.api.Notice;
import org.geocumul.api.Settings;
import org.geocumul.api.StationSeries;
import org.geocumul.api.matrix.PackedTriangle;
import org.geocumul.cumulation.prepared.SeriesRows;
import org.geocumul.frames.HelmertPartials;
import org.geocumul.linalg.Arena;
import org.geocumul.linalg.Division;
import org.geocumul.linalg.Factors;
import org.geocumul.linalg.Matrix;
import org.geocumul.linalg.Workers;

/**
 * Takes a loose datum out of the solutions' covariance before Helmert parameters are estimated.
 *
 * <p>Those parameters absorb it anyway. Left in, it would swamp the formal sigmas by which each
 * series is weighted, and scales that differ between series would spill it out of their reach.
 */
final class LooseDatum {
  /** A datum is loose if it holds more than this share of the variance. */
  private static final double LOOSE_SHARE = 0.8;

  private LooseDatum() {}

  static Network tighten(
      Network network, Settings.Helmert helmert, Workers workers, Consumer<Notice> warnings) {
    Map<String, double[][]> partials = new HashMap<>();
    for (StationSeries series : network.series()) {
      double[][] own = new double[3][];
      for (Component component : Component.values()) {
        double[] seven = HelmertPartials.of(series.station(), component);
        own[component.ordinal()] = Arrays.copyOf(seven, HelmertPartials.count(helmert));
      }
      partials.put(series.station().id(), own);
    }
    List<Optional<InputSolution>> tightened =
        workers.map(network.solutions(), solution -> tighten(solution, partials));
    List<InputSolution> changed = tightened.stream().flatMap(Optional::stream).toList();
    if (changed.isEmpty()) {
      return network;
    }
    warnings.accept(
        Notice.note(
            "loose-datum",
            "",
            changed.size()
                + " solutions are loosely constrained. The variance of their datum, which the"
                + " Helmert parameters absorb, was taken out of their covariance."));
    Map<String, Map<Double, InputSolution>> byRow = new HashMap<>();
    for (InputSolution solution : changed) {
      for (int i = 0; i < solution.stations().size(); i++) {
        byRow
            .computeIfAbsent(solution.stations().get(i), id -> new HashMap<>())
            .putIfAbsent(solution.stationMjd(i), solution);
      }
    }
    return network
        .withSolutions(
            IntStream.range(0, tightened.size())
                .mapToObj(i -> tightened.get(i).orElse(network.solutions().get(i)))
                .toList())
        .withSeries(
            workers.map(
                network.series(),
                series ->
                    withSigmasOf(series, byRow.getOrDefault(series.station().id(), Map.of()))));
  }

  /**
   * V ← (I − Q Q′) V (I − Q Q′) + v Q Q′, where Q spans the datum and v is the rest's mean
   * variance.
   */
  private static Optional<InputSolution> tighten(
      InputSolution solution, Map<String, double[][]> partials) {
    int[] kept =
        IntStream.range(0, solution.stations().size())
            .filter(i -> partials.containsKey(solution.stations().get(i)))
            .toArray();
    if (!solution.hasCovariance() || kept.length < 3) {
      return Optional.empty();
    }
    List<String> ids = Arrays.stream(kept).mapToObj(solution.stations()::get).toList();
    int order = 3 * kept.length;
    try (Arena arena = new Arena()) {
      Matrix basis =
          arena.ofColumns(
              ids.stream()
                  .flatMap(id -> Arrays.stream(Objects.requireNonNull(partials.get(id))))
                  .toArray(double[][]::new));
      Matrix gram = arena.matrix(basis.rows(), basis.rows());
      gram.addGram(1, basis);
      if (!gram.factor()) {
        return Optional.empty();
      }
      basis.divide(Division.LEFT, gram);
      Matrix covariance = arena.matrix(order, order);
      covariance.fill(
          (i, j) -> solution.covarianceMm2(3 * kept[i / 3] + i % 3, 3 * kept[j / 3] + j % 3));
      double before = trace(covariance);
      Matrix along = arena.matrix(basis.rows(), order);
      along.setProduct(1, basis, Factors.A_B, covariance);
      covariance.addProduct(-1, basis, Factors.AT_B, along);
      along.setProduct(1, basis, Factors.A_BT, covariance);
      covariance.addProduct(-1, along, Factors.AT_B, basis);
      double after = trace(covariance);
      if (after > (1 - LOOSE_SHARE) * before) {
        return Optional.empty();
      }
      covariance.addProduct(after / (order - basis.rows()), basis, Factors.AT_B, basis);
      return Optional.of(
          new InputSolution(
              solution.name(),
              solution.mjd(),
              ids,
              Arrays.stream(kept).mapToDouble(solution::stationMjd).toArray(),
              PackedTriangle.of(order, (i, j) -> covariance.get(j, i))));
    }
  }

  private static double trace(Matrix matrix) {
    return IntStream.range(0, matrix.rows()).mapToDouble(i -> matrix.get(i, i)).sum();
  }

  private static StationSeries withSigmasOf(
      StationSeries series, Map<Double, InputSolution> solutions) {
    StationSeries.Builder rebuilt = SeriesRows.emptyLike(series);
    for (int row = 0; row < series.size(); row++) {
      InputSolution solution = solutions.get(series.mjd(row));
      if (solution == null) {
        rebuilt.addRow(series, row);
        continue;
      }
      int first = 3 * solution.stations().indexOf(series.station().id());
      double[] sigma =
          IntStream.range(first, first + 3)
              .mapToDouble(i -> Math.sqrt(solution.covarianceMm2(i, i)))
              .toArray();
      int at = row;
      rebuilt.add(
          series.mjd(row),
          SeriesRows.enu(component -> series.displacementMm(at, component)),
          new Enu(sigma[0], sigma[1], sigma[2]),
          solution.covarianceMm2(first, first + 1) / (sigma[0] * sigma[1]),
          solution.covarianceMm2(first, first + 2) / (sigma[0] * sigma[2]),
          solution.covarianceMm2(first + 1, first + 2) / (sigma[1] * sigma[2]));
    }
    return rebuilt.build();
  }
}
