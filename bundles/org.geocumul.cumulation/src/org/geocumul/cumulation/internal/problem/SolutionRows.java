package org.geocumul.cumulation.internal.problem;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.geocumul.api.InputSolution;
import org.geocumul.api.matrix.MatrixElements;
import org.geocumul.api.matrix.PackedTriangle;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.geocumul.cumulation.prepared.PreparedSeries;
import org.geocumul.solver.CovarianceSource;

/**
 * The formal covariance between a problem's series, read in place from the input solutions, which
 * all the problems of a run share. One that is sent elsewhere takes its own rows only.
 *
 * @param byEpoch absent where the inputs have no matrix
 */
record SolutionRows(int epochs, Map<Integer, Rows> byEpoch) implements CovarianceSource {

  /** Each series' row in a solution's matrix; negative if it has none. */
  record Rows(InputSolution solution, int[] rows) implements MatrixElements {
    @Override
    public double get(int first, int second) {
      return rows[first] < 0 || rows[second] < 0
          ? 0
          : solution.covarianceMm2(rows[first], rows[second]);
    }
  }

  static SolutionRows of(PreparedNetwork network, Subnetwork subnet) {
    Map<Integer, Rows> byEpoch = new HashMap<>();
    for (int epoch : subnet.index().observedEpochs()) {
      network
          .solutionAt(subnet.slot(epoch))
          .filter(InputSolution::hasCovariance)
          .ifPresent(solution -> byEpoch.put(epoch, rowsIn(solution, subnet.members())));
    }
    return new SolutionRows(subnet.index().epochCount(), byEpoch);
  }

  @Override
  public MatrixElements at(int epoch, int[] series, int[] rows) {
    Rows matrix = byEpoch.get(epoch);
    return (a, b) -> matrix == null ? 0 : matrix.get(series[a], series[b]);
  }

  private static Rows rowsIn(InputSolution solution, List<PreparedSeries> series) {
    Map<String, Integer> places = new HashMap<>();
    IntStream.range(0, solution.stations().size())
        .forEach(i -> places.put(solution.stations().get(i), i));
    return new Rows(
        solution,
        series.stream()
            .mapToInt(
                one -> 3 * places.getOrDefault(one.station().id(), -1) + one.component().ordinal())
            .toArray());
  }

  private Object writeReplace() {
    double[][] triangles = new double[epochs][0];
    byEpoch.forEach(
        (epoch, matrix) -> triangles[epoch] = PackedTriangle.of(matrix.rows.length, matrix));
    return new Copy(triangles);
  }

  private record Copy(double[][] triangles) implements CovarianceSource {
    @Override
    public MatrixElements at(int epoch, int[] series, int[] rows) {
      double[] triangle = triangles[epoch];
      return (a, b) ->
          triangle.length == 0 ? 0 : triangle[PackedTriangle.index(series[a], series[b])];
    }
  }
}
