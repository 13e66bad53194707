package org.geocumul.readers;

import static org.geocumul.readers.Loading.assertRefused;
import static org.geocumul.readers.Loading.load;
import static org.geocumul.readers.Loading.write;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Ecef;
import org.geocumul.api.Network;
import org.geocumul.api.StationSeries;
import org.geocumul.api.Technique;
import org.geocumul.api.input.InputReader;
import org.geocumul.api.run.Selection;
import org.geocumul.api.run.Sources;
import org.geocumul.frames.Grs80;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the headings of series say, and which texts are not taken for a format. */
class HeadedFormatsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"Shift_JIS", "EUC-JP", "UTF-8"})
  void gsiIsReadInEachOfItsEncodings(String encoding) {
    byte[] bytes = FormatSamples.text("gsi.pos").getBytes(Charset.forName(encoding));
    var loaded = load(write(folder, "a.pos", bytes));
    StationSeries series = Loading.single(loaded);

    assertEquals(List.of(), loaded.warnings());
    assertEquals("ITRF2014", series.frame());
    assertEquals(58850.5, series.mjd(1));
    assertArrayEquals(new double[] {3, 4, 5}, Loading.values(series, 1), 1e-5);
    assertTrue(Arrays.stream(Loading.sigmas(series, 1)).allMatch(Double::isNaN));
  }

  @Test
  void gsisYearsAreJoinedAndItsRinexCodeFindsCatalogues() {
    String year = FormatSamples.text("gsi.pos").replace("TEST", "099901");
    write(folder, "in/2020/099901.20.pos", year);
    write(folder, "in/2021/099901.21.pos", year.replace("2020", "2021").replace("370", "371"));
    Path psd = write(folder, "psd.dat", FormatSamples.text("psd.dat").replace("TEST", "9901"));
    var loaded = load(Loading.with(folder.resolve("in"), "psd", psd), Loading.only("099901"));

    assertEquals(List.of("099901"), Loading.ids(loaded));
    assertArrayEquals(new double[] {3, 4, 105}, Loading.values(Loading.single(loaded), 3), 1e-5);
    assertEquals(8, loaded.network().postSeismic().size());
  }

  @Test
  void pbosFileNameGivesTheFrameWhereItsHeadingDoesNot() {
    String name = "TEST.pbo.final_nam08.pos";
    String text = FormatSamples.text("a.pos");
    assertEquals("IGS14", Loading.series(write(folder, name, text)).frame());
    String early = text.replace(". Reference Frame : IGS14", "");
    assertEquals("NAM08", Loading.series(write(folder, name, early)).frame());
  }

  @Test
  void seriesOfOtherTechniquesSaySo() {
    Path stcd = write(folder, "a", FormatSamples.text("a.stcd"));
    Path tms = write(folder, "b", FormatSamples.text("a.tms").replace(" P ", " R "));

    assertEquals(
        List.of(Technique.DORIS), List.copyOf(Loading.load(stcd).network().techniques().values()));
    assertEquals(
        List.of(Technique.VLBI), List.copyOf(Loading.load(tms).network().techniques().values()));
  }

  @Test
  void rowsThatOnlyLookLikeSopacsSayHowTheyWereRead() {
    String rows =
        "2020.0014 2020 1 0.1 0.2 0.3 0.2 0.2 0.6\n2020.0041 2020 2 0.2 0.1 0.4 0.2 0.2 0.6\n";

    Loading.assertWarned(
        Loading.load(write(folder, "test.txt", rows)), "north before east, in millimetres");
    assertEquals(List.of(), Loading.load(write(folder, "test.neu", rows)).warnings());
  }

  @Test
  void stcdKeepsItsMarkerAndAddsTheReferencePosition() {
    StationSeries series = Loading.series(write(folder, "a", FormatSamples.text("a.stcd")));
    assertEquals("99901S001", series.station().domes());
    assertEquals(
        0, Grs80.distanceMetres(new Ecef(6378137, 0, 0), series.origin().orElseThrow()), 1e-8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "# offset 2020.5 7 | 59032",
        "# offset 2020,5 1 | 59032",
        "#offset 2021 | 59215",
        "# offset 2020.5 0 | "
      })
  void sonelsOffsetsAreDecimalYears(String line, Double mjd) {
    String text = FormatSamples.text("sonel.neu").replace("# offset 2020.5 7", line);
    assertEquals(
        Stream.ofNullable(mjd).toList(),
        load(write(folder, "a.neu", text)).network().discontinuities().stream()
            .map(Discontinuity::mjd)
            .toList());
  }

  @Test
  void sonelFollowsItsHeaderAndIsPlacedByItsHeading() {
    String text =
        "# X : 0.0 +/- 0.001 m\n# Y : 6378137.0\n# Z : 0.0\n"
            + FormatSamples.text("sonel.neu")
                .replace("# Site : TEST\n", "")
                .replace("DN(m)   DE(m)   DH(m)", "DE(m) DN(m) DU(mm)");
    StationSeries series = Loading.series(write(folder, "dABCD_99901M001_ULR7.neu", text));

    assertEquals("ABCD", series.station().id());
    assertEquals(90, series.station().longitudeDeg(), 1e-9);
    assertArrayEquals(new double[] {4, 3, 0.005}, Loading.values(series, 1), 1e-9);
  }

  @Test
  void sonelWithoutAHeaderIsInMetres() {
    String text = FormatSamples.text("sonel.neu").replaceFirst("#  Year.*\n", "");
    assertArrayEquals(
        new double[] {3, 4, 5}, Loading.values(Loading.series(write(folder, "a", text)), 1), 1e-9);
    Path millimetres = write(folder, "a", text.replaceAll("0\\.00(\\d)", "$1."));
    assertRefused("too large for metres", () -> load(millimetres));
  }

  @Test
  void aTableOfTheUsersMayHaveSuchComments() {
    String text =
        "# Site : ELSE\n# Components : NEU\n"
            + "year east_mm north_mm up_mm sigma_east_mm sigma_north_mm sigma_up_mm\n"
            + "2020.5 3 4 5 1 2 6\n";
    assertEquals("plain table", load(write(folder, "a.txt", text)).files().get(0).format());
  }

  @Test
  void columnsOverruleRowsThatOtherProgramsWriteToo() {
    Path file = write(folder, "test.txt", FormatSamples.text("test.txyz2"));
    String names =
        "station,date,a,x_m,y_m,z_m,sigma_x_m,sigma_y_m,sigma_z_m,corr_xy,corr_xz,corr_yz,b";
    var loaded = load(Loading.withColumns(file, names.split(",")), Selection.ALL);
    assertArrayEquals(
        new double[] {0.3, 0.2, 0.1}, Loading.correlations(Loading.single(loaded), 1), 1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.stcd | in millimeters | in meters | UNITS of millimeters",
        "a.stcd | dEast, dNorth | dNorth, dEast | not the fields of stcd",
        "a.stcd | STAZ | VELZ | reference position moves",
        "a.stcd | +6.378 | +6.3x78 | not on the Earth",
        "a.stcd | 105.0  23.0 | ****** 23.0 | is not a number",
        "gsi.pos | -DATA | '' | cut short",
        "gsi.pos | 2020 01 02 | 2020 02 30 | no date and time",
        "gsi.pos | 2020 01 01 12:00:00 | 2020 01 01 | line 17",
        "ginan.pos | 2020.006830601 | 2020.06830601 | contradicts",
        "test.txyz2 | 20JAN02 | 20FEB02 | contradicts",
        "sonel.neu | 2020.5 7 | 59032 7 | is no decimal year",
        "sonel.neu | 2020.5 7 | 2020-07-02 | is no decimal year"
      })
  void whatCannotBeRightIsRefused(String name, String clean, String damaged, String cause) {
    Path file = write(folder, name, FormatSamples.text(name).replace(clean, damaged));
    assertRefused(cause, () -> load(file));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gsi.pos", "a.stcd", "sonel.neu"})
  void aSecondSeriesIsRefusedWhereItStarts(String name) {
    String text = FormatSamples.text(name);
    Path file = write(folder, name, text + text);
    assertEquals(
        text.lines().count() + 1, assertRefused("A second series", () -> load(file)).line());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "test.txyz2",
        "a.stcd",
        "gsi.pos",
        "itrf.ssc",
        "bernese.crd",
        "gage.off",
        "psd.dat"
      })
  void aSpreadsheetChangesNothing(String name) {
    String text = FormatSamples.text(name);
    String cells = text.replaceAll("(?m)^ +", "").replaceAll(" +", ";");
    String clean = describe(name, text);
    for (String saved :
        List.of(
            cells,
            cells.replace("\n", ";;\r\n"),
            cells.replace(';', '\t'),
            cells.replaceAll("(?<=[-;\\d])\\.(?=\\d)", ","),
            text.replace(' ', '\u00a0'))) {
      assertEquals(clean, describe(name, saved), saved);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "test.tenv",
        "test.tenv3",
        "test.txyz2",
        "test.series",
        "TEST_igs.xyz",
        "testCleanUnf.neu",
        "a.pos",
        "ginan.pos",
        "pbo.csv",
        "a.stcd",
        "gsi.pos",
        "sonel.neu",
        "steps.txt",
        "itrf.ssc",
        "bernese.crd",
        "gage.off",
        "psd.dat"
      })
  void aTextThatQuotesAFormatIsNotClaimed(String name) {
    String text =
        "These files hold one station each.\n\n"
            + FormatSamples.text(name)
            + "\nThe meaning of each column is given on the web.\n".repeat(8);
    assertEquals(1, claims(FormatSamples.text(name)));
    assertEquals(0, claims(text));
  }

  @Test
  void rowsThatEndInProseAreADamagedFile() {
    assertEquals(1, claims(FormatSamples.text("test.tenv") + "The server is down.\n".repeat(8)));
  }

  /** By the readers of fixed formats. */
  private static long claims(String text) {
    return Stream.of(Loading.registry().getConfigurationElementsFor("org.geocumul.api.readers"))
        .filter(element -> element.getAttribute("fallback") == null)
        .filter(element -> element.getContributor().getName().equals("org.geocumul.readers"))
        .map(element -> assertDoesNotThrow(() -> element.createExecutableExtension("class")))
        .filter(reader -> ((InputReader) reader).recognises(text.lines().toList()))
        .count();
  }

  private String describe(String name, String text) {
    Path series = write(folder, "clean/test.csv", FormatSamples.text("test.csv"));
    Sources sources = FormatSamples.sources(name, series, write(folder, name, text));
    Network network = load(sources, Selection.ALL).network();
    return Loading.describe(network) + network.reference();
  }
}
