package org.geocumul.cumulation.internal;

import static org.geocumul.cumulation.internal.Rig.assertWarns;
import static org.geocumul.cumulation.internal.Rig.settings;
import static org.geocumul.cumulation.internal.Rig.solve;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.geocumul.api.Component;
import org.geocumul.api.Enu;
import org.geocumul.api.Mjd;
import org.geocumul.api.Network;
import org.geocumul.api.Settings;
import org.geocumul.api.StationSeries;
import org.geocumul.api.Warning;
import org.geocumul.api.result.Solution;
import org.geocumul.cumulation.prepared.SeriesRows;
import org.geocumul.simulation.Simulation;
import org.geocumul.simulation.SpatialKernel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Frozen, interpolated and copied values in a simulated network. */
class MadeUpValuesTest {
  private static final Network CLEAN = Simulation.seeded(4).stations(4).years(8).build().network();
  private static final StationSeries FIRST = CLEAN.series().get(0);
  private static final StationSeries THIRD = CLEAN.series().get(2);

  private static Network withFirst(Network network, SeriesRows.Values values) {
    List<StationSeries> series = new ArrayList<>(network.series());
    series.set(0, SeriesRows.withValues(series.get(0), values));
    return network.withSeries(series);
  }

  private static List<String> named(Solution solution, String text) {
    return solution.warnings().stream()
        .filter(warning -> warning.message().contains(text))
        .map(Warning::station)
        .toList();
  }

  private static double tenths(double millimetres) {
    return Math.rint(10 * millimetres) / 10;
  }

  @ParameterizedTest
  @CsvSource({"200,416", "0,100", "150,157", "30,416"})
  void aRepeatedRowIsLeftOutAsIfItWereAGap(int from, int to) {
    Network frozen =
        withFirst(CLEAN, (row, c) -> FIRST.displacementMm(row > from && row <= to ? from : row, c));
    Network gap =
        withFirst(
            CLEAN, (row, c) -> row > from && row <= to ? Double.NaN : FIRST.displacementMm(row, c));

    Solution solution = solve(frozen, settings("flicker"));

    assertEquals(solve(gap, settings("flicker")).velocities(), solution.velocities());
    assertWarns(solution, "S000: Frozen data are left out: " + (to - from) + " epochs");
    assertWarns(solution, Mjd.toDate(FIRST.mjd(from + 1)) + " to " + Mjd.toDate(FIRST.mjd(to)));
  }

  @Test
  void aRepeatedRowShowsInWholeMillimetresToo() {
    Network network =
        withFirst(CLEAN, (row, c) -> Math.rint(FIRST.displacementMm(Math.min(row, 380), c)));

    assertEquals(List.of("S000"), named(solve(network, settings("white")), "Frozen"));
  }

  @Test
  void twoLongStretchesDoNotHideEachOther() {
    Network network =
        withFirst(
            CLEAN,
            (row, c) ->
                Math.rint(
                    FIRST.displacementMm(row > 260 ? 260 : row > 100 && row < 240 ? 100 : row, c)));

    assertWarns(solve(network, settings("white")), "S000: Frozen data are left out: 295 epochs");
  }

  @ParameterizedTest
  @CsvSource({"1000,frozen throughout", "5,filled in"})
  void aSeriesThatIsMadeUpThroughoutIsSuspect(int held, String text) {
    Network network = withFirst(CLEAN, (row, c) -> FIRST.displacementMm(row / held * held, c));

    assertEquals(List.of("S000"), named(solve(network, settings("white")), text));
  }

  @Test
  void aWeeklyExtractOfADailySeriesIsACopy() {
    StationSeries daily =
        Simulation.seeded(7).stations(1).years(2).daily().build().network().series().get(0);
    StationSeries extract =
        daily.keeping(row -> row % 7 == 3).withStation(daily.station().withId("S001"));

    assertEquals(
        List.of("S000", "S001"),
        named(solve(Network.of(List.of(daily, extract)), settings("white")), "identical"));
  }

