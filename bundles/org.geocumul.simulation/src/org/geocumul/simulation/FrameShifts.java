package org.geocumul.simulation;

import java.util.stream.DoubleStream;
import org.geocumul.api.Mjd;
import org.geocumul.frames.HelmertPartials;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.hipparchus.random.RandomGenerator;

/** Draws each epoch's Helmert parameters. */
final class FrameShifts {
  /** What one mas and one ppb are at the Earth's surface. */
  private static final double[] MM_PER_UNIT = {1, 1, 1, 30.9, 30.9, 30.9, 6.4};

  private FrameShifts() {}

  /** By epoch, in the order of {@link HelmertPartials}; zero where nothing is observed. */
  static double[][] draw(Simulation recipe, int[] observedEpochs) {
    double[][] shifts = new double[recipe.epochs()][HelmertPartials.COUNT];
    if (recipe.frameShiftMm == 0) {
      return shifts;
    }
    RandomGenerator random = recipe.stream("frames");
    RealMatrix drawn = MatrixUtils.createRealMatrix(observedEpochs.length, HelmertPartials.COUNT);
    double[][] terms = new double[observedEpochs.length][];
    for (int row = 0; row < terms.length; row++) {
      // A few epochs would be left with no shift at all if every term were taken out.
      terms[row] =
          terms(recipe, observedEpochs[row]).limit(Math.max(1, terms.length / 2)).toArray();
      for (int k = 0; k < HelmertPartials.COUNT; k++) {
        drawn.setEntry(row, k, recipe.frameShiftMm * random.nextGaussian() / MM_PER_UNIT[k]);
      }
    }
    RealMatrix free = without(MatrixUtils.createRealMatrix(terms), drawn);
    for (int row = 0; row < terms.length; row++) {
      shifts[observedEpochs[row]] = free.getRow(row);
    }
    return shifts;
  }

  /** The residuals of each column's least-squares fit. */
  static RealMatrix without(RealMatrix design, RealMatrix columns) {
    return columns.subtract(
        design.multiply(new SingularValueDecomposition(design).getSolver().solve(columns)));
  }

  private static DoubleStream terms(Simulation recipe, int epoch) {
    double days = recipe.mjd(epoch) - recipe.referenceMjd();
    return DoubleStream.concat(
        DoubleStream.of(1, days / Mjd.DAYS_PER_YEAR),
        recipe.periods.stream()
            .mapToDouble(period -> 2 * Math.PI * days / period.days())
            .flatMap(angle -> DoubleStream.of(Math.cos(angle), Math.sin(angle))));
  }
}
