package org.geocumul.readers;

import static org.geocumul.api.Discontinuity.Kind.POSITION;
import static org.geocumul.api.Discontinuity.Kind.VELOCITY;
import static org.geocumul.readers.Loading.assertRefused;
import static org.geocumul.readers.Loading.assertWarned;
import static org.geocumul.readers.Loading.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.List;
import org.geocumul.api.Component;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Exclusion;
import org.geocumul.api.SeriesNoise;
import org.geocumul.api.Station;
import org.geocumul.api.run.NetworkLoader;
import org.geocumul.api.run.Selection;
import org.geocumul.api.run.Sources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CataloguesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"stations.csv", "holdings.txt"})
  void coordinatesLocateASeries(String name) {
    Station station =
        Loading.single(load("stations", FormatSamples.CATALOGUES.get(name))).station();
    assertEquals(Station.named("TEST").at(45.5, -9.75, 12.5), station);
  }

  @Test
  void aSeriesWithAnOriginKeepsItsOwnPlace() {
    Path series = write(folder, "a.enu", FormatSamples.SERIES.get("a.enu"));
    Path stations = write(folder, "s.csv", FormatSamples.CATALOGUES.get("stations.csv"));
    var loaded = Loading.load(Loading.with(series, "stations", stations), Selection.ALL);
    assertEquals(0, Loading.single(loaded).station().latitudeDeg());
    assertWarned(loaded, "The series is followed");
  }

  @Test
  void aStationListedInTwoPlacesGetsNeither() {
    var loaded = load("stations", "station,lat,lon\nTEST,10,20\nTEST,11,20\n");
    assertFalse(Loading.single(loaded).station().isLocated());
    assertWarned(loaded, "TEST: --stations lists it in two places 111 km apart");
  }

  @Test
  void discontinuitiesStartWithTheirDay() {
    assertEquals(
        List.of(
            new Discontinuity("TEST", 58850, POSITION, ""),
            new Discontinuity("TEST", 58861, VELOCITY, "")),
        breaks(FormatSamples.CATALOGUES.get("breaks.csv")));
    assertEquals(
        List.of(
            new Discontinuity(
                "TEST", 58850, POSITION, "earthquake M6.1 xx0000; Antenna Code Changed")),
        breaks(FormatSamples.CATALOGUES.get("steps.txt")));
    assertEquals(
        List.of(new Discontinuity("TEST", 58851, POSITION, "on")),
        breaks("Station;Date;Comment;Use\ntest;2020-01-02;off;0\ntest;2020-01-03;on;1\n"));
  }

  @Test
  void aCauseHasNoControlCharacters() {
    assertEquals("a b", breaks("station,date,cause\nTEST,2020-01-02,a\33b\n").get(0).cause());
  }

  @Test
  void aTimeColumnGivesTheHour() {
    assertEquals(
        List.of(58850.75, 58851.0),
        breaks("Made 2024,by hand\nstation,date,time\nTEST,2020-01-02,18:00\nTEST,2020-01-03,\n")
            .stream()
            .map(Discontinuity::mjd)
            .toList());
  }

  @Test
  void offsetsOfASearchAreDiscontinuitiesEvenIfThereAreNone() {
    String header = "station,date,east_mm,north_mm,up_mm,statistic\n";
    assertEquals(List.of(), breaks(header));
    assertEquals(58850, breaks(header + "TEST,2020-01-02,1.0,,3.0,50.0\n").get(0).mjd());
  }

  @Test
  void aSeriesWithoutAPointTakesTheOnlyPointOrElseA() {
    String point =
        " TEST  %s    1 P 00:000:00000 20:00%d:00000 P -\n"
            + " TEST  %1$s    2 P 20:00%2$d:00000 00:000:00000 P -\n";
    String block = "+SOLUTION/DISCONTINUITY\n%s-SOLUTION/DISCONTINUITY\n";
    assertEquals(58851, breaks(block.formatted(point.formatted("B", 3))).get(0).mjd());
    var loaded =
        load("discontinuities", block.formatted(point.formatted("A", 2) + point.formatted("B", 3)));
    assertEquals(
        List.of(58850.0),
        loaded.network().discontinuities().stream().map(Discontinuity::mjd).toList());
    assertWarned(loaded, "points A, B. Those of A are used.");
  }

  @Test
  void aLongNameMatchesItsCodeIfItIsTheOnlyOne() {
    String one = "station,date\nTEST00XXX,2020-01-02\n";
    assertEquals(List.of(new Discontinuity("TEST", 58850, POSITION, "")), breaks(one));
    var loaded = load("discontinuities", one + "TEST10XXX,2020-01-03\n");
    assertEquals(List.of(), loaded.network().discontinuities());
    assertWarned(loaded, "TEST00XXX, TEST10XXX are not used");
  }

  @ParameterizedTest
  @CsvSource({"0194, 194", "AB-12, AB12", "ZÜRICH, ZURICH", "ZIMM_FINAL, ZIMM", "ZIMM, ZIMM_A"})
  void aNameThatNearlyMatchesIsNamedUnlessItIsAnotherStation(String own, String listed) {
    Path breaks = write(folder, "b.csv", "station,date\n" + listed + ",2020-01-02\n");
    String rows = "station,mjd,up_mm\n" + own + ",58849,1\n";
    Sources sources = Loading.with(write(folder, "a.csv", rows), "discontinuities", breaks);
    var alone = Loading.load(sources, Selection.ALL);
    assertEquals(List.of(), alone.network().discontinuities());
    assertWarned(alone, own + ": The discontinuities listed for \"" + listed + "\" are not used");
    write(folder, "a.csv", rows + listed + ",58849,1\n");
    assertFalse(Loading.load(sources, Selection.ALL).warnings().toString().contains("not used"));
  }

  @Test
  void aListForAnotherPointIsNamed() {
    Path series = write(folder, "a.tms", FormatSamples.SERIES.get("a.tms"));
    String list =
        """
        +SOLUTION/DISCONTINUITY
         TEST  B    1 P 00:000:00000 20:002:00000 P -
         TEST  B    2 P 20:002:00000 00:000:00000 P -
        -SOLUTION/DISCONTINUITY
        """;
    Sources sources = Loading.with(series, "discontinuities", write(folder, "b.snx", list));
    assertWarned(Loading.load(sources, Selection.ALL), "for point B are not used");
  }

  @Test
  void theUserEditsTheList() {
    Selection edits =
        new Selection(
            List.of(),
            null,
            null,
            0,
            List.of(
                new Discontinuity("test", 58855, POSITION, "seen"),
                new Discontinuity("TYPO", 58855, POSITION, "")),
            List.of(
                new Discontinuity("TEST", 58850.7, POSITION, ""),
                new Discontinuity("TEST", 58861, POSITION, "")),
            List.of(new Exclusion("TEST", 58849, 58850)));
    var loaded =
        Loading.load(sources("discontinuities", FormatSamples.CATALOGUES.get("breaks.csv")), edits);
    assertEquals(
        List.of(
            new Discontinuity("TEST", 58855, POSITION, "seen"),
            new Discontinuity("TEST", 58861, VELOCITY, "")),
        loaded.network().discontinuities());
    assertEquals(58850.5, Loading.single(loaded).mjd(0));
    assertWarned(loaded, "2020-01-13, so none was removed");
    assertWarned(loaded, "Edits for TYPO have no effect");
  }

  @Test
  void noiseIsReadWithAbsentValuesAsNaN() {
    double none = Double.NaN;
    assertEquals(
        List.of(
            new SeriesNoise(
                "TEST",
                Component.UP,
                0.75,
                3.5,
                21.25,
                none,
                none,
                none,
                none,
                "short, so pooled")),
        load("noise", FormatSamples.CATALOGUES.get("noise.csv")).network().givenNoise());
  }

  @Test
  void theGuardAgainstFormulasIsUndone() {
    Path series = write(folder, "a.csv", "station,date,up_mm\n=A1,2020-01-01,1\n");
    Path breaks = write(folder, "b.csv", "station,date\n'=A1,2020-01-01\n");
    var loaded = Loading.load(Loading.with(series, "discontinuities", breaks), Selection.ALL);
    assertEquals("=A1", loaded.network().discontinuities().get(0).station());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "stations | station,latitude,longitude/TEST,120,45 | swapped",
        "stations | station,date/TEST,2020-01-01 | holds no coordinates",
        "discontinuities | station,date,kind/TEST,2020-01-01,jump | is no kind",
        "discontinuities | station,date,use/TEST,2020-01-01,maybe | neither 1 nor 0",
        "discontinuities | station,date,up_mm/TEST,2020-01-01,1 | holds no discontinuities",
        "discontinuities | TEST,2020-01-01/station,date/ZIMM,2020-01-01 | above the header",
        "discontinuities | TEST,2020-01-01,/station,date,comment | above the header",
        "discontinuities | station,date,type/TEST,2020-01-01,V | looks like a kind",
        "discontinuities | station,year,mo/TEST,2020,6 | does not date a step",
        "discontinuities | station,date,time/TEST,2020-01-01,1830 | is no time of day",
        "psd | station,date/TEST,2020-01-01 | holds no post-seismic",
        "noise | station,component,white_scale/TEST,up,-1 | negative",
        "noise | station,component,white_scale/TEST,up,1/test,UP,2 | also on line 2"
      })
  void aWrongCatalogueIsRefused(String option, String lines, String cause) {
    assertRefused(cause, () -> load(option, lines.replace('/', '\n')));
  }

  private List<Discontinuity> breaks(String text) {
    return load("discontinuities", text).network().discontinuities();
  }

  private NetworkLoader.Loaded load(String option, String text) {
    return Loading.load(sources(option, text), Selection.ALL);
  }

  private Sources sources(String option, String text) {
    Path series = write(folder, "test.csv", FormatSamples.SERIES.get("test.csv"));
    return Loading.with(series, option, write(folder, "catalogue", text));
  }
}
