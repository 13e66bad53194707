package org.geocumul.sinex;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geocumul.api.Component;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Enu;
import org.geocumul.api.Exclusion;
import org.geocumul.api.InputException;
import org.geocumul.api.PostSeismicTerm;
import org.geocumul.api.ReferenceFrame;
import org.junit.jupiter.api.Test;

class SinexCataloguesTest {
  static final String LIST =
      Sample.block(
          "SOLUTION/DISCONTINUITY",
          " AAA1  A    1 P 00:000:00000 10:001:00000 P - antenna change",
          " AAA1  A    2 P 10:001:00000 15:001:43200 P - earthquake",
          " AAA1  A    3 P 15:001:43200 00:000:00000 P -",
          " AAA1  A    1 P 00:000:00000 15:001:43200 V - earthquake",
          " AAA1  A    2 P 15:001:43200 00:000:00000 V",
          " BBBB  A    1 P 00:000:00000 09:365:86370 P - end of a day",
          " BBBB  A    2 P 10:001:00000 00:000:00000 P -",
          " BBBB  A    1 P 10:001:00000 10:011:00000 X - snow",
          " BBBB  A    1 P 10:001:00000 10:011:00000 E - another program's");
  static final String MODELS =
      Sample.HEADER
          + Sample.block(
              "SOLUTION/ESTIMATE",
              Sample.line(1, "ALOG_E", "AAA1", "----", "10:001:00000", "m", -0.1, 0.001),
              Sample.line(2, "TLOG_E", "AAA1", "----", "10:001:00000", "m", 0.8, 0.01),
              Sample.line(3, "ALOG_E", "AAA1", "----", "10:001:00000", "m", -0.03, 0.001),
              Sample.line(4, "TLOG_E", "AAA1", "----", "10:001:00000", "y", 0.004, 0.01),
              Sample.line(5, "AEXP_H", "AAA1", "----", "15:001:43200", "m", 0.02, 0.001),
              Sample.line(6, "TEXP_H", "AAA1", "----", "15:001:43200", "y", 2, 0.01));

  private static final double YEAR_2010 = 55_197;
  private static final double NOON_2015 = 57_023.5;
  private static final double OPEN = Double.POSITIVE_INFINITY;

  /** A station on the equator at 90° E, where east is −X, north Z and up Y. */
  static String frame(String blocks) {
    double[] values = {0, 6_378_137, 0, -0.02, 0.001, 0.01};
    return Sample.HEADER
        + blocks
        + Sample.block(
            "SOLUTION/ESTIMATE",
            IntStream.range(0, 12)
                .mapToObj(
                    i ->
                        Sample.line(
                            i + 1,
                            (i % 6 < 3 ? "STA" : "VEL") + "XYZ".charAt(i % 3),
                            "AAA1",
                            i < 6 ? "2" : "3",
                            "10:001:00000",
                            i % 6 < 3 ? "m" : "m/y",
                            values[i % 6],
                            0.001)));
  }

  @Test
  void intervalsBecomeBreaks() {
    Read read = Read.of(LIST);
    assertEquals(
        List.of(
            new Discontinuity("AAA1", YEAR_2010, Discontinuity.Kind.POSITION, "antenna change"),
            new Discontinuity("AAA1", NOON_2015, Discontinuity.Kind.POSITION, "earthquake"),
            new Discontinuity("AAA1", NOON_2015, Discontinuity.Kind.VELOCITY, "earthquake"),
            new Discontinuity("BBBB", YEAR_2010, Discontinuity.Kind.POSITION, "end of a day")),
        read.discontinuities);
    assertEquals(List.of(new Exclusion("BBBB", YEAR_2010, YEAR_2010 + 10)), read.exclusions);
    read.assertWarned("kind E");
    assertEquals(
        2,
        assertThrows(
                InputException.class,
                () -> Read.of(LIST.replace("00:000:00000 10:001", "11:001:00000 10:001")))
            .line());
  }

