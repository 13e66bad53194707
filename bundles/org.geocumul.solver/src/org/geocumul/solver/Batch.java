package org.geocumul.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.geocumul.linalg.Arena;
import org.geocumul.linalg.Matrix;

/** Consecutive steps with their design rows, ready for every group of columns to work on. */
final class Batch {
  private final LinearSystem system;
  private final List<Step> rooms = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();
  private final Matrix design;
  private final BitSet observed = new BitSet();
  private final double[] row;
  private final double[] allRows;

  Batch(LinearSystem system, int capacity, Arena arena) {
    this.system = system;
    for (int i = 0; i < capacity; i++) {
      rooms.add(Step.allocate(system, arena));
    }
    design = arena.matrix(system.observations().parameterCount(), capacity);
    row = new double[system.observations().mostParameters()];
    allRows = new double[design.rows()];
  }

  /** Takes as many epochs as fit, from {@code first}; none past the last. */
  void fill(int first, Gains gains, CovarianceSmoother smoother, Consumer<Gain> alsoVisit) {
    steps.clear();
    observed.clear();
    for (int epoch = first; epoch < Math.min(system.epochCount(), first + rooms.size()); epoch++) {
      Gain gain = gains.smoothing(epoch);
      alsoVisit.accept(gain);
      fillDesign(epoch, steps.size());
      steps.add(smoother.step(gain, rooms.get(steps.size())));
    }
  }

  List<Step> steps() {
    return steps;
  }

  /** Parameters × steps; zero where a parameter's series is not observed. */
  Matrix design() {
    return design;
  }

  boolean observes(int series) {
    return observed.get(series);
  }

  private void fillDesign(int epoch, int column) {
    Observations observations = system.observations();
    int[] series = observations.seriesAt(epoch);
    Arrays.fill(allRows, 0);
    for (int place = 0; place < series.length; place++) {
      Series one = observations.series(series[place]);
      one.designRow(observations.rowsAt(epoch)[place], row);
      System.arraycopy(
          row, 0, allRows, observations.firstParameter(series[place]), one.parameterCount());
      observed.set(series[place]);
    }
    design.writeColumn(column, allRows);
  }
}
