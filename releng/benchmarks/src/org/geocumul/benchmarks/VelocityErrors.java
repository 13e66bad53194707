package org.geocumul.benchmarks;

import java.util.Locale;
import org.geocumul.api.Component;
import org.geocumul.api.Enu;
import org.geocumul.simulation.TrueStation;

/** Pools the errors of one way to get velocities. A segment weighs as much as it is long. */
final class VelocityErrors {
  static final String HEADER = "RMS error, mm/yr: horizontal, up; RMS z: horizontal, up";
  private static final int HORIZONTAL = 0;
  private static final int UP = 1;

  private final double[] days = new double[2];
  private final double[] squares = new double[2];
  private final double[] zSquares = new double[2];

  void add(TrueStation truth, double startMjd, double endMjd, Enu mmPerYear, Enu sigma) {
    Enu wanted = truth.velocityAt((startMjd + endMjd) / 2);
    for (Component component : Component.values()) {
      double error = mmPerYear.get(component) - wanted.get(component);
      int axis = component.isHorizontal() ? HORIZONTAL : UP;
      if (Double.isFinite(error)) {
        days[axis] += endMjd - startMjd;
        squares[axis] += (endMjd - startMjd) * error * error;
        zSquares[axis] += (endMjd - startMjd) * Math.pow(error / sigma.get(component), 2);
      }
    }
  }

  String figures() {
    return String.format(
        Locale.ROOT,
        "%6.3f %6.3f   %5.2f %5.2f",
        rms(squares, HORIZONTAL),
        rms(squares, UP),
        rms(zSquares, HORIZONTAL),
        rms(zSquares, UP));
  }

  String over(VelocityErrors other) {
    return String.format(
        Locale.ROOT,
        "%6.2f %6.2f",
        rms(squares, HORIZONTAL) / other.rms(other.squares, HORIZONTAL),
        rms(squares, UP) / other.rms(other.squares, UP));
  }

  private double rms(double[] sums, int axis) {
    return Math.sqrt(sums[axis] / days[axis]);
  }
}
