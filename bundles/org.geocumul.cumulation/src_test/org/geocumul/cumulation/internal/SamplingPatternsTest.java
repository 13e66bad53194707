package org.geocumul.cumulation.internal;

import static org.geocumul.cumulation.internal.Rig.settings;
import static org.geocumul.cumulation.internal.Rig.solve;
import static org.geocumul.cumulation.internal.Rig.upSeries;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.geocumul.api.Component;
import org.geocumul.api.Network;
import org.geocumul.api.Settings;
import org.geocumul.api.StationSeries;
import org.geocumul.api.Warning;
import org.geocumul.api.result.Solution;
import org.hipparchus.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The default periods on simulated campaigns, seasons and gaps. The true velocity is zero. */
class SamplingPatternsTest {
  private static final double YEAR = 365.25;
  private static final int DAYS = 3300;

  enum Pattern {
    EACH_JULY(random -> sessions(IntStream.range(0, 8).map(y -> 365 * y + random.nextInt(25)))),
    EACH_SUMMER(random -> sessions(IntStream.range(0, 8).map(y -> 365 * y + random.nextInt(120)))),
    TWICE_A_YEAR(random -> sessions(IntStream.range(0, 14).map(k -> 182 * k + random.nextInt(15)))),
    ANY_SEASON(random -> sessions(IntStream.range(0, 6).map(k -> 550 * k + random.nextInt(365)))),
    PART_OF_EACH_YEAR(random -> weeks(DAYS, YEAR, random.nextInt(50, 280))),
    TWO_BLOCKS(random -> weeks(2 * 1826, 1826, random.nextInt(100, 700))),
    A_YEAR_AND_A_HALF(random -> weeks(550, 550, 550)),
    CONTINUOUS(random -> weeks(random.nextInt(1470, 2200), DAYS, DAYS));

    private final Function<Random, IntStream> days;

    Pattern(Function<Random, IntStream> days) {
      this.days = days;
    }

    private static IntStream sessions(IntStream starts) {
      return starts.flatMap(start -> IntStream.range(start, start + 4));
    }

    private static IntStream weeks(int end, double cycle, int observed) {
      return IntStream.range(0, end).filter(day -> day % 7 == 0 && day % cycle < observed);
    }
  }

  /** White noise, a sum of AR(1) processes that imitates flicker, and seasonal motion. */
  private static StationSeries heights(String id, Pattern pattern, Random random) {
    double[] mm = new double[DAYS];
    for (double tau : new double[] {2, 14, 100, 700}) {
      double keep = Math.exp(-1 / tau);
      double level = 2 * random.nextGaussian();
      for (int day = 0; day < DAYS; day++) {
        level = keep * level + 2 * Math.sqrt(1 - keep * keep) * random.nextGaussian();
        mm[day] += level;
      }
    }
    double phase = random.nextDouble(2 * Math.PI);
    return upSeries(
        id,
        pattern.days.apply(random),
        day ->
            mm[day]
                + 3 * random.nextGaussian()
                + 4 * Math.cos(2 * Math.PI * day / YEAR + phase)
                + Math.cos(4 * Math.PI * day / YEAR + 3 * phase));
  }

  private static double slope(StationSeries series, int harmonics) {
    double[] values = new double[series.size()];
    double[][] design = new double[series.size()][1 + 2 * harmonics];
    for (int row = 0; row < values.length; row++) {
      double years = (series.mjd(row) - Rig.START) / YEAR;
      values[row] = series.displacementMm(row, Component.UP);
      design[row][0] = years;
      for (int n = 1; n <= harmonics; n++) {
        design[row][2 * n - 1] = Math.cos(2 * Math.PI * n * years);
        design[row][2 * n] = Math.sin(2 * Math.PI * n * years);
      }
    }
    OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
    regression.newSampleData(values, design);
    return regression.estimateRegressionParameters()[1];
  }

