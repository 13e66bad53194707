package org.geocumul.readers;

import static org.geocumul.readers.Loading.assertRefused;
import static org.geocumul.readers.Loading.assertWarned;
import static org.geocumul.readers.Loading.load;
import static org.geocumul.readers.Loading.write;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Ecef;
import org.geocumul.api.Enu;
import org.geocumul.api.InputException;
import org.geocumul.api.PostSeismicTerm;
import org.geocumul.api.ReferenceFrame;
import org.geocumul.api.Station;
import org.geocumul.api.run.NetworkLoader;
import org.geocumul.api.run.Selection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The catalogues of ITRF, the EPN, Bernese and GAGE, from simulated samples. */
class PublishedCataloguesTest {
  private static final double EVER = Double.POSITIVE_INFINITY;

  @TempDir Path folder;

  @Test
  void anSscTableIsADatum() {
    ReferenceFrame frame = datum(FormatSamples.text("itrf.ssc"));

    assertEquals("ITRF2020", frame.name());
    assertEquals(2, frame.segments().size());
    assertArrayEquals(new double[] {-EVER, 58515.5, 57023}, times(frame.segments().get(0)));
    ReferenceFrame.Segment last = frame.segments().get(1);
    assertArrayEquals(new double[] {58515.5, EVER, 57023}, times(last));
    assertEquals(new Ecef(6378137.04, 0.02, 0.03), last.position());
    Enu mmYr = last.velocityMmYr();
    assertArrayEquals(
        new double[] {30, 15, -2}, new double[] {mmYr.east(), mmYr.north(), mmYr.up()}, 1e-6);
  }

  @Test
  void theEpnGivesSpansOfDataAndAnEpochInEachRow() {
    String text =
        """
           REFERENCE FRAME:    IGb14    AT EPOCH OF 2010.0
        DOMES NB. SITE NAME TECH. ID. X/Vx Y/Vy Z/Vz. Sigmas SOLN DATA_START DATA_END REF. EPOCH
                  CLASS     ------m/m/Y------
        99901M001 TEST GPS TEST 6378137.0 0.0 0.0 .1 .1 .1 2 15:001:00000 16:001:00000 20:001:00000
        99901M001  A              -.0137 0.0169 0.0107 0.0001 0.0001 0.0001
        99901M001 TEST GPS TEST 6378137.0 0.0 0.0 .1 .1 .1 3 17:001:00000 18:001:00000 20:001:00000
        99901M001  A              -.0137 0.0169 0.0107 0.0001 0.0001 0.0001
        """;
    ReferenceFrame frame = datum(text);

    assertEquals("IGb14", frame.name());
    assertArrayEquals(new double[] {57023, 57388, 58849}, times(frame.segments().get(0)));
    assertArrayEquals(new double[] {57754, EVER, 58849}, times(frame.segments().get(1)));
  }

  @Test
  void solutionsWithoutSpansGiveCoordinatesButNoDatum() {
    String text = FormatSamples.text("itrf.ssc").replaceAll(" \\d\\d:.*", "");
    assertEquals(List.of(), datum(text).segments());
    var loaded = with("stations", text);
    assertEquals(0.04, Loading.single(loaded).station().heightMetres(), 0.031);
    assertWarned(loaded, "cannot carry a datum");
  }

  @ParameterizedTest
  @ValueSource(strings = {"TEST 99901M001", "TEST", "TEST TEST", "TEST00XXX 99901M001", "test 7"})
  void berneseNamesStartWithTheCode(String name) {
    String text = FormatSamples.text("bernese.crd").replace("TEST 99901M001", name);
    Station station = Loading.single(with("stations", text)).station();
    assertArrayEquals(
        new double[] {0, -90, 12.5},
        new double[] {station.latitudeDeg(), station.longitudeDeg(), station.heightMetres()},
        1e-8);
  }

  @Test
  void berneseVelocitiesAreNoCoordinates() {
    String text = FormatSamples.text("bernese.crd").replaceAll("([XYZ]) \\(M\\)", "V$1 (M/Y)");
    assertThrows(InputException.class, () -> with("stations", text));
  }