  @Test
  void oneFrozenComponentIsLostAlone() {
    Network network =
        withFirst(
            CLEAN,
            (row, c) -> FIRST.displacementMm(c == Component.UP ? Math.min(row, 300) : row, c));

    Solution solution = solve(network, settings("white"));

    assertEquals(FIRST.size(), solution.series().get(0).size());
    assertEquals(301, solution.series().get(2).size());
  }

  @Test
  void aGapFilledWithARoundedLineIsLeftOut() {
    Network network =
        withFirst(
            CLEAN,
            (row, c) ->
                tenths(
                    row <= 100 || row >= 160
                        ? FIRST.displacementMm(row, c)
                        : (FIRST.displacementMm(100, c) * (160 - row)
                                + FIRST.displacementMm(160, c) * (row - 100))
                            / 60));

    assertWarns(solve(network, settings("white")), "S000: Frozen data are left out: 60 epochs");
  }

  @Test
  void aStationFrozenInSolutionsLeavesTheirCovarianceToo() {
    Network stack = Simulation.seeded(5).stations(6).years(2).fullCovariance().build().network();
    StationSeries first = stack.series().get(0);
    Settings.Builder settings = settings("white").helmert(Settings.Helmert.T);

    Solution solution =
        solve(withFirst(stack, (row, c) -> first.displacementMm(Math.min(row, 70), c)), settings);

    assertEquals(
        solve(
                withFirst(stack, (row, c) -> row > 70 ? Double.NaN : first.displacementMm(row, c)),
                settings)
            .velocities(),
        solution.velocities());
  }

  @Test
  void measurementsAreNeverTakenForMadeUp() {
    Random random = new Random(8);
    List<StationSeries> series = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      double noiseMm = Math.exp(random.nextDouble(-2, 2));
      double quantum = List.of(1e-5, 0.01, 0.1, 1.0).get(i % 4);
      double early = i % 3 == 0 ? 30 : 1;
      double mmPerDay = random.nextGaussian() / 50;
      series.add(
          Rig.upSeries(
              "S" + i,
              IntStream.range(0, 1500),
              day ->
                  quantum
                      * Math.rint(
                          (mmPerDay * day
                                  + noiseMm * (day < 900 ? early : 1) * random.nextGaussian())
                              / quantum)));
    }

    Solution solution = solve(Network.of(series), settings("white"));

    assertEquals(List.of(), named(solution, "Frozen"));
    assertEquals(List.of(), named(solution, "identical"));
  }

  @Test
  void aCopyIsNamedWhateverItsOriginTrendRoundingAndGaps() {
    Network network =
        withFirst(
            CLEAN,
            (row, c) ->
                row % 50 == 0
                    ? Double.NaN
                    : tenths(THIRD.displacementMm(row, c) + 123.45 - 0.4 * row));

    Solution solution = solve(network, settings("white"));

    assertEquals(List.of("S000", "S002"), named(solution, "identical"));
    assertWarns(solution, "S000: Its values (east, north, up) from " + Mjd.toDate(FIRST.mjd(1)));
    assertWarns(solution, "to those of S002.");
  }

  @Test
  void aCopiedStretchIsDated() {
    Network network =
        withFirst(
            CLEAN, (row, c) -> (row >= 100 && row <= 150 ? THIRD : FIRST).displacementMm(row, c));

    assertWarns(
        solve(network, settings("white")),
        "from "
            + Mjd.toDate(FIRST.mjd(100))
            + " to "
            + Mjd.toDate(FIRST.mjd(150))
            + " are identical");
  }

  @Test
  void aColumnGivenTwiceIsNamed() {
    Network network =
        withFirst(
            CLEAN, (row, c) -> FIRST.displacementMm(row, c.isHorizontal() ? Component.EAST : c));

    assertEquals(List.of("S000"), named(solve(network, settings("white")), "identical"));
  }

  @Test
  void twinsThatShareNearlyAllTheirNoiseAreNoCopies() {
    SpatialKernel close = new SpatialKernel(0.97, 1000);
    Network network =
        Simulation.seeded(6)
            .stations(12)
            .years(10)
            .white(new Enu(0.5, 0.5, 1.5), 1)
            .kernels(close, close)
            .whiteKernel(close)
            .build()
            .network();

    assertEquals(List.of(), named(solve(network, settings("white")), "identical"));
  }
}
