package org.geocumul.api;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One station's displacements in its local frame, in the order in which they were added. */
public final class StationSeries {
  /** An epoch, three displacements, three sigmas, three correlations. */
  private static final int ROW = 10;

  private static final int DISPLACEMENT = 1;
  private static final int SIGMA = 4;
  private static final int CORRELATION = 7;

  private final Station station;
  private final @Nullable Ecef origin;
  private final String frame;
  private final double[] rows;

  private StationSeries(Station station, @Nullable Ecef origin, String frame, double[] rows) {
    this.station = station;
    this.origin = origin;
    this.frame = frame;
    this.rows = rows;
  }

  public static Builder builder(Station station) {
    return new Builder(station);
  }

  public Station station() {
    return station;
  }

  /**
   * Where a zero displacement lies, if the input had absolute coordinates. The axes are the
   * station's.
   */
  public Optional<Ecef> origin() {
    return Optional.ofNullable(origin);
  }

  /** The reference frame's name, or empty if the input gave none. */
  public String frame() {
    return frame;
  }

  public int size() {
    return rows.length / ROW;
  }

  public double mjd(int row) {
    return rows[row * ROW];
  }

  /** NaN where the component is absent. */
  public double displacementMm(int row, Component component) {
    return rows[row * ROW + DISPLACEMENT + component.ordinal()];
  }

  /** NaN where the input has no formal error. */
  public double sigmaMm(int row, Component component) {
    return rows[row * ROW + SIGMA + component.ordinal()];
  }

  public double correlation(int row, Component first, Component second) {
    return first == second
        ? 1
        : rows[row * ROW + CORRELATION + first.ordinal() + second.ordinal() - 1];
  }

  public StationSeries withStation(Station other) {
    return new StationSeries(other, origin, frame, rows);
  }

  /** The rows whose index passes the test. */
  public StationSeries keeping(IntPredicate test) {
    Builder kept = builder(station).origin(origin).frame(frame);
    IntStream.range(0, size()).filter(test).forEach(row -> kept.addRow(this, row));
    return kept.build();
  }

  /** Collects a series row by row. */
  public static final class Builder {
    private final Station station;
    private @Nullable Ecef origin;
    private String frame = "";
    private double[] rows = new double[16 * ROW];
    private int length;

    private Builder(Station station) {
      this.station = station;
    }

    public Builder origin(@Nullable Ecef value) {
      origin = value;
      return this;
    }

    public Builder frame(String value) {
      frame = value;
      return this;
    }

    public Builder add(double mjd, Enu displacementMm, Enu sigmaMm) {
      return add(mjd, displacementMm, sigmaMm, 0, 0, 0);
    }

    /** The last three arguments are correlations. */
    public Builder add(
        double mjd,
        Enu displacementMm,
        Enu sigmaMm,
        double eastNorth,
        double eastUp,
        double northUp) {
      double[] row = {
        mjd,
        displacementMm.east(),
        displacementMm.north(),
        displacementMm.up(),
        sigmaMm.east(),
        sigmaMm.north(),
        sigmaMm.up(),
        eastNorth,
        eastUp,
        northUp
      };
      return append(row, 0);
    }

    public Builder addRow(StationSeries source, int row) {
      return append(source.rows, row * ROW);
    }

    public StationSeries build() {
      return new StationSeries(station, origin, frame, Arrays.copyOf(rows, length));
    }

    private Builder append(double[] source, int offset) {
      if (length == rows.length) {
        rows = Arrays.copyOf(rows, 2 * length);
      }
      System.arraycopy(source, offset, rows, length, ROW);
      length += ROW;
      return this;
    }
  }
}
