package org.geocumul.readers;

import static org.geocumul.readers.Loading.assertRefused;
import static org.geocumul.readers.Loading.assertWarned;
import static org.geocumul.readers.Loading.write;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.geocumul.api.Earthquake;
import org.geocumul.api.Event;
import org.geocumul.api.Progress;
import org.geocumul.api.run.Instants;
import org.geocumul.api.run.Sources;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Simulated earthquakes in the layouts of the USGS, NGL, GAGE and the IGS. */
class EarthquakeListsTest {
  private static final String USGS = FormatSamples.text("usgs.csv");
  private static final String HEADER = "time,latitude,longitude,mag\n";
  private static final String NGL =
      """
      AAAA  20JAN01  2   562.341   169.000  7.1 xx0000
      AAAA  20JAN01  2   177.828   160.000  6.1 xx0009
      BBBB  20JAN01  2   562.341   217.000  7.1 xx0000
      BBBB  20JAN20  1  Antenna_Code_Changed
      """;
  private static final String IGS =
      """
      station,date,kind,cause
      AAAA,2020-01-01T18:30:04,position,EQ M7.1 - 9 km N of A
      AAAA,2020-01-01T18:30:04,velocity,EQ M7.1 - 9 km N of A
      BBBB,2020-01-20T14:30:00,position,antenna change
      """;

  @TempDir Path folder;
  private EventRun run;

  @BeforeEach
  void start() {
    run = new EventRun(folder);
  }

  @Test
  void stationsNearAnEarthquakeGetAPotentialStep() {
    var loaded = run.catalogue(USGS).load();

    assertEquals(
        List.of(new Earthquake("xx0000", Instants.parse("2020-01-01T18:30:05"), 1.5, -0.25, 7.1)),
        loaded.network().earthquakes());
    assertEquals(
        """
        AAAA 2020-01-01T18:30:05 position potential xx0000
        BBBB 2020-01-01T18:30:05 position potential xx0000
        """,
        run.events());
    assertEquals("earthquake M7.1 at 169 km", loaded.network().events().get(0).cause());
    assertWarned(loaded, "1 row whose type is not earthquake: \"quarry blast\"");
    assertWarned(loaded, "1 earthquake without a magnitude, the first on line 2");
    assertWarned(loaded, "Fitted 2 potential steps of --earthquakes untested");
    run.auto = true;
    assertEquals(2, run.load().warnings().size());
  }

  @Test
  void theRadiusIsThatOfTheMagnitude() {
    Random random = new Random(1);
    StringBuilder rows = new StringBuilder(HEADER);
    StringBuilder expected = new StringBuilder();
    for (int day = 2; day <= 31; day++) {
      double latitude = 4 * random.nextGaussian();
      double longitude = 4 * random.nextGaussian();
      double cosine = Math.cos(Math.toRadians(latitude)) * Math.cos(Math.toRadians(longitude));
      double margin = day % 2 == 0 ? 0.01 : -0.01;
      double magnitude = 2 * (Math.log10(6371 * Math.acos(cosine)) + 0.8) + margin;
      String date = Instants.format(58848 + day);
      rows.append(date + "," + latitude + "," + longitude + "," + magnitude + "\n");
      expected.append(margin > 0 ? "AAAA " + date + " position potential eq-" + date + "\n" : "");
    }
    run.only.add("AAAA");

    assertEquals(expected.toString(), run.catalogue(rows.toString()).events());
  }

  @Test
  void onlyTheStrongestBetweenTwoValuesGetsAStep() {
    run.only.add("AAAA");
    run.catalogue(
        HEADER
            + """
            1906-08-17T00:40:04.250Z,0,0,8.2
            2020-01-01T11:00:00Z,0,0,8
            2020-01-10T13:00:00Z,0,0.1,6
            2020-01-10T20:00:00Z,0,1,8
            2020-01-11T03:00:00Z,0,0,6.5
            2020-01-31T13:00:00Z,0,0,8
            """);

    assertEquals("AAAA 2020-01-10T20:00:00 position potential eq-2020-01-10\n", run.events());
    assertEquals("eq-2020-01-10-2", run.load().network().earthquakes().get(2).id());
  }

  @Test
  void anEarthquakeOfTwoCataloguesCountsOnce() {
    run.catalogue(HEADER + "2020-01-01T18:30:09,1.6,-0.3,7.3\n2020-01-01T18:30:09,50,60,5\n");

    var loaded = run.catalogue(USGS).load();

    assertEquals(
        List.of("xx0000", "eq-2020-01-01"),
        loaded.network().earthquakes().stream().map(Earthquake::id).toList());
    assertWarned(loaded, "Passed over 1 row of --earthquakes");
  }

