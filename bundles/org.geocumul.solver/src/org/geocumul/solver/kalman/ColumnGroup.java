package org.geocumul.solver.kalman;

import java.util.Arrays;
import java.util.List;
import org.geocumul.api.Progress;
import org.geocumul.linalg.Arena;
import org.geocumul.linalg.Factors;
import org.geocumul.linalg.Matrix;
import org.geocumul.solver.ValueIndex;

/**
 * The design columns of a few consecutive series, and their rows of the normal matrix. Groups are
 * independent.
 */
final class ColumnGroup {
  private final StateSpace system;
  private final ValueIndex index;
  private final int firstSeries;
  private final int endSeries;
  private final int firstColumn;
  private final int width;
  private final States sums;
  private final Matrix dataMemory;
  private final double[] buffer;

  ColumnGroup(StateSpace system, int firstSeries, int endSeries, Arena arena) {
    this.system = system;
    this.firstSeries = firstSeries;
    this.endSeries = endSeries;
    index = system.index();
    firstColumn = index.firstParameter(firstSeries);
    width = index.firstParameter(endSeries) - firstColumn;
    sums = new States(system, width, arena);
    dataMemory = arena.matrix(width, endSeries - firstSeries);
    buffer = new double[width];
  }

  int width() {
    return width;
  }

  /**
   * Adds a batch's share of A′ u. The scratch needs {@link #width} × series × (steps + 1) finite
   * values.
   */
  void accumulate(Batch batch, Matrix scratch, Matrix half, Progress cancellation) {
    List<SmootherStep> steps = batch.steps();
    int count = steps.size();
    int active = system.index().started(steps.get(count - 1).epoch());
    if (active <= firstSeries) {
      return;
    }
    Matrix memory = scratch.reshaped(width, active * (count + 1));
    int started = 0;
    while (system.index().started(steps.get(started).epoch()) <= firstSeries) {
      started++;
    }
    for (int s = started; s < count; s++) {
      cancellation.checkCancelled();
      int[] observed = system.observed(steps.get(s).epoch());
      Matrix weighted = memory.block(0, active * count, width, observed.length);
      int firstPlace = placeOf(observed, firstSeries);
      steps.get(s).advance(sums, designAt(batch, s, observed, firstPlace), firstPlace, weighted);
      for (int place = 0; place < observed.length; place++) {
        weighted.readColumn(place, buffer);
        memory.writeColumn(observed[place] * count + s, buffer);
      }
    }
    // A is sparse, so A′ u is one small product a series. Stale values of u meet zeros of A.
    for (int series = 0; series < active; series++) {
      if (batch.observes(series)) {
        int first = index.firstParameter(series);
        int parameters = index.series(series).parameterCount();
        half.block(firstColumn, first, width, parameters)
            .addProduct(
                1,
                memory.block(0, series * count + started, width, count - started),
                Factors.A_BT,
                batch.design().block(first, started, parameters, count - started));
      }
    }
  }

  /** Own columns × own observed series. */
  private Matrix designAt(Batch batch, int step, int[] observed, int firstPlace) {
    Matrix data = dataMemory.corner(width, placeOf(observed, endSeries) - firstPlace);
    data.clear();
    for (int j = 0; j < data.columns(); j++) {
      int first = index.firstParameter(observed[firstPlace + j]);
      int parameters = index.series(observed[firstPlace + j]).parameterCount();
      data.block(first - firstColumn, j, parameters, 1)
          .copyFrom(batch.design().block(first, step, parameters, 1));
    }
    return data;
  }

  /** The place of the first observed series from a given one on. */
  private static int placeOf(int[] observed, int series) {
    int found = Arrays.binarySearch(observed, series);
    return found >= 0 ? found : -found - 1;
  }
}
