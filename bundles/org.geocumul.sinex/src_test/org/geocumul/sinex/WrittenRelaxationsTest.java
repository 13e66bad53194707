package org.geocumul.sinex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.geocumul.api.Component;
import org.geocumul.api.Enu;
import org.geocumul.api.Event;
import org.geocumul.api.PostSeismicTerm;
import org.geocumul.api.Station;
import org.geocumul.api.result.EventEstimate;
import org.geocumul.api.result.Position;
import org.geocumul.api.result.Solution;
import org.geocumul.api.result.TermEstimate;
import org.junit.jupiter.api.Test;

class WrittenRelaxationsTest {
  /** Its code is the alias that {@link Solutions#TWO} has in solution.snx. */
  private static final Station UNPLACED = Station.named("MONT");

  private static final Position RELATIVE =
      new Position(
          UNPLACED, 1, 1, 56_000, 57_000, 56_500, 56_500, new Enu(0, 0, 0), Enu.ABSENT, null);

  private static EventEstimate relaxation(String station, Event.Kind kind, double sigmaTauDays) {
    return new EventEstimate(
        Event.of(station, kind, Solutions.STEP_MJD).withTau(new Event.Tau(36.525, false)),
        new Enu(-125, Double.NaN, 8),
        new Enu(2, Double.NaN, 4),
        sigmaTauDays);
  }

  private static String text(Solution solution, SinexContent content) throws IOException {
    StringWriter text = new StringWriter();
    new SinexWriter(solution).write(content, Instant.parse("2024-02-01T06:00:00Z"), text);
    return text.toString();
  }

  private static double sigma(String text, String start) {
    String line = text.lines().filter(one -> one.contains(start)).findFirst().orElseThrow();
    return Double.parseDouble(line.substring(69));
  }

  @Test
  void estimatedTermsStandBesideGivenOnesWithTheirSigmas() throws IOException {
    String text =
        Solutions.text(
            Solutions.cumulated(1).toBuilder()
                .events(
                    List.of(
                        relaxation("AAAA", Event.Kind.LOG, 3.6525),
                        relaxation("AAAA", Event.Kind.EXP, Double.NaN)))
                .build());

    List<PostSeismicTerm> read = Read.of(text).postSeismic;
    assertEquals(1 + 2 * 2, read.size());
    assertEquals(
        new PostSeismicTerm(
            "AAAA", Component.EAST, PostSeismicTerm.Shape.LOGARITHMIC, 56_500, -125, 0.1),
        read.get(1));
    assertEquals(0.004, sigma(text, "ALOG_U AAAA"), 1e-6);
    assertEquals(0.01, sigma(text, "TLOG_E AAAA"), 1e-6);
    assertEquals(1e-7, sigma(text, "TEXP_E AAAA"), 1e-9);
  }

  @Test
  void aStationWithoutCoordinatesHasItsRelaxationWritten() throws IOException {
    Solution solution =
        Solution.builder()
            .positions(List.of(RELATIVE))
            .events(List.of(relaxation("MONT", Event.Kind.EXP, 1)))
            .build();

    assertEquals(List.of(SinexContent.POST_SEISMIC), new SinexWriter(solution).contents());
    String text = text(solution, SinexContent.POST_SEISMIC);
    Read read = Read.of(text);
    assertEquals(List.of("MONT", "MONT"), stations(read));
    assertEquals(List.of(), read.stations);
    assertEquals(List.of(), read.warnings);
    assertFalse(text.contains("solution.snx"));
  }

  @Test
  void aStationHasOneCodeInEveryFile() throws IOException {
    Solution absolute = Solutions.cumulated(1);
    List<Position> positions = new ArrayList<>(List.of(RELATIVE));
    positions.addAll(absolute.positions());
    Solution mixed =
        absolute.toBuilder()
            .positions(positions)
            .events(List.of(relaxation("MONT", Event.Kind.EXP, 1)))
            .build();

    String whole = text(mixed, SinexContent.WHOLE);
    String part = text(mixed, SinexContent.POST_SEISMIC);

    assertTrue(whole.contains("ALOG_N MONT  A") && part.contains("ALOG_N MONT  A"));
    assertEquals(List.of(Solutions.TWO.id()), stations(Read.of(whole)));
    assertEquals(List.of(Solutions.TWO.id(), "MONT", "MONT"), stations(Read.of(part)));
  }

  @Test
  void termsThatTheFormatLacksAreNamed() throws IOException {
    String text =
        Solutions.text(
            Solutions.cumulated(1).toBuilder()
                .termEstimates(
                    List.of(new TermEstimate("AAAA", Component.UP, "acceleration", "", 1, 1)))
                .build());

    assertTrue(text.replace("\n", "").contains("the term 'acceleration' of AAAA."), text);
  }

  private static List<String> stations(Read read) {
    return read.postSeismic.stream().map(PostSeismicTerm::station).toList();
  }
}
