package org.geocumul.input.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.geocumul.api.Component;
import org.geocumul.api.Enu;
import org.geocumul.api.Station;
import org.geocumul.api.StationSeries;
import org.geocumul.api.run.Resampling;
import org.junit.jupiter.api.Test;

class ResamplingTest {
  private static final double START = 58_000;

  @Property(tries = 200, seed = "1")
  void aLineIsKeptAtAnySampling(
      @ForAll @DoubleRange(min = 0.12, max = 31) double step,
      @ForAll @DoubleRange(min = 0.25, max = 31) double span,
      @ForAll @DoubleRange(min = 20, max = 60) double day) {
    Resampling line = up(every(step, (int) (120 / step)), mjd -> 3 + 0.5 * (mjd - START));

    assertEquals(3 + 0.5 * day, line.at(START + day, span), 1e-8);
  }

  @Property(tries = 100, seed = "2")
  void aFinerModelGivesItsIntegral(@ForAll @DoubleRange(min = 4, max = 30) double day) {
    double omega = 2 * Math.PI / 10;
    Resampling wave = up(every(0.25, 160), mjd -> Math.cos(omega * (mjd - START)));

    double mean = (Math.sin(omega * (day + 3.5)) - Math.sin(omega * (day - 3.5))) / (7 * omega);
    assertEquals(mean, wave.at(START + day, 7), 2e-3);
  }

  @Test
  void aWeekIsTheMeanOfItsSevenDays() {
    Resampling squares = up(every(1, 30), mjd -> Math.pow(mjd - START, 2));

    assertEquals((49 + 64 + 81 + 100 + 121 + 144 + 169) / 7.0, squares.at(START + 10, 7), 1e-7);
    assertEquals(100, squares.at(START + 10, 1));
  }

  @Test
  void shortGapsAreBridgedAndLongOnesAreNot() {
    DoubleStream days = DoubleStream.of(0, 1, 2, 5, 6, 7, 20, 21, 22).map(day -> START + day);
    Resampling model = up(days, mjd -> mjd - START);

    assertEquals(3, model.at(START + 3, 1), 1e-9);
    assertEquals(7, model.at(START + 7.5, 1));
    assertEquals(0, model.at(START - 0.5, 1));
    assertEquals(Double.NaN, model.at(START + 8, 1));
    assertEquals(Double.NaN, model.at(START + 23, 1));
    assertEquals(Double.NaN, model.at(START + 5, 7));
  }

  @Test
  void anAbsentComponentCoversNothing() {
    Resampling east = new Resampling(series(every(1, 9), mjd -> 0), Component.EAST);

    assertTrue(east.isEmpty());
    assertEquals(Double.NaN, east.at(START + 3, 1));
  }

  @Test
  void occasionalValuesStandForADay() {
    DoubleStream visits = DoubleStream.of(0, 3, 12, 32, 45, 200).map(day -> START + day);

    assertEquals(7, Resampling.spanDays(series(every(7, 9), mjd -> 0)));
    assertEquals(1, Resampling.spanDays(series(every(365, 9), mjd -> 0)));
    assertEquals(1, Resampling.spanDays(series(visits, mjd -> 0)));
  }

  private static DoubleStream every(double step, int count) {
    return IntStream.range(0, count).mapToDouble(k -> START + k * step);
  }

  private static Resampling up(DoubleStream epochs, DoubleUnaryOperator value) {
    return new Resampling(series(epochs, value), Component.UP);
  }

  private static StationSeries series(DoubleStream epochs, DoubleUnaryOperator value) {
    StationSeries.Builder series = StationSeries.builder(Station.named("TEST"));
    epochs.forEach(
        mjd ->
            series.add(mjd, new Enu(Double.NaN, Double.NaN, value.applyAsDouble(mjd)), Enu.ABSENT));
    return series.build();
  }
}
