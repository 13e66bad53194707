package org.geocumul.sinex;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import org.geocumul.api.Mjd;
import org.geocumul.api.Station;
import org.geocumul.sinex.internal.read.SinexReader;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ordinary files that have broken other readers. */
class QuirksTest {
  private final Sample sample = new Sample(1);
  private final String clean = sample.text();

  private Read assertClean(String text) {
    assertNotEquals(clean, text);
    return sample.assertGivenBy(text, 1e-8, 1e-12);
  }

  @Test
  void theCleanFileGivesItsStationsWithoutTheOtherParameters() {
    Read read = sample.assertGivenBy(clean, 1e-8, 1e-14);
    assertEquals(Sample.CODES, read.codes());
    assertEquals(List.of(), read.warnings);
    assertEquals(Sample.MJD, read.only().mjd());
    Station first = read.only().entries().get(0).station();
    assertEquals(List.of("A", "90001M001"), List.of(first.point(), first.domes()));
    assertEquals(45.25, first.latitudeDeg(), 1e-9);
    assertEquals("", read.only().entries().get(3).station().domes());
    assertEquals("14 (1 SATA_Z, 4 STAX, 4 STAY, 4 STAZ, 1 XPO)", read.facts.get("Parameters"));
  }

  @Test
  void unwantedStationsAreMarginalised() {
    Read.of(clean, "7001")
        .assertSolution(
            sample.values.getSubVector(6, 3),
            1e-8,
            sample.covariance.getSubMatrix(6, 8, 6, 8),
            1e-14);
    assertEquals(List.of(), Read.of(clean, "NONE").solutions);
  }

  @Test
  void blankCodesAndAStaleOrMisplacedCount() {
    Read blank = assertClean(clean.replace("  A ", "    ").replace("ABC", "   "));
    assertEquals("", blank.only().entries().get(0).station().point());
    assertEquals(List.of(), blank.warnings);
    assertClean(clean.replace("P 00014 2", "P 00900 2"))
        .assertWarned("counts 900 parameters; the 14");
    assertEquals(List.of(), assertClean(clean.replace("P 00014 2", "P 14 2")).warnings);
  }

  @Test
  void layoutThatChangesNothing() {
    assertClean(clean.replace("\n", "\n\n   \n"));
    assertClean(clean.replace("\n", "   \r\n"));
    assertClean(clean.replaceAll("(?m)^\\*.*\n", ""));
    assertClean(clean.replace("SOLUTION/ESTIMATE", "SOLUTION/ESTIMATES"));
    assertClean(clean.replace("AAA1  A", "AAA1" + (char) 0xa0 + " A"));
    assertClean("Our daily solution\n" + clean);
    assertClean(clean.replace("   1 20:", "0001 20:"));
    assertEquals(Sample.CODES, assertClean(clean.toLowerCase(Locale.ROOT)).codes());
    assertClean(clean.replace("%ENDSNX\n", "").stripTrailing()).assertWarned("no %ENDSNX");
    assertEquals(
        45.25, assertClean(clean.replace("First hill", "Første ås")).stations.get(0).latitudeDeg());
  }

  @Test
  void everySpellingOfANumber() {
    assertClean(clean.replaceAll("E([-+]\\d\\d)", "D$1"));
    assertClean(clean.replaceAll("E([-+]\\d\\d)", "e$1"));
    assertClean(clean.replaceAll("E([-+])(\\d\\d)", "E$10$2"));
    assertClean(clean.replaceAll("E([-+])(\\d\\d)", "$10$2"));
    assertClean(
        Pattern.compile("([ -])(\\d)\\.(\\d{13})\\dE(-\\d\\d)")
            .matcher(clean)
            .replaceAll(
                number ->
                    String.format(
                        Locale.ROOT,
                        " %s.%s%sE%+03d",
                        number.group(1),
                        number.group(2),
                        number.group(3),
                        Integer.parseInt(number.group(4)) + 1)));
  }

