package org.geocumul.cumulation.trajectory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.geocumul.api.Mjd;
import org.geocumul.api.Period;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;

/**
 * The design of one series: a position for each segment, a velocity for each segment, then a cosine
 * and a sine for each period. Only segments that the data determine have a column.
 */
public final class Trajectory {
  private static final int FEWEST_FOR_VELOCITY = 4;
  public static final int SHORTEST_FOR_VELOCITY_DAYS = 30;
  public static final String VELOCITY_RULE =
      "a velocity needs "
          + FEWEST_FOR_VELOCITY
          + " values over "
          + SHORTEST_FOR_VELOCITY_DAYS
          + " days with no discontinuity among them";

  private final Breaks breaks;
  private final double referenceMjd;
  private final double[] positionBounds;
  private final Map<Integer, Integer> positionColumns;
  private final List<Rate> rates;
  private final List<Period> periods;

  /**
   * The column (clamp(t, from, to) − centre) / year, which keeps the path continuous at a velocity
   * break.
   */
  private record Rate(double fromMjd, double toMjd, double centreMjd) {
    boolean covers(double mjd) {
      return mjd >= fromMjd && mjd < toMjd;
    }
  }

  private Trajectory(Trajectory linear, List<Period> periods) {
    breaks = linear.breaks;
    referenceMjd = linear.referenceMjd;
    positionBounds = linear.positionBounds;
    positionColumns = linear.positionColumns;
    rates = linear.rates;
    this.periods = List.copyOf(periods);
  }

  /** Without periodic terms. */
  public Trajectory(double[] mjd, Breaks breaks, double referenceMjd, boolean withVelocities) {
    this.breaks = breaks;
    this.referenceMjd = referenceMjd;
    periods = List.of();
    rates = new ArrayList<>();
    DoubleStream.Builder bounds = DoubleStream.builder();
    Arrays.stream(breaks.positionEpochs()).forEach(bounds);
    for (int k = 0; k < breaks.velocityIntervalCount(); k++) {
      double from = breaks.velocityBound(k);
      double to = breaks.velocityBound(k + 1);
      double[] inside = Arrays.stream(mjd).filter(t -> t >= from && t < to).toArray();
      if (withVelocities && determinesVelocity(inside, breaks)) {
        rates.add(new Rate(from, to, Arrays.stream(inside).average().orElseThrow()));
      } else {
        // Nothing tells how far the station moved meanwhile.
        bounds.add(from).add(to);
      }
    }
    positionBounds = bounds.build().filter(Double::isFinite).distinct().sorted().toArray();
    positionColumns = new HashMap<>();
    for (double t : mjd) {
      if (!withVelocities || velocityColumnOffset(t) >= 0) {
        positionColumns.putIfAbsent(Breaks.interval(positionBounds, t), positionColumns.size());
      }
    }
  }

  Trajectory withPeriods(List<Period> chosen) {
    return new Trajectory(this, chosen);
  }

  public Breaks breaks() {
    return breaks;
  }

  public List<Period> periods() {
    return periods;
  }

  public int parameterCount() {
    return cosineColumn(periods.size());
  }

  public boolean covers(double mjd) {
    return positionColumns.containsKey(Breaks.interval(positionBounds, mjd));
  }

  /** The velocity that holds at an epoch; −1 if there is none. */
  public int velocityColumn(double mjd) {
    int offset = velocityColumnOffset(mjd);
    return offset < 0 ? -1 : positionColumns.size() + offset;
  }

  /** The sine's is the next. */
  public int cosineColumn(int period) {
    return positionColumns.size() + rates.size() + 2 * period;
  }

  /** Only for an epoch that the trajectory {@link #covers}. */
  public void designRow(double mjd, double[] into) {
    Arrays.fill(into, 0, positionColumns.size(), 0);
    into[Objects.requireNonNull(positionColumns.get(Breaks.interval(positionBounds, mjd)))] = 1;
    int column = positionColumns.size();
    for (Rate rate : rates) {
      into[column++] =
          (Math.min(rate.toMjd, Math.max(rate.fromMjd, mjd)) - rate.centreMjd) / Mjd.DAYS_PER_YEAR;
    }
    for (Period period : periods) {
      double angle = 2 * Math.PI * ((mjd - referenceMjd) / period.days() % 1);
      SinCos phase = FastMath.sinCos(angle);
      into[column++] = phase.cos();
      into[column++] = phase.sin();
    }
  }

  public double[][] design(double[] mjd) {
    double[][] rows = new double[mjd.length][parameterCount()];
    for (int i = 0; i < mjd.length; i++) {
      designRow(mjd[i], rows[i]);
    }
    return rows;
  }

  public double valueAt(double mjd, double[] parameters) {
    double[] row = new double[parameterCount()];
    designRow(mjd, row);
    return new ArrayRealVector(row, false).dotProduct(new ArrayRealVector(parameters, false));
  }

  /**
   * The coefficients, by column, of the position at {@code atMjd} on the straight line that holds
   * at {@code withinMjd}.
   */
  public Map<Integer, Double> linearPosition(double withinMjd, double atMjd) {
    double[] row = new double[parameterCount()];
    designRow(withinMjd, row);
    int velocity = velocityColumn(withinMjd);
    if (velocity >= 0) {
      row[velocity] += (atMjd - withinMjd) / Mjd.DAYS_PER_YEAR;
    }
    Map<Integer, Double> terms = new TreeMap<>();
    IntStream.range(0, cosineColumn(0))
        .filter(column -> row[column] != 0)
        .forEach(column -> terms.put(column, row[column]));
    return terms;
  }

  private int velocityColumnOffset(double mjd) {
    for (int k = 0; k < rates.size(); k++) {
      if (rates.get(k).covers(mjd)) {
        return k;
      }
    }
    return -1;
  }

  /** Enough values, over long enough, with no position break among them. */
  private static boolean determinesVelocity(double[] mjd, Breaks breaks) {
    int first = 0;
    for (int i = 0; i < mjd.length; i++) {
      if (breaks.interval(mjd[i]) != breaks.interval(mjd[first])) {
        first = i;
      }
      if (i - first + 1 >= FEWEST_FOR_VELOCITY
          && mjd[i] - mjd[first] >= SHORTEST_FOR_VELOCITY_DAYS) {
        return true;
      }
    }
    return false;
  }
}