  @Test
  void aLineAppendedAfterTheBlockIsWarnedOf() {
    String line = " CCCC  A    1 P 00:000:00000 10:001:00000 P - added later\n";
    Read.of(LIST + "* A comment\n\n" + line + line)
        .assertWarned("2 line(s) outside any block were not read, the first on line 14");
  }

  @Test
  void twoMarkersOfOneCodeDoNotDoubleItsPostSeismicModel() {
    String text =
        Sample.HEADER
            + Sample.block("FILE/COMMENT", " ALIAS AAA2 A STANDS FOR AAA1 POINT A")
            + Sample.block(
                "SOLUTION/ESTIMATE",
                Sample.line(1, "ALOG_E", "AAA1", "----", "10:001:00000", "m", -0.1, 0),
                Sample.line(2, "TLOG_E", "AAA1", "----", "10:001:00000", "y", 0.8, 0),
                Sample.line(3, "ALOG_E", "AAA2", "----", "10:001:00000", "m", -0.1, 0),
                Sample.line(4, "TLOG_E", "AAA2", "----", "10:001:00000", "y", 0.8, 0));
    assertEquals(
        List.of(
            new PostSeismicTerm(
                "AAA1", Component.EAST, PostSeismicTerm.Shape.LOGARITHMIC, YEAR_2010, -100, 0.8)),
        Read.of(text).postSeismic);
  }

  @Test
  void postSeismicTimesAreYearsWhateverTheirUnit() {
    assertEquals(
        List.of(
            new PostSeismicTerm(
                "AAA1", Component.EAST, PostSeismicTerm.Shape.LOGARITHMIC, YEAR_2010, -100, 0.8),
            new PostSeismicTerm(
                "AAA1", Component.EAST, PostSeismicTerm.Shape.LOGARITHMIC, YEAR_2010, -30, 0.004),
            new PostSeismicTerm(
                "AAA1", Component.UP, PostSeismicTerm.Shape.EXPONENTIAL, NOON_2015, 20, 2)),
        Read.of(MODELS).postSeismic);
    assertEquals(
        7,
        assertThrows(InputException.class, () -> Read.of(MODELS.replaceFirst(".*TEXP_H.*\n", "")))
            .line());
    assertEquals(
        8,
        assertThrows(
                InputException.class,
                () -> Read.of(MODELS.replace(" 2.00000000000000E+00", " 0.00000000000000E+00")))
            .line());
  }

  @Test
  void aFrameTakesItsIntervalsFromTheListOrElseFromItsData() {
    String epochs =
        Sample.block(
            "SOLUTION/EPOCHS",
            " AAA1  A    2 P 10:011:00000 15:003:43200 12:001:00000",
            " AAA1  A    3 P 14:365:43200 18:001:00000 16:001:00000");
    Read listed = Read.of(frame(epochs + LIST));
    assertEquals(List.of(YEAR_2010, NOON_2015, NOON_2015, OPEN), bounds(listed));
    assertEquals(List.of(), listed.solutions);
    Enu velocity = listed.segments.get(0).velocityMmYr();
    assertArrayEquals(
        new double[] {20, 10, 1},
        new double[] {velocity.east(), velocity.north(), velocity.up()},
        1e-9);
    assertEquals(YEAR_2010, listed.segments.get(1).epochMjd());
    assertEquals(
        List.of(YEAR_2010 + 10, NOON_2015 - 1, NOON_2015 + 2, OPEN),
        bounds(Read.of(frame(epochs))));
    Read undated = Read.of(frame(""));
    undated.assertWarned("cannot carry a datum");
    assertEquals(List.of(), undated.segments);
  }

  @Test
  void positionsAloneServeAsADatum() {
    ReferenceFrame.Segment segment = Read.of(new Sample(1).text()).segments.get(0);
    assertEquals(
        List.of(-OPEN, OPEN, Sample.MJD, Enu.ABSENT),
        List.of(segment.fromMjd(), segment.toMjd(), segment.epochMjd(), segment.velocityMmYr()));
  }

  private static List<Double> bounds(Read read) {
    return read.segments.stream()
        .flatMap(segment -> Stream.of(segment.fromMjd(), segment.toMjd()))
        .toList();
  }
}