  @Test
  void matrixRowsFollowTheIndexNotTheLine() {
    List<String> lines =
        new ArrayList<>(Sample.estimates(sample.values, sample.covariance).lines().toList());
    Collections.shuffle(lines.subList(1, lines.size() - 1), new Random(2));
    assertClean(
        Sample.file(
            Sample.matrix("MATRIX_ESTIMATE L COVA", sample.covariance),
            String.join("\n", lines) + "\n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"U COVA", "L CORR", "U CORR", "L INFO", "U INFO"})
  void everyFormOfTheMatrix(String form) {
    RealMatrix q = sample.covariance;
    RealMatrix written = form.endsWith("INFO") ? Sample.inverse(q) : q.copy();
    for (int i = 0; form.endsWith("CORR") && i < Sample.ORDER; i++) {
      for (int j = 0; j < Sample.ORDER; j++) {
        written.setEntry(
            i, j, q.getEntry(i, j) / Math.sqrt(q.getEntry(i, i) * (i == j ? 1 : q.getEntry(j, j))));
      }
    }
    assertEquals(
        List.of(),
        assertClean(
                Sample.file(
                    Sample.estimates(sample.values, q),
                    Sample.matrix("MATRIX_ESTIMATE " + form, written)))
            .warnings);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"270  0  0.0  -0 44 34.8", "-90  0  0.0   0-44 34.8", "270 00 00.0   0-44-34.8"})
  void theSignCoversMinutesAndSeconds(String coordinates) {
    Station station =
        Read.of(clean.replace("270  0  0.0  -0 44 34.8", coordinates)).stations.get(2);
    assertArrayEquals(
        new double[] {-0.743, -90, 20.5},
        new double[] {station.latitudeDeg(), station.longitudeDeg(), station.heightMetres()},
        1e-12);
  }

  @Test
  void aCommentIsNotABlockAndMayNameTheFrame() {
    String comment =
        Sample.block(
            "FILE/COMMENT",
            "+SITE/ID follows",
            "- a list",
            "-SOLUTION/ESTIMATE",
            " LOCAL_GEODETIC_DATUM: IGb14 ");
    assertEquals(
        "IGb14",
        assertClean(clean.replace(Sample.SITES, comment + Sample.SITES)).facts.get("frame"));
  }

  @Test
  void missingAndRepeatedDescriptions() {
    Read bare = assertClean(clean.replace(Sample.SITES, "").replace(Sample.EPOCHS, ""));
    bare.assertWarned("SITE/ID lacks AAA1 A");
    bare.assertWarned("SOLUTION/EPOCHS lacks");
    assertEquals(Sample.MJD, bare.only().entries().get(0).mjd());
    assertEquals(-30, bare.only().entries().get(3).station().latitudeDeg(), 1e-9);
    Read twice = assertClean(clean.replace(Sample.SITES, Sample.SITES + Sample.SITES));
    twice.assertWarned("several lines");
    assertEquals(4, twice.stations.size());
  }

  @ParameterizedTest
  @CsvSource({
    "68:001:43200, 1968-01-01T12:00:00",
    "50:365:00000, 2050-12-31T00:00:00",
    "51:001:00000, 1951-01-01T00:00:00",
    "20:009:86400, 2020-01-10T11:59:45",
    "20:009:75600, 2020-01-10T11:59:45",
    "20:011:00000, 2020-01-10T11:59:45",
    "20:010:00001, 2020-01-10T00:00:01",
    "00:000:00000, 2020-01-10T11:59:45",
    "21:000:86400, 2021-01-01T00:00:00",
    "' 0:  1:    1', 2000-01-01T00:00:01"
  })
  void epochs(String written, String meant) {
    assertEquals(meant, Mjd.toIso(Read.of(clean.replace("20:010:43200", written)).only().mjd()));
  }

  @Test
  void anEpochFarFromTheDataIsWarnedOf() {
    Read.of(clean.replace("20:010:43200", "15:001:00000"))
        .assertWarned("The epoch of AAA1 A, AAA2 A, 7001 A, DDDD A is over a day outside");
  }

  @Test
  void sigmasThatContradictTheMatrixAreShown() {
    String text =
        Sample.file(
            Sample.parameters("ESTIMATE", sample.values, i -> 0.002),
            Sample.matrix(
                "MATRIX_ESTIMATE L CORR", MatrixUtils.createRealIdentityMatrix(Sample.ORDER)));
    Read.of(text).assertWarned("STAX of AAA1 A has 0.00200 m on line 16, and 1.00 m there");
  }

  @Test
  void oneCodeWithTwoPointsOrDomesNumbersIsTwoStations() {
    Read points = assertClean(clean.replace("AAA2  A", "AAA1  B"));
    assertEquals("B", points.only().entries().get(1).station().point());
    Read domes = assertClean(clean.replace("AAA2  A    1", "AAA1  A    2").replace("AAA2", "AAA1"));
    assertEquals("90001M002", domes.only().entries().get(1).station().domes());
  }

  @Test
  void ofTwoSolutionNumbersTheLongerIsStacked() {
    Read read =
        Read.of(
            clean
                .replace("AAA1  A    1 P 20:010:00000", "AAA1  A    1 P 20:010:80000")
                .replace("AAA2  A    1", "AAA1  A    2"));
    read.assertWarned("longest span");
    read.assertSolution(
        sample.values.getSubVector(3, 9),
        1e-8,
        sample.covariance.getSubMatrix(3, 11, 3, 11),
        1e-14);
  }

  @Test
  void sigmasOnlyAndAFixedStation() {
    Read read =
        Read.of(Sample.file(Sample.parameters("ESTIMATE", sample.values, i -> i < 3 ? 0 : 0.002)));
    assertFalse(read.only().hasFullCovariance());
    assertEquals(4e-6, read.only().covarianceM2(8, 8), 1e-20);
    assertEquals(Sample.CODES.subList(1, 4), read.codes());
    read.assertWarned("(no variance): AAA1 A");
    assertEquals(4, read.segments.size());
    Read.of(
            Sample.file(
                Sample.estimates(sample.values, sample.covariance).replace("m    2", "m    1")))
        .assertWarned("cannot be removed");
  }

  @Test
  void recognisedByContent() {
    SinexReader reader = new SinexReader();
    assertTrue(reader.recognises(List.of("", Sample.HEADER)));
    assertTrue(reader.recognises(List.of("* a list", "+SOLUTION/DISCONTINUITY")));
    assertFalse(reader.recognises(List.of("%=TMS 1.0", "+SOLUTION/DISCONTINUITY")));
    assertFalse(reader.recognises(List.of("<!DOCTYPE html>", "<h1>404</h1>")));
  }
}
