package org.geocumul.readers;

import static org.geocumul.readers.Loading.assertRefused;
import static org.geocumul.readers.Loading.assertWarned;
import static org.geocumul.readers.Loading.single;
import static org.geocumul.readers.Loading.values;
import static org.geocumul.readers.Loading.write;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.geocumul.api.Component;
import org.geocumul.api.Regressor;
import org.geocumul.api.StationSeries;
import org.geocumul.api.run.NetworkLoader;
import org.geocumul.api.run.Selection;
import org.geocumul.api.run.Sources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Simulated models, given to --subtract and --regressor. */
class SubtractionTest {
  private static final double START = 58_849;
  private static final String DATA =
      "mjd,east_mm,up_mm,sigma_up_mm\n58849.5,1,10,2\n58850.5,2,20,2\n58851.5,3,30,2\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"1, 0.25, 10, 0.01", "7, 1, 30, 0.02", "1, 1, 10, 0.07", "7, 30.44, 365.25, 0.14"})
  void aWaveIsTakenOffAtAnySampling(double dataStep, double step, double period, double tolerance) {
    double omega = 2 * Math.PI / period;
    double meanOverSpan = Math.sin(omega * dataStep / 2) / (omega * dataStep / 2);
    Path data =
        table("TEST.csv", 35.5, dataStep, 40, day -> 4 * meanOverSpan * Math.cos(omega * day));
    int count = (int) ((100 + 40 * dataStep) / step);
    Path model = table("model/TEST.csv", 0.5, step, count, day -> 4 * Math.cos(omega * day));

    StationSeries rest = single(subtract(data, model));

    assertEquals(40, rest.size());
    for (int row = 0; row < rest.size(); row++) {
      assertEquals(0, rest.displacementMm(row, Component.UP), tolerance);
    }
  }

  @Test
  void modelsAddUpInTheirOwnUnitsWhateverTheirSigmas() {
    Path air =
        write(
            folder,
            "air/test.csv",
            "mjd,up_m,sigma_up_m\n58849.5,0.001,0\n58850.5,0,1\n58851.5,0.003,0\n");
    write(folder, "water/2019/TEST.csv", "mjd,up_cm\n58849.5,0.5\n");
    write(folder, "water/2020/TEST.csv", "mjd,up_cm\n58851.5,0.7\n58850.5,0.6\n");

    var loaded = subtract(data(), air, folder.resolve("water"));

    assertArrayEquals(new double[] {1, Double.NaN, 4}, values(single(loaded), 0), 1e-9);
    assertArrayEquals(new double[] {2, Double.NaN, 14}, values(single(loaded), 1), 1e-9);
    assertArrayEquals(new double[] {3, Double.NaN, 20}, values(single(loaded), 2), 1e-9);
    assertEquals(2, single(loaded).sigmaMm(0, Component.UP));
    assertEquals(4, loaded.files().size());
    assertWarned(loaded, "--subtract water was taken off 1 station. Its RMS in mm: up 6.06.");
  }

  @Test
  void valuesThatTheModelDoesNotCoverAreLeftOut() {
    var loaded = subtract(data(), table("m/TEST.csv", -1.5, 1, 4, day -> 1));

    assertArrayEquals(new double[] {2, Double.NaN, 19}, values(single(loaded), 1));
    assertArrayEquals(new double[] {3, Double.NaN, Double.NaN}, values(single(loaded), 2));
    assertWarned(loaded, "at 1 of its 3 epochs (between 2020-01-03 and 2020-01-03)");
  }

  @Test
  void aStationThatTheModelLacksStaysWholeWithACaution() {
    var other = subtract(data(), table("m/TEST_atm.csv", 0.5, 1, 3, day -> 1));
    var earlier = subtract(data(), table("m/TEST.csv", -100, 1, 3, day -> 1));

    assertArrayEquals(new double[] {3, Double.NaN, 30}, values(single(other), 2));
    assertArrayEquals(new double[] {3, Double.NaN, 30}, values(single(earlier), 2));
    assertWarned(other, "has no series of this name");
    assertWarned(other, "listed for \"TEST_ATM\" are not used");
    assertWarned(earlier, "covers none of its values");
  }

