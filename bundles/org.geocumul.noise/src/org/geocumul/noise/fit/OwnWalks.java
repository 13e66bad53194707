package org.geocumul.noise.fit;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.geocumul.noise.fit.SpectrumGrid.Likelihood;
import org.hipparchus.analysis.solvers.UnivariateSolverUtils;

/**
 * How much more than the network each series walks. A station is steady or not, in a proportion
 * that the network shows (empirical Bayes); most components of an unsteady one walk.
 */
final class OwnWalks {
  /** The share of an unsteady station's series that walk. */
  private static final double COMPONENTS = 0.9;

  /** Before any is seen, it is as if so many stations had been. */
  private static final double IMAGINED_UNSTEADY = 0.25;

  private static final double IMAGINED_STEADY = 4.75;

  /** Each column of the grid is this much less likely than the one before. */
  private static final double RARER = 0.6;

  /** A walk that equals the own flicker noise only beyond this many spans counts as none. */
  private static final double NEGLIGIBLE_SPANS = 3;

  private static final double TOLERANCE = 1e-6;

  /** A logarithm of odds that decides, and whose sum over a station's series cannot overflow. */
  private static final double CERTAIN = 100;

  /**
   * What one series says.
   *
   * @param odds its likelihood if it walks, over that if it does not
   * @param mm2PerDay the posterior mean of its own walk's variance, if it has one
   * @param onBound whether the grid's largest walk is then more probable than all the others
   */
  record Evidence(String station, double odds, double mm2PerDay, boolean onBound) {
    static Evidence none(String station) {
      return new Evidence(station, 1, 0, false);
    }

    /** {@code crossover} is the network's; the likelihood is of a grid of one row. */
    static Evidence of(String station, SpectrumGrid grid, Likelihood likelihood, double crossover) {
      double[] deviances = likelihood.deviances()[0];
      double place = Math.max(0, grid.column(crossover));
      int below = (int) place;
      double negligible = grid.column(1 / (NEGLIGIBLE_SPANS * grid.layers().scales().spanDays()));
      int first = (int) Math.ceil(Math.max(place + 0.5, negligible - 0.5));
      if (first >= deviances.length) {
        return none(station);
      }
      double steady =
          deviances[below] + (place - below) * (deviances[below + 1] - deviances[below]);
      double least = Arrays.stream(deviances, first, deviances.length).min().orElseThrow();
      double priors = 0;
      double total = 0;
      double variance = 0;
      double weight = 0;
      for (int column = first; column < deviances.length; column++) {
        double prior = Math.pow(RARER, column);
        weight = prior * Math.exp((least - deviances[column]) / 2);
        priors += prior;
        total += weight;
        variance +=
            weight * likelihood.drivings()[0][column] * (grid.crossover(column) - crossover);
      }
      // Where both lie beyond the scan, the series walks less than the network.
      double gain =
          least < SpectrumGrid.OUT_OF_REACH ? Math.min(CERTAIN, (steady - least) / 2) : -CERTAIN;
      return new Evidence(
          station,
          Math.exp(gain) * total / priors,
          2 * Math.PI * variance / total,
          2 * weight > total);
    }

    private double oddsOfStation() {
      return 1 - COMPONENTS + COMPONENTS * odds;
    }
  }

  /**
   * A series' own walk.
   *
   * @param mm2PerDay the posterior mean of its variance
   */
  record Walk(double probability, double mm2PerDay, boolean onBound) {}

  private OwnWalks() {}

  static List<Walk> of(List<Evidence> series) {
    Map<String, Double> odds = new TreeMap<>();
    series.forEach(one -> odds.merge(one.station(), one.oddsOfStation(), (a, b) -> a * b));
    double share = unsteadyShare(odds.values());
    return series.stream()
        .map(
            one -> {
              double unsteady = posterior(share, Objects.requireNonNull(odds.get(one.station())));
              double probability = unsteady * posterior(COMPONENTS, one.odds());
              return new Walk(probability, probability * one.mm2PerDay(), one.onBound());
            })
        .toList();
  }

  /**
   * The fixed point of expectation and maximisation. The posterior is log-concave, so there is one.
   */
  private static double unsteadyShare(Collection<Double> odds) {
    double stations = odds.size() + IMAGINED_UNSTEADY + IMAGINED_STEADY;
    return UnivariateSolverUtils.solve(
        share ->
            (odds.stream().mapToDouble(one -> posterior(share, one)).sum() + IMAGINED_UNSTEADY)
                    / stations
                - share,
        0,
        1,
        TOLERANCE);
  }

  private static double posterior(double prior, double odds) {
    return prior * odds / (prior * odds + 1 - prior);
  }
}
