package org.geocumul.noise.fit;

import java.util.stream.IntStream;
import org.geocumul.api.model.ResidualSeries;

/**
 * Tells a series without noise, such as that of a station held fixed. Its residuals are rounding
 * errors, which no statistic may scale up or average in.
 */
public final class ExactFit {
  public static final double ROUNDING_MM = 1e-5;

  private ExactFit() {}

  public static boolean of(ResidualSeries series) {
    return IntStream.range(0, series.size())
        .allMatch(row -> Math.abs(series.residualMm(row)) <= ROUNDING_MM);
  }
}