  @Test
  void theModelIsReadBeyondTheSelectedDays() {
    Path monthly = table("m/TEST.csv", -14.5, 30, 2, day -> day);
    LocalDate day = LocalDate.of(2020, 1, 2);
    Selection one = new Selection(List.of(), day, day, 0, List.of(), List.of(), List.of());

    var loaded = Loading.load(Loading.with(data(), "subtract", monthly), one);

    assertEquals(18.5, single(loaded).displacementMm(0, Component.UP), 1e-9);
  }

  @Test
  void aDoubtfulSizeGetsACaution() {
    assertWarned(subtract(data(), table("m/TEST.csv", 0.5, 1, 3, day -> 0.004)), "Check its unit");
    assertWarned(subtract(data(), table("m/TEST.csv", 0.5, 1, 3, day -> -9999)), "Check its unit");
  }

  @Test
  void nothingIsTakenOffTwiceOrGuessed() {
    Path air = table("m/air/TEST.csv", 0.5, 1, 3, day -> 1);
    table("m/water/TEST.csv", 0.5, 1, 3, day -> 2);

    assertRefused(
        "two different values at 2020-01-01", () -> subtract(data(), folder.resolve("m")));
    assertRefused("and also of --subtract air", () -> subtract(data(), air.getParent(), air));
    assertRefused("and also of the input", () -> subtract(folder, air));
  }

  @Test
  void columnsNameOnlyAModelWithoutAHeader() {
    Path bare = write(folder, "TEST.txt", "58849.5 10\n58850.5 20\n");
    Path headed = write(folder, "a/TEST.csv", "mjd,up_m\n58849.5,0.001\n58850.5,0.002\n");
    Path alike = write(folder, "b/TEST.txt", "58849.5 3\n58850.5 4\n");

    var loaded = subtract(List.of("mjd", "up_mm"), bare, headed, alike);

    assertEquals(14, single(loaded).displacementMm(1, Component.UP), 1e-9);
  }

  @Test
  void aRegressorKeepsItsOwnSamplingAndLeavesTheValues() {
    Path model = write(folder, "loading.csv", FormatSamples.text("loading.csv"));

    var loaded = Loading.load(Loading.with(data(), "regressor", model), Selection.ALL);

    Regressor regressor = loaded.network().regressors().get(0);
    assertEquals(
        "load TEST 5",
        regressor.name()
            + " "
            + regressor.series().station().id()
            + " "
            + regressor.series().size());
    assertArrayEquals(new double[] {0.25, Double.NaN, -1.5}, values(regressor.series(), 0));
    assertEquals(2, single(loaded).size());
    assertArrayEquals(new double[] {2, Double.NaN, 20}, values(single(loaded), 1));
    assertWarned(loaded, "which --regressor load does not cover");
  }

  private Path data() {
    return write(folder, "data/TEST.csv", DATA);
  }

  private Path table(String name, double first, double step, int count, DoubleUnaryOperator up) {
    StringBuilder text = new StringBuilder("mjd,up_mm\n");
    for (int row = 0; row < count; row++) {
      double day = first + row * step;
      text.append(START + day).append(',').append(up.applyAsDouble(day)).append('\n');
    }
    return write(folder, name, text.toString());
  }

  private static NetworkLoader.Loaded subtract(Path data, Path... models) {
    return subtract(List.of(), data, models);
  }

  private static NetworkLoader.Loaded subtract(List<String> columns, Path data, Path... models) {
    List<Path> none = List.of();
    return Loading.load(
        new Sources(
            List.of(data), none, none, none, null, null, columns, none, List.of(models), List.of()),
        Selection.ALL);
  }
}
