package org.geocumul.ui.internal.pages;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.solution.Overview;
import org.geocumul.api.Enu;
import org.geocumul.api.Exclusion;
import org.geocumul.api.Station;
import org.geocumul.api.result.Position;
import org.geocumul.api.result.Solution;
import org.junit.jupiter.api.Test;

class TablesTest {
  @Test
  void aPositionShowsTheEpochAtWhichItHolds() {
    Position position = position(1);

    assertEquals(
        List.of("Station A", "Segment 1", "From 2009-06-18", "To 2010-06-18", "Epoch 2015-01-01"),
        Overview.positions(Findings.NONE).columns().stream()
            .limit(5)
            .map(column -> column.title() + " " + column.cell(position))
            .toList());
  }

  @Test
  void aDeletedTableIsNotBlamedOnTheData() {
    String rest = " These are positions, in mm unless marked.";

    assertEquals(
        "The velocities are gone from the folder." + rest,
        PageLayouts.velocitiesNote(positionsOnly(1)));
    assertEquals(
        "The data are too short for velocities." + rest,
        PageLayouts.velocitiesNote(positionsOnly(0)));
  }

  @Test
  void anExclusionNamesItsOpenEnd() {
    assertEquals(
        "the start to 2009-12-31",
        CorrectionRow.days(new Exclusion("A", Double.NEGATIVE_INFINITY, 55_197)));
    assertEquals(
        "2010-01-01 to the end",
        CorrectionRow.days(new Exclusion("A", 55_197, Double.POSITIVE_INFINITY)));
  }

  private static Findings positionsOnly(int velocitySegment) {
    return Findings.NONE.withSolution(
        Solution.builder().positions(List.of(position(velocitySegment))).build());
  }

  private static Position position(int velocitySegment) {
    return new Position(
        Station.named("A"),
        1,
        velocitySegment,
        55_000.5,
        55_365.5,
        55_183,
        57_023,
        Enu.ABSENT,
        Enu.ABSENT,
        null);
  }
}
