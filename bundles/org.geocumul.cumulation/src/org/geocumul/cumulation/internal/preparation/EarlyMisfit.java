package org.geocumul.cumulation.internal.preparation;

import java.util.Arrays;
import org.geocumul.api.Mjd;
import org.geocumul.cumulation.trajectory.Relaxation;
import org.geocumul.cumulation.trajectory.Trajectory;
import org.geocumul.noise.fit.Medians;

/**
 * The smooth misfit that follows an earthquake, which no simple law fits well. Were those values
 * rejected, the curve would move away from the next ones, and so on for months.
 */
final class EarlyMisfit implements RobustFit.Excuse {
  private static final double EARLY_DAYS = Mjd.DAYS_PER_YEAR;

  /** A running median of five is not moved by two blunders in a row. */
  private static final int WINDOW = 5;

  private final Trajectory trajectory;
  private final double[] mjd;

  EarlyMisfit(Trajectory trajectory, double[] mjd) {
    this.trajectory = trajectory;
    this.mjd = mjd;
  }

  @Override
  public double[] of(double[] residuals, double[] coefficients) {
    double[] misfit = new double[residuals.length];
    double[] starts =
        trajectory.relaxations().stream().mapToDouble(Relaxation::startMjd).distinct().toArray();
    for (int k = 0; k < starts.length; k++) {
      double start = starts[k];
      int first = firstFrom(start);
      int end = firstFrom(k + 1 < starts.length ? starts[k + 1] : Double.POSITIVE_INFINITY);
      // No misfit is larger than the motion, so a station that hardly relaxes is judged as usual.
      double most =
          Math.abs(relaxed(start + EARLY_DAYS, coefficients) - relaxed(start, coefficients));
      for (int i = first; i < end && mjd[i] < start + EARLY_DAYS; i++) {
        int from = Math.max(first, Math.min(i - WINDOW / 2, end - WINDOW));
        double median =
            Medians.of(Arrays.copyOfRange(residuals, from, Math.min(end, from + WINDOW)));
        misfit[i] = Math.max(-most, Math.min(most, median));
      }
    }
    return misfit;
  }

  private double relaxed(double atMjd, double[] coefficients) {
    return trajectory.displacement(Relaxation.class, atMjd).valueAt(coefficients);
  }

  private int firstFrom(double startMjd) {
    int found = Arrays.binarySearch(mjd, startMjd);
    return found >= 0 ? found : -found - 1;
  }
}