  @Test
  void gageOffsetsKeepTheirTimeOfDay() {
    assertEquals(
        List.of(
            new Discontinuity("TEST", 58849.75, Discontinuity.Kind.POSITION, "Antenna swap"),
            new Discontinuity(
                "TEST", 58861.25, Discontinuity.Kind.POSITION, "earthquake 99 ID xx0000")),
        with("discontinuities", FormatSamples.text("gage.off")).network().discontinuities());
  }

  @Test
  void aRemarkMayHoldAnything() {
    String text = FormatSamples.text("gage.off").replace("Antenna  swap", "mast, 2 \"high; new");
    assertEquals(
        "mast 2 high new",
        with("discontinuities", text).network().discontinuities().get(0).cause());
  }

  @Test
  void everyModelOfPsdDatHasItsLaw() {
    List<PostSeismicTerm> terms =
        with("psd", FormatSamples.text("psd.dat")).network().postSeismic();
    double mjd = 58849 + 365.25;
    double old = (mjd - 51179.5) / 365.25;
    double[] expected = {
      Math.log(1 + old / 0.1) + 3 * Math.log(1 + 1 / 0.3) + 4 * (1 - Math.exp(-1 / 0.4)),
      5 * (1 - Math.exp(-1 / 0.5)) + 6 * (1 - Math.exp(-1 / 0.6)),
      -2 * (1 - Math.exp(-old / 0.2)) + 7 * Math.log(1 + 1 / 0.7) - 8 * Math.log(1 + 1 / 0.8)
    };
    double[] found = new double[3];
    terms.forEach(term -> found[term.component().ordinal()] += term.displacementMm(mjd));
    assertArrayEquals(expected, found, 1e-12);
  }

  @Test
  void psdDatCutInItsLastNumberIsRefused() {
    String text = FormatSamples.text("psd.dat");
    assertEquals(8, with("psd", text.stripTrailing()).network().postSeismic().size());
    assertRefused("cut short", () -> with("psd", text.substring(0, text.length() - 3)));
  }

  @Test
  void anEarthquakeListedTwiceCountsOnce() {
    String text = FormatSamples.text("psd.dat");
    assertEquals(8, with("psd", text + text).network().postSeismic().size());
    assertRefused("another model", () -> with("psd", text + text.replace("7.00", "7.50")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "psd.dat | U 5 | U 6 | no model from 0 to 5",
        "psd.dat | U 5 | U 1 | more than model 1 takes",
        "psd.dat | U 2 | U 3 | cut short",
        "psd.dat | N 0 | '' | must be N",
        "psd.dat | 0.2000 | 0.0000 | no relaxation time",
        "psd.dat | 99:001 | 99:401 | is no epoch",
        "psd.dat | 99:001:43200 | 1999.0 | does not have a code",
        "itrf.ssc | 0.02000 0.01000 | 20.000 10.000 | no velocity in metres a year",
        "itrf.ssc | 0.02000 0.01000 | 0.02000 | must hold the velocity",
        "itrf.ssc | 6378137.0100 | 6378.1370100 | no position on the Earth",
        "itrf.ssc | 1 00:000:00000 | 1 | a start and an end",
        "bernese.crd | -6378149.50000 | '' | line 7",
        "gage.off | 01 13 | 13 01 | no date and time"
      })
  void whatCannotBeRightIsRefused(String name, String clean, String damaged, String cause) {
    Path file = write(folder, name, FormatSamples.text(name).replace(clean, damaged));
    assertRefused(cause, () -> load(FormatSamples.sources(name, series(), file), Selection.ALL));
  }

  private static double[] times(ReferenceFrame.Segment segment) {
    return new double[] {segment.fromMjd(), segment.toMjd(), segment.epochMjd()};
  }

  private ReferenceFrame datum(String text) {
    return with("datum", text).network().reference().orElseThrow();
  }

  private NetworkLoader.Loaded with(String option, String text) {
    return load(Loading.with(series(), option, write(folder, "list", text)), Selection.ALL);
  }

  private Path series() {
    return write(folder, "test.csv", FormatSamples.text("test.csv"));
  }
}
