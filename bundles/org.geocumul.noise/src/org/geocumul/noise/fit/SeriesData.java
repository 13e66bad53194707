package org.geocumul.noise.fit;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import org.geocumul.api.model.ResidualSeries;

/** A series as the filter wants it. It is as big as the design, so it lives for one task only. */
final class SeriesData {
  /** Each row holds the design, then the residual. */
  final double[][] rows;

  /**
   * Days since the previous value; infinite for the first, which starts from the stationary law.
   */
  final double[] stepsDays;

  /** Formal variances over their median. */
  final double[] relativeVariances;

  final double typicalSigmaMm;
  final int parameters;

  SeriesData(ResidualSeries series, double[] epochsMjd) {
    int size = series.size();
    parameters = series.parameterCount();
    rows = new double[size][parameters + 1];
    stepsDays = new double[size];
    relativeVariances = new double[size];
    typicalSigmaMm = typicalSigmaMm(series);
    double previous = Double.NEGATIVE_INFINITY;
    for (int row = 0; row < size; row++) {
      series.designRow(row, rows[row]);
      rows[row][parameters] = series.residualMm(row);
      double epoch = epochsMjd[series.epochIndex(row)];
      stepsDays[row] = epoch - previous;
      previous = epoch;
      double relative = series.formalSigmaMm(row) / typicalSigmaMm;
      relativeVariances[row] = relative * relative;
    }
  }

  static double typicalSigmaMm(ResidualSeries series) {
    double[] sigmas = new double[series.size()];
    Arrays.setAll(sigmas, series::formalSigmaMm);
    return Medians.of(sigmas, 1);
  }

  int size() {
    return rows.length;
  }

  int freedom() {
    return rows.length - parameters;
  }

  /** Equal for two series only if every fit of them is. */
  String digest() {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      ByteBuffer buffer = ByteBuffer.allocate(Double.BYTES * (parameters + 3));
      var numbers = buffer.asDoubleBuffer();
      for (int row = 0; row < rows.length; row++) {
        numbers.clear().put(rows[row]).put(stepsDays[row]).put(relativeVariances[row]);
        digest.update(buffer.array());
      }
      return parameters + ":" + HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException exception) {
      throw new IllegalStateException("Every Java platform has SHA-256", exception);
    }
  }
}
