package org.geocumul.cumulation.prepared;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.geocumul.api.InputSolution;
import org.geocumul.api.Network;
import org.geocumul.noise.fit.Medians;

/**
 * The evenly spaced epochs on which series meet. Noise lives on the grid; a trajectory is evaluated
 * at each value's own time.
 */
public record EpochGrid(double originMjd, double stepDays) {
  /** GPS weeks start on Sunday; week 0 on MJD 44244. */
  public static final EpochGrid GPS_WEEKS = new EpochGrid(44_244 + 3.5, 7);

  private static final double SECONDS_PER_DAY = 86_400;
  private static final int FEWEST_FOR_SPACING = 20;

  /**
   * A week for weekly data, the densest station's spacing for sub-daily data, and otherwise a day.
   */
  public static EpochGrid nativeTo(Network network) {
    List<double[]> times =
        network.solutions().isEmpty()
            ? network.series().stream().map(SeriesRows::mjd).toList()
            : List.of(
                network.solutions().stream()
                    .mapToDouble(InputSolution::mjd)
                    .distinct()
                    .sorted()
                    .toArray());
    // A stub of a few rows has no say.
    int fewest =
        Math.max(
            2,
            Math.min(
                FEWEST_FOR_SPACING, times.stream().mapToInt(mjd -> mjd.length).max().orElse(0)));
    List<double[]> telling = times.stream().filter(mjd -> mjd.length >= fewest).toList();
    double spacing = telling.stream().mapToDouble(EpochGrid::medianSpacing).min().orElse(1);
    double step =
        Math.abs(spacing - 7) < 0.5
            ? 7
            : spacing > 0.75
                ? 1
                : Math.max(1, Math.rint(spacing * SECONDS_PER_DAY)) / SECONDS_PER_DAY;
    // Calendar days keep a value dated at midnight with those of the noon that follows.
    boolean aboutNoon =
        telling.stream()
            .map(mjd -> Arrays.stream(mjd).map(t -> t - Math.floor(t)).toArray())
            .anyMatch(timesOfDay -> Math.abs(Medians.of(timesOfDay) - 0.5) < 0.1);
    return new EpochGrid(
        step == 1 && aboutNoon && telling.stream().noneMatch(EpochGrid::straddlesMidnight)
            ? 0.5
            : meanPhase(times, step),
        step);
  }

  private static boolean straddlesMidnight(double[] mjd) {
    long onOneDate =
        IntStream.range(1, mjd.length)
            .filter(i -> Math.floor(mjd[i]) == Math.floor(mjd[i - 1]))
            .count();
    return 10 * onOneDate > mjd.length + 10;
  }

  private static double meanPhase(List<double[]> times, double step) {
    double cosine = 0;
    double sine = 0;
    for (double[] series : times) {
      for (double mjd : series) {
        double angle = 2 * Math.PI * (mjd / step % 1);
        cosine += Math.cos(angle);
        sine += Math.sin(angle);
      }
    }
    // The mean phase, rounded so that a few odd epochs do not move the grid.
    double parts = Math.max(1, Math.rint(step)) * 48;
    return step * Math.rint(parts * Math.atan2(sine, cosine) / (2 * Math.PI)) / parts;
  }

  public long slot(double mjd) {
    return (long) Math.floor((mjd - originMjd) / stepDays + 0.5 + 1e-7);
  }

  public double mjd(long slot) {
    return originMjd + slot * stepDays;
  }

  public static double medianSpacing(double[] mjd) {
    return Medians.of(
        IntStream.range(1, mjd.length).mapToDouble(i -> mjd[i] - mjd[i - 1]).toArray());
  }
}
