package org.geocumul.cumulation.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.geocumul.api.Progress;
import org.geocumul.cumulation.prepared.PreparedSeries;
import org.geocumul.solver.Adjustment;
import org.geocumul.solver.Observations;

/** What is kept of a solved part: plain numbers, in the order of its wanted series. */
final class PartResult {
  /** For each series: its parameters, its periodic covariance, its smoothed layers, and G θ. */
  private static final int ARRAYS_PER_SERIES = 4;

  private final List<double[]> arrays;

  PartResult(List<double[]> arrays) {
    this.arrays = arrays;
  }

  static PartResult of(
      Part part,
      Adjustment adjustment,
      List<List<Segments.Quantity>> quantities,
      Function<PreparedSeries, double[]> frameShiftMm,
      Progress cancellation) {
    Observations observations = adjustment.system().observations();
    double[] coloured = adjustment.coloured(observations, cancellation);
    double[] residuals = adjustment.residuals();
    double[] weighted = adjustment.weightedResiduals();
    List<double[]> arrays = new ArrayList<>();
    double squares = 0;
    int redundancy = 0;
    for (PreparedSeries series : part.wanted()) {
      int first = part.firstParameter(series);
      arrays.add(
          IntStream.range(first, first + series.parameterCount())
              .mapToDouble(adjustment::parameter)
              .toArray());
      arrays.add(periodicCovariance(part, adjustment, series));
      arrays.add(observations.ofSeries(part.indexOf(series), coloured));
      arrays.add(frameShiftMm.apply(series));
      squares +=
          IntStream.range(0, series.size())
              .map(row -> observations.index(part.indexOf(series), row))
              .mapToDouble(i -> residuals[i] * weighted[i])
              .sum();
      redundancy += series.size() - series.parameterCount();
    }
    arrays.add(covariance(part, adjustment, quantities));
    arrays.add(
        new double[] {
          squares,
          part.wanted().size() == part.members().size() ? adjustment.redundancy() : redundancy
        });
    return new PartResult(arrays);
  }

  List<double[]> arrays() {
    return arrays;
  }

  double[] parameters(int series) {
    return arrays.get(ARRAYS_PER_SERIES * series);
  }

  /**
   * Row by row: the series' periodic terms against those of all its station's series in this part.
   */
  double[] periodicCovariance(int series) {
    return arrays.get(ARRAYS_PER_SERIES * series + 1);
  }

  double[] colouredMm(int series) {
    return arrays.get(ARRAYS_PER_SERIES * series + 2);
  }

  double[] frameShiftMm(int series) {
    return arrays.get(ARRAYS_PER_SERIES * series + 3);
  }

  /** The lower triangle over the wanted series' quantities. */
  double[] covariance() {
    return arrays.get(arrays.size() - 2);
  }

  double weightedSquares() {
    return arrays.get(arrays.size() - 1)[0];
  }

  double redundancy() {
    return arrays.get(arrays.size() - 1)[1];
  }

  private static double[] periodicCovariance(
      Part part, Adjustment adjustment, PreparedSeries series) {
    int[] columns =
        part.wantedOf(series.station().id()).stream()
            .flatMapToInt(other -> periodicColumns(part, other))
            .toArray();
    return periodicColumns(part, series)
        .boxed()
        .flatMapToDouble(
            row -> IntStream.of(columns).mapToDouble(column -> adjustment.covariance(row, column)))
        .toArray();
  }

  private static IntStream periodicColumns(Part part, PreparedSeries series) {
    int first = part.firstParameter(series);
    return IntStream.range(
        first + series.trajectory().cosineColumn(0), first + series.parameterCount());
  }

  private static double[] covariance(
      Part part, Adjustment adjustment, List<List<Segments.Quantity>> quantities) {
    List<int[]> columns = new ArrayList<>();
    List<double[]> factors = new ArrayList<>();
    for (int i = 0; i < quantities.size(); i++) {
      int first = part.firstParameter(part.wanted().get(i));
      for (Segments.Quantity quantity : quantities.get(i)) {
        columns.add(
            quantity.terms().keySet().stream().mapToInt(column -> first + column).toArray());
        factors.add(quantity.terms().values().stream().mapToDouble(Double::doubleValue).toArray());
      }
    }
    double[] lower = new double[Math.toIntExact(columns.size() * (columns.size() + 1L) / 2)];
    int at = 0;
    for (int a = 0; a < columns.size(); a++) {
      for (int b = 0; b <= a; b++) {
        lower[at++] =
            bilinear(adjustment, columns.get(a), factors.get(a), columns.get(b), factors.get(b));
      }
    }
    return lower;
  }

  private static double bilinear(
      Adjustment adjustment, int[] left, double[] leftFactors, int[] right, double[] rightFactors) {
    double sum = 0;
    for (int i = 0; i < left.length; i++) {
      for (int j = 0; j < right.length; j++) {
        sum += leftFactors[i] * rightFactors[j] * adjustment.covariance(right[j], left[i]);
      }
    }
    return sum;
  }
}
