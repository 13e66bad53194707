package org.geocumul.cumulation.trajectory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geocumul.api.Mjd;
import org.geocumul.api.Period;
import org.geocumul.api.Settings;
import org.geocumul.api.Warning;

/**
 * Chooses a series' periodic terms from its epochs, never from its values. Fitting a period adds to
 * a velocity's variance, and leaving it out biases the velocity: with campaigns or long gaps,
 * either can be much the larger.
 */
final class PeriodicChoice {

  private static final List<Period> DEFAULT_PERIODS = Period.parseList(Settings.DEFAULT_PERIODS);
  private static final double DRACONITIC_YEARS = 4;

  /** From fewer months with data, draconitic terms would take most of what shows the noise. */
  private static final double DRACONITIC_MONTHS = 36;

  /** A term must keep this share of its variance once the others are fitted. */
  private static final double LEAST_OWN_SHARE = 0.01;

  /** Noise lasts, so the values of one month tell little more about a velocity than one does. */
  private static final double MONTH_DAYS = 30;

  /** Terms are wanted for their own sake too, so they may cost this factor in squared error. */
  private static final double TOLERATED_COST = 1.2;

  private final TermChoice series;
  private final int otherColumns;
  private final Trajectory withAll;
  private final List<Period> candidates;
  private final int[] velocities;
  private final PartialFit byValue;
  private final PartialFit byMonth;
  private final List<Period> fitted = new ArrayList<>();

  /** Of each velocity, with none of the fitted periods, then with one, and so on. */
  private final List<ExpectedError[]> stages = new ArrayList<>();

  /** In units of a month's noise variance. The biases are squared. */
  private record ExpectedError(double variance, double draconiticBias, double otherBias) {
    double total() {
      return variance + draconiticBias + otherBias;
    }
  }

  private PeriodicChoice(
      TermChoice series, Trajectory others, double[] monthShares, List<Period> candidates) {
    this.series = series;
    this.candidates = candidates;
    otherColumns = others.parameterCount();
    withAll = others.with(candidates.stream().map(this::harmonic).toList());
    velocities = withAll.rates().stream().mapToInt(rate -> withAll.column(rate, 0)).toArray();
    double[][] design = withAll.design(series.mjd());
    byValue = new PartialFit(design, Arrays.stream(series.mjd()).map(any -> 1).toArray());
    byMonth = new PartialFit(design, monthShares);
    int[] open =
        candidates.stream()
            .flatMapToInt(period -> Arrays.stream(columns(period)))
            .sorted()
            .toArray();
    IntStream.range(0, withAll.parameterCount())
        .filter(column -> Arrays.binarySearch(open, column) < 0)
        .forEach(this::fit);
    stages.add(expectedErrors());
  }

  static List<Harmonic> choose(TermChoice series, Trajectory others) {
    double[] mjd = series.mjd();
    List<Period> asked = Period.parseList(series.rules().settings().periods());
    if (asked.isEmpty()) {
      return List.of();
    }
    double spanDays = mjd[mjd.length - 1] - mjd[0] + series.rules().stepDays();
    if (spanDays < Mjd.DAYS_PER_YEAR - 1) {
      series.warn(
          "no-periodic-terms",
          Warning.Level.NOTE,
          "Under 1 year of data: no periodic terms, so a seasonal signal biases the velocity.");
      return List.of();
    }
    double[] monthShares = sharesOfAMonth(mjd, series.relativeSigmas());
    boolean isShort = spanDays < DRACONITIC_YEARS * Mjd.DAYS_PER_YEAR;
    boolean isSparse = Arrays.stream(monthShares).sum() < DRACONITIC_MONTHS;
    List<Period> candidates =
        asked.stream()
            .filter(period -> !period.draconitic() || !(isShort || isSparse))
            .sorted(Comparator.comparingDouble(PeriodicChoice::usualAmplitude).reversed())
            .toList();
    if (candidates.size() < asked.size()) {
      series.warn(
          "no-draconitic-terms",
          Warning.Level.NOTE,
          (isShort ? "Under 4 years of data" : "Under 36 months with data")
              + ": no draconitic terms.");
    }
    PeriodicChoice choice = new PeriodicChoice(series, others, monthShares, candidates);
    List<Period> chosen = choice.best(asked.equals(DEFAULT_PERIODS));
    return asked.stream().filter(chosen::contains).map(choice::harmonic).toList();
  }

  private Harmonic harmonic(Period period) {
    return new Harmonic(period.days(), period.draconitic(), series.rules().referenceMjd());
  }

  private int[] columns(Period period) {
    Harmonic term = harmonic(period);
    return new int[] {withAll.column(term, Harmonic.COSINE), withAll.column(term, Harmonic.SINE)};
  }

