package org.geocumul.solver.kalman;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.geocumul.linalg.Arena;
import org.geocumul.linalg.Matrix;
import org.geocumul.solver.SeriesDesign;
import org.geocumul.solver.ValueIndex;

/** Consecutive steps with their design rows, ready for every group of columns to work on. */
final class Batch {
  private final StateSpace system;
  private final List<SmootherStep> rooms = new ArrayList<>();
  private final List<SmootherStep> steps = new ArrayList<>();
  private final Matrix design;
  private final BitSet observed = new BitSet();
  private final double[] row;
  private final double[] allRows;

  Batch(StateSpace system, int capacity, Arena arena) {
    this.system = system;
    for (int i = 0; i < capacity; i++) {
      rooms.add(SmootherStep.allocate(system, arena));
    }
    design = arena.matrix(system.index().parameterCount(), capacity);
    row = new double[system.index().mostParameters()];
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

  List<SmootherStep> steps() {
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
    ValueIndex index = system.index();
    int[] series = index.seriesAt(epoch);
    Arrays.fill(allRows, 0);
    for (int place = 0; place < series.length; place++) {
      SeriesDesign one = index.series(series[place]);
      one.designRow(index.rowsAt(epoch)[place], row);
      System.arraycopy(row, 0, allRows, index.firstParameter(series[place]), one.parameterCount());
      observed.set(series[place]);
    }
    design.writeColumn(column, allRows);
  }
}
