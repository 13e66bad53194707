package org.geocumul.analysis.screening;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.geocumul.api.Mjd;
import org.geocumul.api.result.FittedSeries;

/** A series' residuals as means of up to four weeks, which is fine enough for slow motion. */
record MonthlyResiduals(double[] mjd, double[] residualsMm) {
  private static final double DAYS = 27.5;

  /** No mean spans one of the steps. */
  static MonthlyResiduals of(FittedSeries series, double[] stepsMjd) {
    double[] weights = Weakness.weights(series);
    DoubleStream.Builder epochs = DoubleStream.builder();
    DoubleStream.Builder means = DoubleStream.builder();
    int row = 0;
    while (row < series.size()) {
      double first = series.mjd(row);
      double end =
          Arrays.stream(stepsMjd).filter(mjd -> mjd > first).reduce(first + DAYS, Math::min);
      double weight = 0;
      double days = 0;
      double sum = 0;
      for (; row < series.size() && series.mjd(row) < end; row++) {
        weight += weights[row];
        days += weights[row] * (series.mjd(row) - first);
        sum += weights[row] * series.residualMm(row);
      }
      epochs.add(first + days / weight);
      means.add(sum / weight);
    }
    return new MonthlyResiduals(epochs.build().toArray(), means.build().toArray());
  }

  /** Around each month. */
  double[] yearlyMeansMm() {
    return Arrays.stream(mjd)
        .map(
            middle ->
                IntStream.range(0, size())
                    .filter(k -> Math.abs(mjd[k] - middle) <= Mjd.DAYS_PER_YEAR / 2)
                    .mapToDouble(k -> residualsMm[k])
                    .average()
                    .orElseThrow())
        .toArray();
  }

  int size() {
    return mjd.length;
  }
}