  @Test
  void aCatalogueThatDoesNothingSaysSo() {
    assertWarned(run.catalogue(HEADER).load(), "--earthquakes lists no earthquakes for these");
    run.stations = "station,latitude,longitude\nAAAA,0,0\n";
    assertWarned(run.catalogue(USGS).load(), "no steps to BBBB, FARR, for want of coordinates");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2020-01-01T18 | 2020-02-30T18 | is not a date",
        ",1.5,-0.25 | ,120.5,-0.25 | swapped",
        ",1.5,-0.25 | ,1.5, | must be a finite number",
        ",7.1, | ,71, | is no magnitude",
        ",7.1, | ,M7, | is not a number"
      })
  void aBadRowGetsItsLineAndCause(String clean, String damaged, String cause) {
    run.catalogue(USGS.replace(clean, damaged));

    assertEquals(4, assertRefused(cause, run::load).line());
  }

  @Test
  void aFileInTheWrongPlaceIsToldItsOption() {
    Path usgs = write(folder, "usgs.csv", USGS);

    assertRefused("give it as --earthquakes", () -> Loading.load(usgs));
    assertRefused("give it as --earthquakes", new EventRun(folder).list(USGS)::load);
    assertRefused("give it as --discontinuities", new EventRun(folder).catalogue(NGL)::load);
    assertRefused(
        "needs time, latitude, longitude and mag",
        new EventRun(folder).catalogue(USGS.replace(",mag,", ",size,"))::load);
    var inventory = Loading.LOADER.inspect(Sources.of(List.of(usgs)), Progress.NONE);
    assertEquals("1", inventory.files().get(0).facts().get("Earthquakes"));
  }

  @Test
  void listsAloneShareTheIdAndKeepTheirDates() {
    assertEquals(
        """
        AAAA 2020-01-01 position potential xx0000
        AAAA 2020-01-01T18:30:04 position listed xx0000
        AAAA 2020-01-01T18:30:04 velocity listed xx0000
        BBBB 2020-01-01 position potential xx0000
        BBBB 2020-01-20 position potential
        BBBB 2020-01-20T14:30:00 position listed
        """,
        run.list(NGL).list(IGS).events());
  }

  @Test
  void aSearchOrACatalogueGivesThemOneDate() {
    String expected =
        """
        AAAA 2020-01-01T18:30:04 position listed xx0000
        AAAA 2020-01-01T18:30:04 velocity listed xx0000
        BBBB 2020-01-01T18:30:04 position potential xx0000
        BBBB 2020-01-20T14:30:00 position listed
        """;
    run.list(NGL).list(IGS).auto = true;
    assertEquals(expected, run.events());

    run.catalogue(USGS.replace("xx0000", "yy1")).auto = false;
    assertEquals(expected.replace(":04", ":05").replace("xx0000", "yy1"), run.events());
  }

  @Test
  void aListedStepWithoutACauseIsTheEarthquakesAndStaysFirm() {
    run.list("station,date,cause\nAAAA,2020-01-01,\nBBBB,2020-01-01,antenna\nFARR,2020-01-01,EQ\n");

    assertEquals(
        """
        AAAA 2020-01-01T18:30:05 position listed xx0000
        BBBB 2020-01-01 position listed
        BBBB 2020-01-01T18:30:05 position potential xx0000
        FARR 2020-01-01 position listed eq-2020-01-01
        """,
        run.catalogue(USGS).events());
  }

  @Test
  void aDaysCauseStartsWithItsMainShock() {
    run.list(NGL + "AAAA  20JAN01  1  Antenna_Code_Changed\n");

    assertEquals(
        "earthquake M7.1 xx0000; earthquake M6.1 xx0009; Antenna Code Changed",
        run.load().network().events().get(0).cause());
  }

  @ParameterizedTest
  @CsvSource({"rejected", "confirmed", "listed", "found"})
  void aRejectionOrARemovalHoldsAgainstTheCatalogue(String decision) {
    run.list(
        "station,date,event,use,decision\nAAAA,2020-01-01T18:30:05,xx0000,0," + decision + "\n");
    run.removed.add(EventRun.step("BBBB", "2020-01-01"));

    assertEquals("", run.catalogue(USGS).events());
  }

  @Test
  void namedEarthquakesGetTheIdOfTheirDay() {
    run.list(
        """
        station;date;comment;earthquake
        AAAA;2020-01-06T01:17:34;EQ M7.8;0
        AAAA;2020-01-06T10:24:48;EQ M7.5;0
        BBBB;2020-01-06T01:17:35;chile eq#2;0
        BBBB;2020-01-09;equipment, no earthquake;0
        FARR;2020-01-15;;1
        """);

    assertEquals(
        List.of("eq-2020-01-06", "eq-2020-01-06-2", "eq-2020-01-06", "", "eq-2020-01-15"),
        run.load().network().events().stream().map(Event::id).toList());
  }

  @Test
  void gagesOffsetsArePotentialUnlessSomeoneSawThem() {
    String sizes = " 3.77 0.36 2.64 0.59 -11.42 1.06 ";
    run.list(
        ".Site  YYYY MM DD  HR MN  dN (mm) sN (mm) dE (mm) sE (mm) dU (mm) sU (mm)  TYPE\n"
            + (" AAAA 2020 01 02 18 00" + sizes + "Break ! AN Antenna swap\n")
            + (" AAAA 2020 01 03 00 00" + sizes + "Break ! UN Damage\n")
            + (" AAAA 2020 01 04 22 40"
                + sizes
                + "OffEq ! EQ 7X Location 1 2 ID ANSS(ComCat) xx14\n")
            + (" AAAA 2020 01 05 01 02" + sizes + "OffEq ! EQ 8X Location 1 2\n"));

    assertEquals(
        """
        AAAA 2020-01-02T18:00:00 position potential
        AAAA 2020-01-03 position listed
        AAAA 2020-01-04T22:40:00 position potential xx14
        AAAA 2020-01-05T01:02:00 position potential gage-8X
        """,
        run.events());
  }
}
