package org.geocumul.solver;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.geocumul.linalg.Arena;
import org.geocumul.linalg.Factors;
import org.geocumul.linalg.Matrix;

/**
 * Numbers the values of several series by epoch, then by series: the order of every vector over
 * them.
 */
public final class ValueIndex implements Serializable {

  private static final long serialVersionUID = 1L;
  private final List<SeriesDesign> series;
  private final int[] firstOfEpoch;
  private final int[][] seriesAt;
  private final int[][] rowsAt;
  private final int[][] indexOf;
  private final int[] firstParameter;
  private final int[] started;

  public ValueIndex(List<SeriesDesign> series, int epochCount) {
    this.series = List.copyOf(series);
    int[] counts = new int[epochCount];
    firstParameter = new int[series.size() + 1];
    for (int i = 0; i < series.size(); i++) {
      firstParameter[i + 1] = firstParameter[i] + series.get(i).parameterCount();
      Arrays.stream(series.get(i).epochs()).forEach(epoch -> counts[epoch]++);
    }
    firstOfEpoch = new int[epochCount + 1];
    seriesAt = new int[epochCount][];
    rowsAt = new int[epochCount][];
    for (int epoch = 0; epoch < epochCount; epoch++) {
      firstOfEpoch[epoch + 1] = Math.addExact(firstOfEpoch[epoch], counts[epoch]);
      seriesAt[epoch] = new int[counts[epoch]];
      rowsAt[epoch] = new int[counts[epoch]];
    }
    indexOf = new int[series.size()][];
    int[] filled = new int[epochCount];
    for (int i = 0; i < series.size(); i++) {
      indexOf[i] = new int[series.get(i).size()];
      for (int row = 0; row < indexOf[i].length; row++) {
        int epoch = series.get(i).epochs()[row];
        int place = filled[epoch]++;
        seriesAt[epoch][place] = i;
        rowsAt[epoch][place] = row;
        indexOf[i][row] = firstOfEpoch[epoch] + place;
      }
    }
    started =
        Arrays.stream(seriesAt)
            .mapToInt(at -> at.length == 0 ? 0 : at[at.length - 1] + 1)
            .toArray();
    for (int epoch = 1; epoch < epochCount; epoch++) {
      started[epoch] = Math.max(started[epoch - 1], started[epoch]);
    }
  }

  public int count() {
    return firstOfEpoch[seriesAt.length];
  }

  public int epochCount() {
    return seriesAt.length;
  }

  /** Those that have values. */
  public int[] observedEpochs() {
    return IntStream.range(0, epochCount()).filter(epoch -> seriesAt[epoch].length > 0).toArray();
  }

  /** How many series, from the first, include all that have begun by an epoch; none before 0. */
  public int started(int epoch) {
    return epoch < 0 ? 0 : started[epoch];
  }

  public int seriesCount() {
    return series.size();
  }

  public SeriesDesign series(int index) {
    return series.get(index);
  }

  public int of(int series, int row) {
    return indexOf[series][row];
  }

  public int parameterCount() {
    return firstParameter[series.size()];
  }

  public int firstParameter(int series) {
    return firstParameter[series];
  }

  /** The index of each of a series' rows. Not a copy. */
  public int[] valuesOf(int series) {
    return indexOf[series];
  }

  /** Increasing. Not a copy. */
  public int[] seriesAt(int epoch) {
    return seriesAt[epoch];
  }

  /** The rows that go with {@link #seriesAt}. Not a copy. */
  public int[] rowsAt(int epoch) {
    return rowsAt[epoch];
  }

  public int firstOf(int epoch) {
    return firstOfEpoch[epoch];
  }

  public int mostAtOnce() {
    return Arrays.stream(seriesAt).mapToInt(at -> at.length).max().orElse(0);
  }

  public int mostParameters() {
    return series.stream().mapToInt(SeriesDesign::parameterCount).max().orElse(0);
  }

  /**
   * One epoch's part of vectors over all values. Vectors are rows, so that this part is contiguous.
   */
  public Matrix at(int epoch, Matrix vectors) {
    return vectors.block(0, firstOfEpoch[epoch], vectors.rows(), seriesAt[epoch].length);
  }

  /** Sets each row of {@code vectors} to A × that row of {@code coefficients}. */
  public void applyDesign(Matrix coefficients, Matrix vectors) {
    double[] buffer = new double[vectors.rows()];
    forEachDesign(
        vectors.rows(),
        (i, design, values) -> {
          values.setProduct(1, parametersOf(i, coefficients), Factors.A_B, design);
          for (int row = 0; row < indexOf[i].length; row++) {
            values.readColumn(row, buffer);
            vectors.writeColumn(indexOf[i][row], buffer);
          }
        });
  }

  /** Sets each row of {@code coefficients} to A′ × that row of {@code vectors}. */
  public void applyTransposedDesign(Matrix vectors, Matrix coefficients) {
    double[] buffer = new double[vectors.rows()];
    forEachDesign(
        vectors.rows(),
        (i, design, values) -> {
          for (int row = 0; row < indexOf[i].length; row++) {
            vectors.readColumn(indexOf[i][row], buffer);
            values.writeColumn(row, buffer);
          }
          parametersOf(i, coefficients).setProduct(1, values, Factors.A_BT, design);
        });
  }

  private Matrix parametersOf(int i, Matrix coefficients) {
    return coefficients.block(
        0, firstParameter[i], coefficients.rows(), series.get(i).parameterCount());
  }

  private void forEachDesign(int vectorCount, DesignVisitor visitor) {
    try (Arena arena = new Arena()) {
      Matrix designs = arena.matrix(mostParameters(), seriesAt.length);
      Matrix values = arena.matrix(vectorCount, seriesAt.length);
      double[] buffer = new double[designs.rows()];
      for (int i = 0; i < series.size(); i++) {
        SeriesDesign one = series.get(i);
        Matrix design = designs.corner(one.parameterCount(), one.size());
        for (int row = 0; row < one.size(); row++) {
          one.designRow(row, buffer);
          design.writeColumn(row, buffer);
        }
        visitor.visit(i, design, values.corner(vectorCount, one.size()));
      }
    }
  }

  private interface DesignVisitor {
    void visit(int series, Matrix transposedDesign, Matrix scratch);
  }
}
