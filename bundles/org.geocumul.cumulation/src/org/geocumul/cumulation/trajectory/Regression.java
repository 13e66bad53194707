package org.geocumul.cumulation.trajectory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.geocumul.api.Component;
import org.geocumul.api.Regressor;
import org.geocumul.api.StationSeries;
import org.geocumul.api.Warning;

/**
 * A series of the user's times a coefficient. Its arrays are not copies.
 *
 * @param mjd the epochs at which it is known, increasing
 * @param centred its values, less their mean over the epochs that are fitted
 */
public record Regression(String name, double[] mjd, double[] centred) implements Term {

  /** Of its own RMS. What is left below this is the rounding of a curve that other terms have. */
  private static final double LEAST_OWN_SHARE = 0.01;

  /** Of its mean. Averaging leaves a constant this uneven at most. */
  private static final double ROUNDING = 1e-12;

  @Override
  public List<Unknown> unknowns() {
    return List.of(new Unknown(name, "mm/mm"));
  }

  @Override
  public boolean isKnownAt(double epochMjd) {
    return Arrays.binarySearch(mjd, epochMjd) >= 0;
  }

  @Override
  public void partials(double epochMjd, double[] into, int first) {
    int next = Breaks.interval(mjd, epochMjd);
    if (next == 0 || next == mjd.length) {
      into[first] = centred[Math.max(0, next - 1)];
    } else {
      double share = (epochMjd - mjd[next - 1]) / (mjd[next] - mjd[next - 1]);
      into[first] = centred[next - 1] + share * (centred[next] - centred[next - 1]);
    }
  }

  /** One for each regressor that has the series' component, if the epochs determine it. */
  static List<Regression> choose(TermChoice series, Trajectory others) {
    List<Regression> chosen = new ArrayList<>();
    for (Regressor regressor : series.asked().regressors()) {
      Regression given = uncentred(regressor, series.component());
      if (!Arrays.stream(series.mjd()).allMatch(given::isKnownAt)) {
        continue;
      }
      double[] values = Arrays.stream(series.mjd()).map(given::at).toArray();
      double mean = Arrays.stream(values).average().orElseThrow();
      double rms =
          Math.sqrt(Arrays.stream(values).map(x -> (x - mean) * (x - mean)).sum() / values.length);
      Regression term =
          new Regression(
              given.name, given.mjd, Arrays.stream(given.centred).map(x -> x - mean).toArray());
      if (rms <= ROUNDING * Math.abs(mean)) {
        term.leaveOut(series, "it is constant");
      } else if (new Determinacy(series.mjd(), others.with(chosen), List.of(term))
          .admit(0, LEAST_OWN_SHARE * rms)) {
        chosen.add(term);
      } else {
        term.leaveOut(series, "the epochs cannot tell it from the other terms");
      }
    }
    return chosen;
  }

  private static Regression uncentred(Regressor regressor, Component component) {
    StationSeries table = regressor.series();
    int[] rows =
        IntStream.range(0, table.size())
            .filter(row -> Double.isFinite(table.displacementMm(row, component)))
            .toArray();
    return new Regression(
        regressor.name(),
        Arrays.stream(rows).mapToDouble(table::mjd).toArray(),
        Arrays.stream(rows).mapToDouble(row -> table.displacementMm(row, component)).toArray());
  }

  private double at(double knownMjd) {
    return centred[Arrays.binarySearch(mjd, knownMjd)];
  }

  private void leaveOut(TermChoice series, String reason) {
    series.warn(
        "regressor-left-out",
        Warning.Level.CAUTION,
        "The regressor %s is left out of %s: %s."
            .formatted(name, series.component().label(), reason));
  }
}