  /**
   * Of a cosine or a sine, over the noise of a month's mean. The seasonal ones are above the usual,
   * since some stations have five times that, and no sigma shows the bias.
   */
  private static double usualAmplitude(Period period) {
    if (period.draconitic()) {
      return 0.2;
    }
    return Math.abs(period.days() - Mjd.DAYS_PER_YEAR) < 1 ? 1.2 : 0.4;
  }

  private static double[] sharesOfAMonth(double[] mjd, double[] relativeSigmas) {
    double[] sums = new double[mjd.length + 1];
    for (int i = 0; i < mjd.length; i++) {
      sums[i + 1] = sums[i] + 1 / (relativeSigmas[i] * relativeSigmas[i]);
    }
    double[] shares = new double[mjd.length];
    for (int i = 0; i < mjd.length; i++) {
      double month =
          sums[Breaks.interval(mjd, mjd[i] + MONTH_DAYS / 2)]
              - sums[Breaks.interval(mjd, mjd[i] - MONTH_DAYS / 2)];
      shares[i] = 1 / (relativeSigmas[i] * relativeSigmas[i] * Math.max(1, month));
    }
    return shares;
  }

  private List<Period> best(boolean isDefault) {
    fitAllThatTheEpochsShow();
    // Users who list the periods may know their stations' seasons better.
    int fewest =
        isDefault ? 0 : (int) fitted.stream().filter(period -> !period.draconitic()).count();
    double[] costs =
        IntStream.range(0, stages.size()).mapToDouble(stage -> cost(stage, fewest)).toArray();
    double limit = Math.max(TOLERATED_COST, Arrays.stream(costs).skip(fewest).min().orElseThrow());
    int count = costs.length - 1;
    while (count > fewest && !(costs[count] <= limit)) {
      count--;
    }
    List<Period> chosen = fitted.subList(0, count);
    report(chosen);
    return chosen;
  }

  private void fitAllThatTheEpochsShow() {
    boolean seasonsAreFitted = true;
    int values = series.mjd().length;
    for (Period period : candidates) {
      int[] pair = columns(period);
      // Where the seasons cannot be seen, a draconitic term is only a slow curve beside the trend.
      if ((seasonsAreFitted || !period.draconitic())
          && values >= 2 * (otherColumns + pair.length * (fitted.size() + 1))
          && byValue.leastLeftOfPair(pair[0], pair[1]) > LEAST_OWN_SHARE * values / 2) {
        Arrays.stream(pair).forEach(this::fit);
        fitted.add(period);
        stages.add(expectedErrors());
      } else if (isSeasonal(period)) {
        seasonsAreFitted = false;
      }
    }
  }

  private static boolean isSeasonal(Period period) {
    return period.equals(Period.ANNUAL) || period.equals(Period.SEMIANNUAL);
  }

  private void fit(int column) {
    byValue.add(column);
    byMonth.add(column);
  }

  private ExpectedError[] expectedErrors() {
    return Arrays.stream(velocities).mapToObj(this::expectedError).toArray(ExpectedError[]::new);
  }

  private ExpectedError expectedError(int velocity) {
    double draconitic = 0;
    double other = 0;
    for (Period period : candidates) {
      if (!fitted.contains(period)) {
        int[] pair = columns(period);
        double leak = Math.hypot(byMonth.bias(velocity, pair[0]), byMonth.bias(velocity, pair[1]));
        double bias = Math.pow(usualAmplitude(period) * leak, 2);
        if (period.draconitic()) {
          draconitic += bias;
        } else {
          other += bias;
        }
      }
    }
    return new ExpectedError(byMonth.variance(velocity), draconitic, other);
  }

  /** A stage's expected squared error over the best stage's, at the velocity that loses most. */
  private double cost(int stage, int fewest) {
    return IntStream.range(0, velocities.length)
        .mapToDouble(
            v ->
                stages.get(stage)[v].total()
                    / stages.stream()
                        .skip(fewest)
                        .mapToDouble(errors -> errors[v].total())
                        .min()
                        .orElseThrow())
        .max()
        .orElseThrow();
  }

  private void report(List<Period> chosen) {
    List<Period> leftOut = candidates.stream().filter(period -> !chosen.contains(period)).toList();
    if (leftOut.isEmpty()) {
      return;
    }
    boolean biased =
        Arrays.stream(stages.get(chosen.size()))
            .anyMatch(error -> error.otherBias() > error.variance());
    boolean usersOwn = leftOut.stream().anyMatch(one -> !one.draconitic() && !isSeasonal(one));
    series.warn(
        "periods-left-out",
        biased || usersOwn ? Warning.Level.CAUTION : Warning.Level.NOTE,
        "The epochs cannot tell these periods from the other terms well enough, so they are left out: "
            + leftOut.stream()
                .map(period -> String.format(Locale.ROOT, "%.2f d", period.days()))
                .collect(Collectors.joining(", "))
            + "."
            + (biased
                ? " Motion at these periods biases the velocity, as the epochs fall at different phases of it."
                : ""));
  }
}
