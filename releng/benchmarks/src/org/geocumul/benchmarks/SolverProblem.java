package org.geocumul.benchmarks;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geocumul.api.Mjd;
import org.geocumul.api.Period;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.api.matrix.PackedTriangle;
import org.geocumul.linalg.Workers;
import org.geocumul.solver.Fit;
import org.geocumul.solver.NoiseLayer;
import org.geocumul.solver.Problem;
import org.geocumul.solver.SeriesDesign;
import org.geocumul.solver.ValueIndex;
import org.geocumul.solver.kalman.KalmanSolver;

/**
 * Simulated weekly series that all span the whole period, with 20 parameters each and correlated
 * layers.
 */
final class SolverProblem {
  static final int EPOCHS = 1100;
  static final int PARAMETERS = 20;
  static final double STEP_DAYS = 7;
  static final double WHITE_VARIANCE = 4;

  private final double[] tauDays;
  private final double[] places;
  private final double[][] values;
  private final double[][] basis = new double[EPOCHS][PARAMETERS];

  SolverProblem(int series, int layers) {
    Random random = new Random(1);
    tauDays = IntStream.range(0, layers).mapToDouble(k -> 20 * Math.pow(5, k)).toArray();
    places = random.doubles(series, 0, 60).toArray();
    values =
        Stream.generate(
                () ->
                    DoubleStream.generate(() -> 3 * random.nextGaussian()).limit(EPOCHS).toArray())
            .limit(series)
            .toArray(double[][]::new);
    List<Period> periods = Period.parseList(Settings.DEFAULT_PERIODS);
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
      double days = STEP_DAYS * (epoch - EPOCHS / 2.0);
      basis[epoch][0] = 1;
      basis[epoch][1] = days / Mjd.DAYS_PER_YEAR;
      for (int k = 0; k < periods.size(); k++) {
        basis[epoch][2 + 2 * k] = Math.cos(2 * Math.PI * days / periods.get(k).days());
        basis[epoch][3 + 2 * k] = Math.sin(2 * Math.PI * days / periods.get(k).days());
      }
    }
  }

  int count() {
    return places.length;
  }

  double value(int series, int epoch) {
    return values[series][epoch];
  }

  double[] basis(int epoch) {
    return basis[epoch];
  }

  double[] tauDays() {
    return tauDays;
  }

  double layerCovariance(int layer, int first, int second) {
    return first == second ? 9 : 7 * Math.exp(-Math.abs(places[first] - places[second]) / 14);
  }

  /**
   * Everything that a cumulation asks of the solver: estimates, full covariance, smoothed noise.
   * Returns the velocities.
   */
  double[] solve(Workers workers) {
    double[] mjd = IntStream.range(0, EPOCHS).mapToDouble(epoch -> STEP_DAYS * epoch).toArray();
    SeriesDesign whole =
        new SeriesDesign(IntStream.range(0, EPOCHS).toArray(), mjd, new Basis(basis));
    ValueIndex index = new ValueIndex(Collections.nCopies(count(), whole), EPOCHS);
    double[] amplitudes = DoubleStream.generate(() -> 3).limit(count()).toArray();
    double[] correlation = PackedTriangle.of(count(), (i, j) -> layerCovariance(0, i, j) / 9);
    Problem problem =
        new Problem(
            mjd,
            index,
            IntStream.range(0, index.count())
                .mapToDouble(i -> value(i % count(), i / count()))
                .toArray(),
            new double[count()][0],
            Arrays.stream(tauDays)
                .mapToObj(tau -> new NoiseLayer(tau, amplitudes, correlation))
                .toList(),
            (epoch, series, rows) -> (a, b) -> a == b ? WHITE_VARIANCE : 0,
            List.of(),
            List.of());
    try (Fit fit = new KalmanSolver().solve(problem, workers, Progress.NONE)) {
      fit.coloured(index, Progress.NONE);
      return IntStream.range(0, count())
          .mapToDouble(i -> fit.parameters()[PARAMETERS * i + 1])
          .toArray();
    }
  }

  /** The same rows for every series. */
  private record Basis(double[][] rows) implements SeriesDesign.Partials {
    @Override
    public int parameterCount() {
      return PARAMETERS;
    }

    @Override
    public void designRow(double mjd, double[] into) {
      System.arraycopy(rows[(int) (mjd / STEP_DAYS)], 0, into, 0, PARAMETERS);
    }
  }
}
