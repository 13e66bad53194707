package org.geocumul.readers;

import static org.geocumul.readers.Loading.assertRefused;
import static org.geocumul.readers.Loading.load;
import static org.geocumul.readers.Loading.write;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.geocumul.api.Component;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Ecef;
import org.geocumul.api.Station;
import org.geocumul.api.StationSeries;
import org.geocumul.api.run.NetworkLoader;
import org.geocumul.api.run.Selection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "test.tenv, NGL tenv, false, true, ''",
    "test17.tenv, NGL tenv, true, true, ''",
    "test.tenv3, NGL tenv3, true, true, ''",
    "test.txyz2, NGL txyz2, true, true, ''",
    "ginan.pos, PBO pos, true, true, IGS20",
    "a.stcd, IDS stcd, true, false, DPOD2020",
    "sonel.neu, SONEL neu, false, false, ITRF2014",
    "test.series, JPL series, false, true, ''",
    "TEST_igs.xyz, IGS xyz, true, true, ''",
    "testCleanUnf.neu, SOPAC neu, false, false, ''",
    "a.pos, PBO pos, true, true, IGS14",
    "pbo.csv, PBO csv, true, false, IGS14",
    "a.enu, SPOTGINS enu, true, true, IGS14",
    "a.tms, SINEX-TMS, true, false, IGS14",
    "test.csv, plain table, false, false, ''",
    "xyz.txt, plain table, true, true, ''"
  })
  void everyFormatGivesTheSameMotion(
      String name, String format, boolean absolute, boolean correlated, String frame) {
    NetworkLoader.Loaded loaded = load(write(folder, name, FormatSamples.SERIES.get(name)));
    StationSeries series = Loading.single(loaded);
    assertEquals(format, loaded.files().get(0).format());
    assertEquals(List.of(), loaded.warnings());
    assertEquals("TEST", series.station().id());
    assertEquals(frame, series.frame());
    assertEquals(absolute, series.origin().isPresent());
    assertEquals(absolute, series.station().isLocated());
    assertArrayEquals(
        new double[] {58849.5, 58850.5}, new double[] {series.mjd(0), series.mjd(1)}, 1e-7);
    assertArrayEquals(new double[3], Loading.values(series, 0), 1e-5);
    assertArrayEquals(new double[] {3, 4, 5}, Loading.values(series, 1), 1e-4);
    assertArrayEquals(new double[] {1, 2, 6}, Loading.sigmas(series, 1), 1e-9);
    double[] correlations = correlated ? new double[] {0.1, 0.2, 0.3} : new double[3];
    assertArrayEquals(correlations, Loading.correlations(series, 1), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"# station and date of this series", "Station TEST by date", "# date up_mm"})
  void wordsOfAHeaderInATitleDoNotChangeTheFormat(String title) {
    FormatSamples.SERIES.forEach(
        (name, text) -> {
          String clean = Loading.describe(load(write(folder, name, text)).network());
          Path titled = write(folder, name, title + "\n" + text);
          assertEquals(clean, Loading.describe(load(titled).network()), name);
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"test.tenv", "test17.tenv", "test.series", "TEST_igs.xyz", "xyz.txt"})
  void fixedLayoutsSurviveASpreadsheet(String name) {
    String text = FormatSamples.SERIES.get(name);
    String clean = Loading.describe(load(write(folder, name, text)).network());
    for (String saved :
        List.of(
            text.replace(' ', ','),
            text.replace(' ', '\t'),
            text.replace('.', ','),
            text.replace('.', ',').replace(' ', ';'),
            text.toLowerCase(Locale.ROOT))) {
      assertEquals(clean, Loading.describe(load(write(folder, name, saved)).network()), saved);
    }
  }

  @Test
  void aLastRowThatIsCutShortIsAnErrorInEveryFormat() {
    FormatSamples.SERIES.forEach(
        (name, text) -> {
          String cut = text.substring(0, text.length() - (name.matches("a.enu|gsi.pos") ? 60 : 25));
          assertTrue(assertRefused(name, () -> load(write(folder, name, cut))).line() > 1, name);
        });
  }

  @Test
  void tenvKeepsItsPlaceWhenTheMeridianChangesAndCountsTheHeight() {
    // On the equator 0.1° is 11131.94908 m; at a thousandth of the radius, a metre is 1.001 m.
    String tail = " 0.0 6378.137 0.0 0.001 0.001 0.001 0 0 0\n";
    String text =
        ("TEST 20JAN01 2020.0000 58849 2086 3 10.0 5565.00000" + tail)
            + ("TEST 20JAN02 2020.0027 58850 2086 4 10.1 -5565.94908" + tail);
    StationSeries series = Loading.series(write(folder, "a.tenv", text));
    assertArrayEquals(new double[] {1001, 0, 0}, Loading.values(series, 1), 0.01);
  }

  @Test
  void tenvNorthIsTheMeridianArc() {
    // GRS80's meridian arc to 45° is 4,984,944.378 m.
    String row = "TEST 20JAN01 2020.0000 58849 2086 3 -4.0 0 -4984944.378 0 0 .001 .001 .001 0 0 0";
    Station station = Loading.series(write(folder, "a.tenv", row)).station();
    assertEquals(-45, station.latitudeDeg(), 1e-8);
    assertEquals(-4, station.longitudeDeg(), 1e-12);
  }

  @Test
  void pboCsvTakesItsOffsetOutOfTheReferencePosition() {
    Path file = write(folder, "a.csv", FormatSamples.SERIES.get("pbo.csv"));
    Ecef origin = Loading.series(file).origin().orElseThrow();
    assertArrayEquals(
        new double[] {6378136.97, 0.02, -0.01 * (1 - 0.00669438)},
        new double[] {origin.xMetres(), origin.yMetres(), origin.zMetres()},
        1e-7);
  }

  @Test
  void aJplColumnThatCannotBeCorrelationsIsNotUsed() {
    String text =
        FormatSamples.SERIES.get("test.series").replace("0.0 0.0 0.0 631", "0.0 -1.4 0.0 631");
    var loaded = load(write(folder, "test.series", text));
    assertArrayEquals(new double[] {0.1, 0, 0.3}, Loading.correlations(Loading.single(loaded), 1));
    Loading.assertWarned(loaded, "east-up correlations exceeds 1");
  }

  @Test
  void geocentricPositionsMayHaveLocalSigmas() {
    String text =
        "mjd,x_m,y_m,z_m,sigma_east_mm,sigma_north_mm,sigma_up_mm\n58849,6378137,0,0,1,2,6\n";
    assertArrayEquals(
        new double[] {1, 2, 6}, Loading.sigmas(Loading.series(write(folder, "a.csv", text)), 0));
  }

  @ParameterizedTest
  @CsvSource({
    "SIG_X m/SIG_Y m/SIG_Z m/CORR_XY/CORR_XZ/CORR_YZ, .006 .001 .002 .2 .3 .1, 0.1",
    "SIG_X m/SIG_Y m/SIG_Z m/SIG_EAST m/SIG_NORTH m/SIG_UP m, .009 .009 .009 .001 .002 .006, 0"
  })
  void tmsMayHaveGeocentricColumns(String declared, String cells, double eastNorth) {
    String text =
        """
        %%=TMS 1.0
        +TIMESERIES/COLUMNS
         1 %s
        -TIMESERIES/COLUMNS
        +TIMESERIES/DATA
         2020-01-01 6378137.000 0.000 0.000 %s
         2020-01-02 6378137.005 0.003 0.004 %2$s
        -TIMESERIES/DATA
        """
            .formatted(("YYYY-MM-DD/X m/Y m/Z m/" + declared).replace("/", "\n 1 "), cells);
    StationSeries series = Loading.series(write(folder, "test.tms", text));
    assertArrayEquals(new double[] {3, 4, 5}, Loading.values(series, 1), 1e-5);
    assertArrayEquals(new double[] {1, 2, 6}, Loading.sigmas(series, 1), 1e-9);
    assertEquals(eastNorth, Loading.correlations(series, 1)[0], 1e-9);
  }

  @Test
  void aSecondSeriesInOneFileIsRefused() {
    String mom = "# sampling period 1.0\n58849 1\n";
    for (String text :
        List.of(FormatSamples.SERIES.get("a.enu"), FormatSamples.SERIES.get("a.tms"), mom)) {
      Path file = write(folder, "test_2", text + text);
      assertEquals(
          text.lines().count() + 1, assertRefused("A second series", () -> load(file)).line());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "east_mm,north_mm,down_mm | down_mm",
        "up_mm,sigma,days | sigma",
        "x_m,y_m,z_m,up_mm | up_mm"
      })
  void columnsThatMayHoldWhatIsMissingAreNamed(String names, String unused) {
    String row = "58849,6378137" + ",0".repeat(names.split(",").length - 1);
    var loaded = load(write(folder, "a.csv", "mjd," + names + "\n" + row));
    Loading.assertWarned(loaded, "are not used: " + unused + ".");
  }

  @Test
  void anNglStationMayBeANumber() {
    String text = FormatSamples.SERIES.get("test.tenv").replace("TEST", "0194");
    assertEquals("0194", Loading.series(write(folder, "a.tenv", text)).station().id());
  }

  @Test
  void aTableThatOnlyResemblesNeuIsReadByItsNames() {
    String row = "2020.0041 2020 2 3.0 4.0 5.0 1.0 2.0 6.0\n";
    Path file = write(folder, "test.txt", "# dec yr doy E N U sE sN sU\n" + row);
    assertRefused("East comes before north", () -> load(file));
    String[] names = "year,a,b,east_mm,north_mm,up_mm,c,d,f".split(",");
    StationSeries series = Loading.single(load(Loading.withColumns(file, names), Selection.ALL));
    assertArrayEquals(new double[] {3, 4, 5}, Loading.values(series, 0));
    String xyz = row.replace("3.0 4.0 5.0", "4331296.8 567556.2 4633134.1");
    assertRefused("X, Y and Z", () -> load(write(folder, "test.xyz", xyz)));
  }

  @Test
  void neuMayKeepTheHeadingOfThePosItCameFrom() {
    String text =
        "#PBO Station Position Time Series.\n" + FormatSamples.SERIES.get("testCleanUnf.neu");
    assertEquals("SOPAC neu", load(write(folder, "test.neu", text)).files().get(0).format());
  }

  @Test
  void aMomOffsetMayFollowTheRows() {
    Path file = write(folder, "test_2.mom", "# sampling period 1.0\n58849 1\n# offset 58850\n");
    assertEquals(58850, load(file).network().discontinuities().get(0).mjd());
  }

  @Test
  void neuMayBeInMillimetres() {
    Path file = write(folder, "testClean.neu", "2020.0041 2020 002 4.0 3.0 5.0 2.0 1.0 6.0\n");
    assertArrayEquals(new double[] {3, 4, 5}, Loading.values(Loading.series(file), 0));
  }

  @Test
  void momComponentsAreJoinedWithTheirOffsets() {
    String head = "# sampling period 1.0\n# offset 58850.0\n";
    write(folder, "TEST_0.mom", head + "58849.0 0.0\n58850.0 3.0\n");
    write(folder, "TEST_1.mom", head + "58850.0 4.0 3.9\n58851.0 8.0 7.9\n");
    write(folder, "TEST_2.mom", head + "# log 58850.0 10.0\n58849.0 0.0\n58850.0 5.0\n");
    NetworkLoader.Loaded loaded = load(folder);
    StationSeries series = Loading.single(loaded);
    assertArrayEquals(new double[] {0, Double.NaN, 0}, Loading.values(series, 0));
    assertArrayEquals(new double[] {3, 4, 5}, Loading.values(series, 1));
    assertEquals(
        List.of(new Discontinuity("TEST", 58850, Discontinuity.Kind.POSITION, "mom offset")),
        loaded.network().discontinuities());
    Loading.assertWarned(loaded, "log term of 2020-01-02 is not applied");
  }

  @Test
  void momWithoutComponentOrInMetresNeedsColumns() {
    String text = "# sampling period 1.0\n58849.0 0.000\n58850.0 0.005\n";
    Path unnamed = write(folder, "test.mom", text);
    assertRefused("which component", () -> load(unnamed));
    assertRefused("too little for millimetres", () -> load(write(folder, "test_2.mom", text)));
    StationSeries series =
        Loading.single(load(Loading.withColumns(unnamed, "mjd", "up_m"), Selection.ALL));
    assertEquals(5, series.displacementMm(1, Component.UP));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "date,east,north,up/2020-01-01,1,2,3 | Column east has no unit",
        "date,east_mm,up_ft/2020-01-01,1,2 | Column up_ft has no unit",
        "date,up_mm,sigma_up/2020-01-01,1,2 | Column sigma_up has no unit",
        "date,up_mm,up_sigma/2020-01-01,1,2 | Column up_sigma has no unit",
        "date,up_mm,up_m/2020-01-01,1,2 | both give up_mm",
        "date,x_m,y_m,z_m/2020-01-01,1,2,3 | no position on the Earth",
        "date,x_m,y_m/2020-01-01,1,2 | No column holds positions",
        "year,day,up_mm/2020,1,2 | but no month",
        "mjd,up_mm/2458849.5,2 | is no epoch from 1950",
        "date,mjd,up_mm/2020-01-01,58900,2 | contradicts",
        "20200101 1.5 2.5 | --columns",
        "date,up_mm | holds no series"
      })
  void aDoubtfulTableIsRefusedByName(String lines, String cause) {
    assertRefused(cause, () -> load(write(folder, "a.csv", lines.replace('/', '\n'))));
  }

  @ParameterizedTest
  @CsvSource({
    "date, 20200101, 58849.5",
    "date, 2020-01-01T06:00, 58849.25",
    "mjd, 58849, 58849",
    "year, 2020.5, 59032"
  })
  void columnsNameATableWithoutHeader(String time, String cell, double mjd) {
    Path file = write(folder, "ab.up.txt", "Vertical of 2020\n" + cell + " 1,5 2,5\n");
    StationSeries series =
        Loading.single(
            load(Loading.withColumns(file, time, "up_mm", "sigma_up_mm"), Selection.ALL));
    assertEquals("AB", series.station().id());
    assertEquals(mjd, series.mjd(0));
    assertArrayEquals(new double[] {Double.NaN, Double.NaN, 1.5}, Loading.values(series, 0));
    assertEquals(2.5, series.sigmaMm(0, Component.UP));
  }
}
