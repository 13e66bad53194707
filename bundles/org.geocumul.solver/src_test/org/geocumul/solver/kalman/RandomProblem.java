package org.geocumul.solver.kalman;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geocumul.api.matrix.PackedTriangle;
import org.geocumul.solver.Condition;
import org.geocumul.solver.CovarianceSource;
import org.geocumul.solver.NoiseLayer;
import org.geocumul.solver.Problem;
import org.geocumul.solver.SeriesDesign;
import org.geocumul.solver.ValueIndex;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.BlockRealMatrix;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * A seeded problem with uneven steps, gaps, late and short series, and dense noise; and its dense
 * matrices.
 */
final class RandomProblem {
  final List<SeriesDesign> series = new ArrayList<>();
  final double[] mjd;
  final double[][] partials;
  final ValueIndex index;
  private final List<double[]> values = new ArrayList<>();
  private final double[] tauDays;
  private final List<RealMatrix> layers = new ArrayList<>();
  private final List<RealMatrix> white = new ArrayList<>();

  /** A position, a velocity, an annual cosine and, in some, a step. */
  record Line(int parameterCount, double stepMjd) implements SeriesDesign.Partials {
    @Override
    public void designRow(double mjd, double[] into) {
      double years = mjd / 365.25;
      double[] all = {1, years, Math.cos(2 * Math.PI * years), mjd >= stepMjd ? 1 : 0};
      System.arraycopy(all, 0, into, 0, parameterCount);
    }
  }

  /** What is asked of x, and the functions φ of the MJD for which Σ φ(t) θ(t) = 0. */
  record Demands(List<Condition> onParameters, List<DoubleUnaryOperator> onEpochs) {
    static final Demands NONE = new Demands(List.of(), List.of());
  }

  RandomProblem(long seed, int count, int epochs, int layerCount, int epochParameters) {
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
      values.add(random.doubles(seen.length, -9, 9).toArray());
      series.add(at(seen, new Line(3 + i % 2, mjd[seen[seen.length / 2]])));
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
    index = new ValueIndex(series, epochs);
  }

  SeriesDesign at(int[] epochs, SeriesDesign.Partials line) {
    return new SeriesDesign(epochs, Arrays.stream(epochs).mapToDouble(t -> mjd[t]).toArray(), line);
  }

  double white(int epoch, int first, int second) {
    return white.get(epoch).getEntry(first, second);
  }

  Problem problem(Demands demands) {
    return problem(demands, (epoch, seen, rows) -> (a, b) -> white(epoch, seen[a], seen[b]));
  }

  Problem problem(Demands demands, CovarianceSource source) {
    return new Problem(
        mjd,
        index,
        values().toArray(),
        partials,
        IntStream.range(0, tauDays.length).mapToObj(this::layer).toList(),
        source,
        demands.onParameters(),
        demands.onEpochs().stream().map(phi -> Arrays.stream(mjd).map(phi).toArray()).toList());
  }

  private NoiseLayer layer(int k) {
    RealMatrix covariance = layers.get(k);
    double[] amplitudes =
        IntStream.range(0, series.size())
            .mapToDouble(i -> Math.sqrt(covariance.getEntry(i, i)))
            .toArray();
    return new NoiseLayer(
        tauDays[k],
        amplitudes,
        PackedTriangle.of(
            amplitudes.length,
            (i, j) -> covariance.getEntry(i, j) / (amplitudes[i] * amplitudes[j])));
  }

  RealMatrix covariance(ValueIndex left, ValueIndex right, boolean withWhite) {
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
  RealMatrix design(ValueIndex at, boolean withEpochParameters) {
    int q = partials[0].length;
    RealMatrix dense = new BlockRealMatrix(at.count(), at.parameterCount() + q * mjd.length);
    forEach(
        at,
        (a, i, t, row) -> {
          double[] line = new double[at.series(i).parameterCount()];
          at.series(i).designRow(row, line);
          for (int j = 0; j < line.length; j++) {
            dense.setEntry(a, at.firstParameter(i) + j, line[j]);
          }
          for (int j = 0; j < q && withEpochParameters; j++) {
            dense.setEntry(a, at.parameterCount() + t * q + j, partials[i][j]);
          }
        });
    return dense;
  }

  RealVector values() {
    RealVector all = new ArrayRealVector(index.count());
    forEach(index, (a, i, t, row) -> all.setEntry(a, values.get(i)[row]));
    return all;
  }

  private static void forEach(ValueIndex at, ValueVisitor visitor) {
    for (int i = 0; i < at.seriesCount(); i++) {
      for (int row = 0; row < at.series(i).size(); row++) {
        visitor.visit(at.of(i, row), i, at.series(i).epochs()[row], row);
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
