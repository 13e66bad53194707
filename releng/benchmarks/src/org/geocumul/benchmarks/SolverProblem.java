package org.geocumul.benchmarks;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geocumul.api.Mjd;
import org.geocumul.api.Period;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.linalg.Workers;
import org.geocumul.solver.Adjustment;
import org.geocumul.solver.Constraints;
import org.geocumul.solver.LinearSystem;
import org.geocumul.solver.Noise;
import org.geocumul.solver.Series;

/**
 * Simulated weekly series that all span the whole period, with 20 parameters each and correlated
 * layers.
 */
final class SolverProblem implements Noise {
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

  @Override
  public double[] tauDays() {
    return tauDays;
  }

  @Override
  public double layerCovariance(int layer, int first, int second) {
    return first == second ? 9 : 7 * Math.exp(-Math.abs(places[first] - places[second]) / 14);
  }

  @Override
  public White white(int epoch, int[] series, int[] rows) {
    return (a, b) -> a == b ? WHITE_VARIANCE : 0;
  }

  /**
   * Everything that a cumulation asks of the solver: estimates, full covariance, smoothed noise.
   * Returns the velocities.
   */
  double[] solve(Workers workers) {
    LinearSystem system =
        new LinearSystem(
            IntStream.range(0, count()).mapToObj(Whole::new).toList(),
            IntStream.range(0, EPOCHS).mapToDouble(epoch -> STEP_DAYS * epoch).toArray(),
            this,
            new double[count()][0]);
    try (Adjustment adjustment = new Adjustment(system, Constraints.NONE, workers, Progress.NONE)) {
      adjustment.coloured(system.observations(), Progress.NONE);
      return IntStream.range(0, count())
          .mapToDouble(i -> adjustment.parameter(PARAMETERS * i + 1))
          .toArray();
    }
  }

  private final class Whole implements Series {
    private final int index;

    Whole(int index) {
      this.index = index;
    }

    @Override
    public int size() {
      return EPOCHS;
    }

    @Override
    public int epoch(int row) {
      return row;
    }

    @Override
    public double value(int row) {
      return values[index][row];
    }

    @Override
    public int parameterCount() {
      return PARAMETERS;
    }

    @Override
    public void designRow(int row, double[] into) {
      System.arraycopy(basis[row], 0, into, 0, PARAMETERS);
    }
  }
}