  private static Solution solved(List<StationSeries> series, String periods) {
    return solve(Network.of(series), settings("white").periods(periods));
  }

  @ParameterizedTest
  @EnumSource
  void theDefaultIsAboutAsGoodAsTheBestPlainFit(Pattern pattern) {
    Random random = new Random(11);
    List<StationSeries> series = new ArrayList<>();
    IntStream.range(0, 150).forEach(i -> series.add(heights("S" + i, pattern, random)));

    double squares =
        solved(series, Settings.DEFAULT_PERIODS).velocities().stream()
            .mapToDouble(velocity -> Math.pow(velocity.mmPerYear().up(), 2))
            .sum();

    double least =
        IntStream.rangeClosed(0, 2)
            .mapToDouble(n -> series.stream().mapToDouble(one -> Math.pow(slope(one, n), 2)).sum())
            .min()
            .orElseThrow();
    assertTrue(Math.sqrt(squares / least) < 1.15, "RMS error ratio " + Math.sqrt(squares / least));
  }

  @Test
  void yearlyCampaignsGetAStraightLine() {
    StationSeries series = heights("A", Pattern.EACH_JULY, new Random(1));

    Solution solution = solved(List.of(series), Settings.DEFAULT_PERIODS);

    assertEquals(List.of(), solution.periodicTerms());
    assertEquals(slope(series, 0), solution.velocities().get(0).mmPerYear().up(), 1e-9);
  }

  @Test
  void twoHalfYearsFarApartGetSeasonalTermsOnly() {
    Random random = new Random(2);
    StationSeries series =
        upSeries("A", Pattern.weeks(2100, 1827, 183), day -> random.nextGaussian());

    Solution solution = solved(List.of(series), Settings.DEFAULT_PERIODS);

    assertEquals(slope(series, 2), solution.velocities().get(0).mmPerYear().up(), 1e-9);
  }

  @Test
  void fourContinuousYearsKeepEveryTermInTheOrderAsked() {
    Solution solution =
        solved(
            List.of(upSeries("A", Pattern.weeks(1470, DAYS, DAYS), day -> 0)),
            "draconitic:7,annual");

    assertEquals(8, solution.periodicTerms().size());
    assertEquals(YEAR, solution.periodicTerms().get(7).periodDays());
  }

  @Test
  void blocksInOppositeSeasonsKeepTheAnnualTerm() {
    StationSeries series =
        upSeries(
            "A",
            IntStream.concat(IntStream.range(0, 150), IntStream.range(880, 1030)),
            day -> 2 * day / YEAR + 15 * Math.sin(2 * Math.PI * day / YEAR));

    Solution solution = solved(List.of(series), Settings.DEFAULT_PERIODS);

    assertEquals(2, solution.velocities().get(0).mmPerYear().up(), 1e-6);
  }

  @Test
  void seasonsThatTheUserListsAreFittedWhateverTheyCost() {
    Random random = new Random(3);
    List<StationSeries> series =
        IntStream.range(0, 30).mapToObj(i -> heights("S" + i, Pattern.ANY_SEASON, random)).toList();

    assertTrue(
        solved(series, "annual,semiannual").periodicTerms().size()
            > solved(series, Settings.DEFAULT_PERIODS).periodicTerms().size());
  }

  @Test
  void campaignsThatGoFromWinterToSummerAreCautioned() {
    Function<IntStream, List<Warning.Level>> levels =
        starts ->
            solved(List.of(upSeries("A", Pattern.sessions(starts), day -> day / YEAR)), "annual")
                .warnings()
                .stream()
                .filter(warning -> warning.station().equals("A"))
                .map(Warning::level)
                .toList();

    assertEquals(List.of(Warning.Level.CAUTION), levels.apply(IntStream.of(0, 365, 1280, 1645)));
    assertEquals(List.of(Warning.Level.NOTE), levels.apply(IntStream.of(0, 365, 1096, 1461)));
  }
}
