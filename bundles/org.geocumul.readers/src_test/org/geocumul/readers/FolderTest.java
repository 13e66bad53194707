package org.geocumul.readers;

import static org.geocumul.readers.Loading.assertRefused;
import static org.geocumul.readers.Loading.assertWarned;
import static org.geocumul.readers.Loading.ids;
import static org.geocumul.readers.Loading.load;
import static org.geocumul.readers.Loading.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.geocumul.api.Notice;
import org.geocumul.api.Progress;
import org.geocumul.api.run.Selection;
import org.geocumul.api.run.Sources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What folders hold besides data, how files name their station, and what is said of many files. */
class FolderTest {
  private static final String TABLE = "mjd,up_mm\n58849,1\n58850,2\n";
  private static final String INTRODUCTION =
      "Our network\n\nThe files were made in the survey office.\nEach of them starts so:\n\n";
  private static final String CLOSE = "\nThe first column is the time.\nAsk us for the others.\n";

  @TempDir Path folder;

  static Stream<String> formats() {
    return FormatSamples.SERIES.keySet().stream();
  }

  @ParameterizedTest
  @MethodSource("formats")
  void aTextThatQuotesAFormatIsSkipped(String format) {
    String sample = FormatSamples.SERIES.get(format);
    write(folder, "good.csv", TABLE);
    write(folder, "README", sample);
    write(folder, "columns.md", "# Columns\n\nThey are as below.\n\n```\n" + sample + "```\n");
    write(folder, "network.txt", INTRODUCTION + sample + CLOSE);
    write(folder, "ending.txt", "Our network\nThis is an example of a file:\n" + sample);
    write(folder, "both.txt", INTRODUCTION + sample + FormatSamples.SERIES.get("a.pos") + CLOSE);
    var loaded = load(folder);
    assertEquals(List.of("GOOD"), ids(loaded));
    var each = Loading.LOADER.inspect(Sources.of(List.of(folder)), Progress.NONE).warnings();
    assertEquals(5, each.stream().filter(one -> one.text().startsWith("Skipped")).count());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "total 8\n-rw-r--r-- 1 1000 1000 2048 2020-01-05 12:00 good.csv\n",
        "2020-01-05 12:00:01 200 2048 good.csv\n2020-01-05 12:00:02 404 0 bad.csv\n",
        "2020-01-05 12:00:01,123 INFO started\n58849 1.5\n2020-01-05 12:00:02,456 INFO done\n",
        "Terms of use\nVersion 4, 25 May 2013\nShare it as you like.\nGive credit to the makers.\n",
        "The header of each file is\nmjd,up_mm\nand the rows follow it, 1 a day.\n"
      })
  void listingsLogsAndLicencesAreSkippedAlsoUnderColumns(String text) {
    write(folder, "good.csv", TABLE);
    write(folder, "other.txt", text);
    for (Sources sources :
        List.of(Sources.of(List.of(folder)), Loading.withColumns(folder, "mjd", "up_mm"))) {
      var loaded = load(sources, Selection.ALL);
      assertEquals(List.of("GOOD"), ids(loaded));
      assertWarned(loaded, "Skipped " + folder.resolve("other.txt"));
    }
  }

  @ParameterizedTest
  @MethodSource("formats")
  void damagedDataStayAnErrorAndTitledDataStayData(String format) {
    String sample = FormatSamples.SERIES.get(format);
    write(folder, "good.csv", TABLE);
    for (String title : List.of("", "Daily positions of the station, from the survey office.\n")) {
      write(folder, format, title + sample);
      assertEquals(List.of("GOOD", "TEST"), ids(load(folder)));
      write(
          folder,
          format,
          title + sample.substring(0, sample.length() - (format.equals("a.enu") ? 60 : 25)));
      assertRefused(format + ", line", () -> load(folder));
    }
  }

  @Test
  void rowsThatEndInAServersMessageAreDamaged() {
    write(folder, "good.csv", TABLE);
    String message = "The server is down.\nTry again in an hour.\nWe are sorry for this.\n";
    write(folder, "bad.csv", TABLE + message);
    assertRefused("bad.csv, line 4", () -> load(folder));
    write(folder, "bad.csv", FormatSamples.SERIES.get("test.tenv").repeat(3) + message);
    assertRefused("bad.csv, line 7", () -> load(folder));
  }

  @Test
  void aShortCatalogueFullOfRemarksIsNoProse() {
    Path series = write(folder, "test.csv", TABLE);
    String remark = " - the antenna was changed for a new one, e.g. by us\n";
    write(
        folder,
        "lists/a.snx",
        "* These are the steps of our network.\n* Ask us for more.\n+SOLUTION/DISCONTINUITY\n"
            + (" TEST  A    1 P 00:000:00000 20:001:43200 P" + remark)
            + (" TEST  A    2 P 20:001:43200 00:000:00000 P" + remark)
            + "-SOLUTION/DISCONTINUITY\n");
    write(
        folder,
        "lists/notes.csv",
        "Steps of the year\nstation,date,cause\nTEST,2020-01-02,see a.log\n");
    var loaded =
        load(Loading.with(series, "discontinuities", folder.resolve("lists")), Selection.ALL);
    assertEquals(2, loaded.network().discontinuities().size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "CAMP.csv | Example data from the campaign | 2",
        "CAMP.csv | Results for the pillar./Made by the office./All are in mm. | 2",
        "CAMP.txt | Outliers (e.g. snow) were removed from this series. | 2",
        "LOG1.txt | Positions of the station in ITRF2014 | 2",
        "CAMP_height_changes.txt | Positions of the station in ITRF2014 | 4"
      })
  void aShortTableUnderATitleIsData(String name, String title, int rows) {
    StringBuilder text = new StringBuilder(title.replace('/', '\n') + "\nmjd,up_mm\n");
    for (int row = 0; row < rows; row++) {
      text.append(58849 + 365 * row).append(",1.5\n");
    }
    write(folder, name, text.toString());
    assertEquals(rows, Loading.single(load(folder)).size());
  }

  @Test
  void aTableInMarkdownIsNoStation() {
    write(folder, "good.csv", TABLE);
    write(folder, "about.md", "# Data\n\n| mjd | up_mm |\n|---|---|\n| 58849 | 1.5 |\n");
    assertEquals(List.of("GOOD"), ids(load(folder)));
  }

  @Test
  void aFileThatIsNamedIsNeverTakenForProse() {
    assertEquals(List.of("README"), ids(load(write(folder, "README.txt", INTRODUCTION + TABLE))));
  }

  @ParameterizedTest
  @CsvSource({
    "ZIMM.csv ZIMN.final.csv ZIMO.csv.gz zimp.IGS14.txt, ZIMM ZIMN ZIMO ZIMP",
    "Alice.NOAM.csv Bob.NOAM.csv 0194.IGSR.csv, 0194 ALICE BOB",
    "DATA.csv SITE.cwu.csv UP.2020.csv, DATA SITE UP",
    "position.QAAW.csv, QAAW",
    "DATA.NOAM.csv Hilltop.CODE.csv Hilltop.IGSR.csv, DATA HILLTOP",
    "gnss.qaaw.csv ts.daily.QAAX.final.csv.gz igs14.0194.txt, 0194 QAAW QAAX",
    "gps_timeseries.Hilltop.csv, HILLTOP",
    "alpnet.QAAW.csv alpnet.QAAX.csv, QAAW QAAX",
    "St.Gallen.csv St.Moritz.csv, ST.GALLEN ST.MORITZ"
  })
  void aFilesNameGivesItsStation(String files, String stations) {
    Stream.of(files.split(" ")).forEach(name -> write(folder, name, TABLE));
    assertEquals(List.of(stations.split(" ")), ids(load(folder)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"test.series", "TEST_igs.xyz", "testCleanUnf.neu"})
  void soItDoesInFixedFormats(String name) {
    assertEquals(
        List.of("TEST"), ids(load(write(folder, "daily." + name, FormatSamples.SERIES.get(name)))));
  }

  @ParameterizedTest
  @CsvSource({"alpnet.hill.csv, alpnet.lake.csv", "BM.1.csv, BM.2.csv"})
  void namesThatCannotBeToldApartAreExplained(String first, String second) {
    write(folder, first, TABLE);
    write(folder, second, TABLE.replace(",2", ",3"));
    assertRefused("cut at its first dot", () -> load(folder));
  }

  @Test
  void cautionsOfOneCodeAboutDifferentNamesStayApart() {
    write(folder, "a.csv", "mjd,year,up_mm\n58849,2010.5,1\n");
    write(folder, "b.csv", "mjd,jd,up_mm\n58849,2450000.5,1\n");
    write(folder, "c.csv", "#\nmjd,jd,up_mm\n58850,2450001.5,1\n");
    write(folder, "d.csv", "mjd,up_mm,down_mm\n58849,1,1\n");
    write(folder, "e.csv", "mjd,up_mm,sag_mm\n58849,1,1\n");
    var loaded = load(folder);
    assertEquals(
        List.of(
            "time-columns-disagree",
            "time-columns-disagree",
            "table-columns-unused",
            "table-columns-unused"),
        loaded.warnings().stream().map(Notice::code).toList());
    assertWarned(loaded, "year gives 2010-07-02");
    assertWarned(loaded, "2 files (b.csv, c.csv): The columns of time disagree, first on line 2");
    assertWarned(loaded, "The numbers are the first file's");
    assertWarned(loaded, "not used: sag_mm");
  }

  /** GEONET's stations are named by numbers, which are no figures of a message. */
  @Test
  void cautionsAboutStationsWithNumbersForNamesStayApart() {
    Path series = write(folder, "ZIMM.csv", TABLE);
    write(folder, "lists/a.csv", "station,latitude,longitude\nZIMM,46,7\n960627,,\n");
    write(folder, "lists/b.csv", "station,latitude,longitude\nZIMM,46,7\n940001,,\n");
    var loaded = load(Loading.with(series, "stations", folder.resolve("lists")), Selection.ALL);
    assertWarned(loaded, "no coordinates for 960627");
    assertWarned(loaded, "no coordinates for 940001");
  }

  @Test
  void aStationWithoutCoordinatesIsNamedOnceWhateverItsLine() {
    Path series = write(folder, "ZIMM.csv", TABLE);
    write(folder, "lists/a.csv", "station,latitude,longitude\nZIMM,46,7\nWTZR,,\n");
    write(folder, "lists/b.csv", "station,latitude,longitude\nZIMM,46,7\nGRAZ,47,15\nWTZR,,\n");
    var loaded = load(Loading.with(series, "stations", folder.resolve("lists")), Selection.ALL);
    assertWarned(loaded, "2 files (a.csv, b.csv): Line 3 gives no coordinates for WTZR");
  }

  @Test
  void filesThatEachNameSomethingElseDoNotFloodTheUser() {
    for (int i = 100; i < 160; i++) {
      write(folder, "s" + i + ".csv", "mjd,up_mm,sag" + i + "_mm\n58849,1,1\n");
    }
    var loaded = load(folder);
    assertEquals(21, loaded.warnings().size());
    assertWarned(loaded, "s119.csv: These columns are not used: sag119_mm");
    assertWarned(loaded, "40 files (s120.csv, s121.csv, s122.csv and 37 more): These columns");
    assertWarned(loaded, "The details are the first file's");
    assertEquals(60, loaded.files().stream().filter(file -> file.warnings().size() == 1).count());
  }

  @Test
  void aCautionOfManyFilesIsShownOnceAndKeptWithEach() {
    for (int i = 1; i <= 6; i++) {
      write(folder, "s" + i + ".csv", "#\n".repeat(i) + "mjd,year,up_mm\n5884" + i + ",2010.5,1\n");
      write(folder, "empty" + i, "");
    }
    write(folder, "t.csv", "mjd,up_mm,down_mm\n58849,1,1\n");
    var loaded = load(folder);
    List<String> texts = loaded.warnings().stream().map(Notice::text).toList();
    assertEquals(
        List.of("file-skipped", "time-columns-disagree", "table-columns-unused"),
        loaded.warnings().stream().map(Notice::code).toList(),
        texts::toString);
    assertWarned(loaded, "Skipped 6 files (empty1, empty2, empty3 and 3 more): The file is empty.");
    assertWarned(
        loaded, "6 files (s1.csv, s2.csv, s3.csv and 3 more): The columns of time disagree");
    assertWarned(loaded, "t.csv: These columns");
    assertTrue(loaded.files().get(5).warnings().get(0).contains("line 8"));
    assertEquals(
        13, Loading.LOADER.inspect(Sources.of(List.of(folder)), Progress.NONE).warnings().size());
  }
}
