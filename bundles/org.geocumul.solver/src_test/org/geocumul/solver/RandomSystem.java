package org.geocumul.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.BlockRealMatrix;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * A seeded system with uneven steps, gaps, late and short series, and dense noise; and its dense
 * matrices.
 */
final class RandomSystem implements Noise {
  final List<Line> series = new ArrayList<>();
  final double[] mjd;
  final double[][] partials;
  final LinearSystem system;
  private final double[] tauDays;
  private final List<RealMatrix> layers = new ArrayList<>();
  private final List<RealMatrix> white = new ArrayList<>();

  /** A position, a velocity, an annual cosine and, in some, a step. */
  record Line(double[] mjd, int[] epochs, double[] values, int parameterCount, int stepEpoch)
      implements Series {
    @Override
    public int size() {
      return epochs.length;
    }

    @Override
    public int epoch(int row) {
      return epochs[row];
    }

    @Override
    public double value(int row) {
      return values[row];
    }

    @Override
    public void designRow(int row, double[] into) {
      double years = mjd[epochs[row]] / 365.25;
      System.arraycopy(
          new double[] {1, years, Math.cos(2 * Math.PI * years), epochs[row] >= stepEpoch ? 1 : 0},
          0,
          into,
          0,
          parameterCount);
    }
  }

  RandomSystem(long seed, int count, int epochs, int layerCount, int epochParameters) {
    Random random = new Random(seed);
    mjd = new double[epochs];
    for (int t = 1; t < epochs; t++) {
      mjd[t] = mjd[t - 1] + 7 * random.nextInt(1, 4);
    }
    for (int i = 0; i < count; i++) {
      boolean whole = i <= epochParameters;
      int first = whole ? 0 : random.nextInt(epochs / 2);
      int end = whole ? epochs : epochs - random.nextInt(epochs / 5);
      // Epoch 5 has no value at all.
      int[] seen =
          IntStream.range(first, end)
              .filter(t -> t != 5 && (whole || random.nextDouble() > 0.15))
              .toArray();
      series.add(
          new Line(
              mjd,
              seen,
              random.doubles(seen.length, -9, 9).toArray(),
              3 + i % 2,
              seen[seen.length / 2]));
    }
    tauDays = IntStream.range(0, layerCount).mapToDouble(k -> 15 * Math.pow(6, k)).toArray();
    // The first layer is singular, as when a series has no coloured noise of its own.
    IntStream.range(0, layerCount)
        .forEach(k -> layers.add(gram(random, count, k == 0 ? count - 1 : count + 2)));
    IntStream.range(0, epochs).forEach(t -> white.add(gram(random, count, 2 * count + 2)));
    partials =
        Stream.generate(() -> random.doubles(epochParameters, -1, 1).toArray())
            .limit(count)
            .toArray(double[][]::new);
    system = new LinearSystem(series, mjd, this, partials);
  }

  @Override
  public double[] tauDays() {
    return tauDays;
  }

  @Override
  public double layerCovariance(int layer, int first, int second) {
    return layers.get(layer).getEntry(first, second);
  }

  @Override
  public White white(int epoch, int[] observed, int[] rows) {
    return (a, b) -> white.get(epoch).getEntry(observed[a], observed[b]);
  }

  RealMatrix covariance(Observations left, Observations right, boolean withWhite) {
    RealMatrix dense = new BlockRealMatrix(left.count(), right.count());
    forEach(
        left,
        (a, i, t, row) ->
            forEach(
                right,
                (b, j, s, other) -> {
                  double sum = withWhite && t == s ? white.get(t).getEntry(i, j) : 0;
                  for (int k = 0; k < tauDays.length; k++) {
                    sum +=
                        Math.exp(-Math.abs(mjd[t] - mjd[s]) / tauDays[k])
                            * layers.get(k).getEntry(i, j);
                  }
                  dense.setEntry(a, b, sum);
                }));
    return dense;
  }

  /** The trajectory's columns; then, if asked, those of θ at each epoch. */
  RealMatrix design(Observations of, boolean withEpochParameters) {
    int q = partials[0].length;
    RealMatrix dense = new BlockRealMatrix(of.count(), of.parameterCount() + q * mjd.length);
    forEach(
        of,
        (a, i, t, row) -> {
          double[] values = new double[of.series(i).parameterCount()];
          of.series(i).designRow(row, values);
          for (int j = 0; j < values.length; j++) {
            dense.setEntry(a, of.firstParameter(i) + j, values[j]);
          }
          for (int j = 0; j < q && withEpochParameters; j++) {
            dense.setEntry(a, of.parameterCount() + t * q + j, partials[i][j]);
          }
        });
    return dense;
  }

  RealVector values() {
    RealVector values = new ArrayRealVector(system.observations().count());
    forEach(system.observations(), (a, i, t, row) -> values.setEntry(a, series.get(i).value(row)));
    return values;
  }

  private static void forEach(Observations of, ValueVisitor visitor) {
    for (int i = 0; i < of.seriesCount(); i++) {
      for (int row = 0; row < of.series(i).size(); row++) {
        visitor.visit(of.index(i, row), i, of.series(i).epoch(row), row);
      }
    }
  }

  private static RealMatrix gram(Random random, int order, int rank) {
    RealMatrix root =
        MatrixUtils.createRealMatrix(
            Stream.generate(() -> random.doubles(Math.max(1, rank), -1, 1).toArray())
                .limit(order)
                .toArray(double[][]::new));
    return root.multiplyTransposed(root);
  }

  private interface ValueVisitor {
    void visit(int index, int series, int epoch, int row);
  }
}
