package org.geocumul.analysis.slopes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class MedianSlopeTest {
  private static final double YEAR = 365.25;

  /** From MJD 0, by a function of the years. */
  private static NavigableMap<Double, Double> series(
      double years, double stepDays, DoubleUnaryOperator mm) {
    NavigableMap<Double, Double> values = new TreeMap<>();
    for (double mjd = 0; mjd <= years * YEAR; mjd += stepDays) {
      values.put(mjd, mm.applyAsDouble(mjd / YEAR));
    }
    return values;
  }

  private static MedianSlope slope(NavigableMap<Double, Double> values, double... stepsMjd) {
    return MedianSlope.of(values, stepsMjd).orElseThrow();
  }

  @Property(tries = 30, seed = "1")
  void aLineKeepsItsSlopeThroughGapsAndListedSteps(
      @ForAll @DoubleRange(min = -80, max = 80) double rate,
      @ForAll @IntRange(min = 1, max = 30) int stepDays,
      @ForAll long seed) {
    Random random = new Random(seed);
    // Most pairs would span a step, so the median alone could not resist them.
    NavigableMap<Double, Double> values =
        series(12, stepDays, t -> rate * t + 50 * Math.floor(t / 1.5));
    values.keySet().removeIf(mjd -> random.nextDouble() < 0.3);
    double[] stepsMjd = new double[8];
    Arrays.setAll(stepsMjd, k -> 1.5 * YEAR * (8 - k));
    assertEquals(rate, slope(values, stepsMjd).mmPerYear(), 1e-9);
  }

  @Property(tries = 20, seed = "2")
  void reversingTimeReversesTheSlope(@ForAll long seed) {
    Random random = new Random(seed);
    NavigableMap<Double, Double> values = series(5, 7, t -> 3 * t + random.nextGaussian());
    values.keySet().removeIf(mjd -> random.nextDouble() < 0.2);
    values.subMap(400.0, 600.0).clear();
    NavigableMap<Double, Double> reversed = new TreeMap<>();
    values.forEach((mjd, mm) -> reversed.put(-mjd, mm));
    assertEquals(-slope(values).mmPerYear(), slope(reversed).mmPerYear(), 1e-9);
  }

  @Test
  void seasonsAnUnlistedStepAndOutliersDoNotMoveIt() {
    NavigableMap<Double, Double> values =
        series(4.5, 1, t -> 2 * t + 10 * Math.sin(2 * Math.PI * t) + (t > 2.2 ? 40 : 0));
    values.replaceAll((mjd, mm) -> mjd % 50 == 0 ? mm + 100 : mm);
    assertEquals(2, slope(values).mmPerYear(), 0.03);
  }

  @Test
  void trimmingTakesOutTheBiasOfOneSidedPairs() {
    Random random = new Random(3);
    // A quarter of the pairs span the step: the untrimmed median is 0.43 √2 mm/yr too high.
    MedianSlope slope = slope(series(5, 1, t -> random.nextGaussian() + (t > 2.5 ? 30 : 0)));
    assertEquals(0, slope.mmPerYear(), 0.1);
  }

  @Test
  void campaignsThatMissTheirAnniversariesArePairedAllTheSame() {
    NavigableMap<Double, Double> values = series(12, 1, t -> -7 * t);
    values.keySet().removeIf(mjd -> mjd % 500 >= 4);
    assertEquals(-7, slope(values).mmPerYear(), 1e-9);
  }

  @Test
  void theSigmaOfWhiteNoiseIsThatOfTheFormula() {
    Random random = new Random(4);
    // Of 2 × 29 years of pairs 95.45% stay, whose robust sigma is 0.948 of the √2 of all.
    double independent = 0.9545 * 2 * 29 * YEAR / 4;
    double expected = 3 * 1.2533 * 0.948 * Math.sqrt(2 / independent);
    MedianSlope slope = slope(series(30, 1, t -> random.nextGaussian()));
    assertEquals(expected, slope.sigmaMmPerYear(), 0.04 * expected);
  }

  @Test
  void hoursThatRepeatTheirDaysErrorDoNotShrinkTheSigma() {
    double[] errorsMm = new Random(5).doubles(4 * 366, -3, 3).toArray();
    NavigableMap<Double, Double> days = new TreeMap<>();
    NavigableMap<Double, Double> hours = new TreeMap<>();
    for (int day = 0; day < errorsMm.length; day++) {
      days.put(day + 0.5, errorsMm[day]);
      for (int hour = 0; hour < 24; hour++) {
        hours.put(day + (hour + 0.5) / 24, errorsMm[day]);
      }
    }
    assertEquals(slope(days).sigmaMmPerYear(), slope(hours).sigmaMmPerYear(), 1e-3);
  }

  @Test
  void tooLittleGivesNothing() {
    assertTrue(MedianSlope.of(series(1.9, 1, t -> t), new double[0]).isEmpty());
    assertTrue(MedianSlope.of(series(2.1, 7, t -> t), new double[0]).isPresent());
    assertTrue(MedianSlope.of(series(2.6, 1, t -> t), new double[] {1.3 * YEAR}).isEmpty());
    assertTrue(MedianSlope.of(series(5, YEAR, t -> t), new double[0]).isEmpty());
    assertTrue(MedianSlope.of(new TreeMap<>(), new double[0]).isEmpty());
  }
}
