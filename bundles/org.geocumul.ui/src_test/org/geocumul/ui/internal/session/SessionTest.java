package org.geocumul.ui.internal.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.operations.DefaultOperationHistory;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.UndoContext;
import org.geocumul.analysis.Result;
import org.geocumul.analysis.offsets.OffsetAnalysis;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Enu;
import org.geocumul.api.Event;
import org.geocumul.api.Exclusion;
import org.geocumul.api.InputException;
import org.geocumul.api.result.EventEstimate;
import org.geocumul.api.result.Solution;
import org.geocumul.api.run.Selection;
import org.geocumul.options.CommonOptions;
import org.geocumul.ui.internal.form.Corrections;
import org.junit.jupiter.api.Test;

class SessionTest {
  private static final Exclusion STRETCH = new Exclusion("A", 55_010, 55_020);

  private final IOperationHistory history = new DefaultOperationHistory();
  private final IUndoContext context = new UndoContext();
  private final EditorSession session =
      new EditorSession(study(Corrections.NONE), history, context);

  @Test
  void acceptingACandidateAddsItsStepAndRejectingOneChangesNoRun() throws ExecutionException {
    session.decide(List.of(Results.SECOND), Review.Decision.REJECTED);
    assertEquals(0, session.pendingCount());
    assertEquals(List.of(Results.FIRST), session.openCandidates());

    session.decide(List.of(Results.FIRST, Results.SECOND), Review.Decision.ACCEPTED);
    assertEquals(
        List.of(55_100.0, 55_200.0),
        CommonOptions.selection(session.request().options()).added().stream()
            .map(Discontinuity::mjd)
            .toList());

    history.undo(context, null, null);
    assertEquals(Selection.ALL, CommonOptions.selection(session.request().options()));
    assertEquals(Review.Decision.REJECTED, session.review().decisionOn(Results.SECOND));
  }

  @Test
  void aCandidateOnTheDayOfARemovedDiscontinuityCanBeAccepted() {
    session.correct("Remove", old -> old.remove(Review.stepOf(Results.FIRST)));
    session.decide(List.of(Results.FIRST), Review.Decision.ACCEPTED);

    assertEquals(List.of(Results.SECOND), session.openCandidates());
  }

  @Test
  void undoReachesBackPastARun() throws ExecutionException {
    session.correct("Exclude", old -> old.exclude(STRETCH));
    session.show(study(session.review().corrections()), true);
    assertEquals(0, session.pendingCount());

    history.undo(context, null, null);
    assertEquals(1, session.pendingCount());
    history.redo(context, null, null);
    assertEquals(0, session.pendingCount());
  }

  @Test
  void anUndoMadeDuringTheRunStaysPending() throws ExecutionException {
    session.correct("Exclude", old -> old.exclude(STRETCH));
    Study computed = study(session.review().corrections());
    history.undo(context, null, null);
    session.show(computed, true);

    assertEquals(1, session.pendingCount());
    assertEquals(Selection.ALL, CommonOptions.selection(session.request().options()));
  }

  @Test
  void aRunFromElsewhereBringsItsCorrectionsButLosesNoEdit() {
    session.show(study(Corrections.NONE.exclude(STRETCH)), false);
    assertEquals(0, session.pendingCount());

    session.decide(List.of(Results.FIRST), Review.Decision.ACCEPTED);
    session.show(study(Corrections.NONE), false);
    assertEquals(Review.Decision.ACCEPTED, session.review().decisionOn(Results.FIRST));
  }

  @Test
  void aStepThatTheCommandLineAddedInLowerCaseCanBeRemoved() {
    Discontinuity typed = new Discontinuity("a", 55_100, Discontinuity.Kind.POSITION, "");
    EditorSession opened = new EditorSession(study(Corrections.NONE.add(typed)), history, context);
    opened.correct("Remove", old -> old.remove(Review.stepOf(Results.FIRST)));

    assertEquals(Selection.ALL, CommonOptions.selection(opened.request().options()));
  }

  @Test
  void aStepThatTheNextRunWouldBringBackIsNotOfferedForRemoval() {
    Event found = Event.of("A", Event.Kind.POSITION, 55_050).withStatus(Event.Status.FOUND);
    Discontinuity everywhere = new Discontinuity("*", 55_060, Discontinuity.Kind.POSITION, "");
    Result plain = study(Corrections.NONE.add(everywhere)).main().result();
    Solution solution =
        Solution.builder()
            .events(List.of(new EventEstimate(found, Enu.ABSENT, Enu.ABSENT, Double.NaN)))
            .build();
    Result searched = new Result(plain.run(), plain.findings().withSolution(solution));
    EditorSession opened =
        new EditorSession(
            new Study(new StoredResult(Path.of("out"), searched, ""), List.of()), history, context);

    assertEquals(
        List.of(true, true, false),
        Stream.of(55_050, 55_060, 55_070)
            .map(mjd -> new Discontinuity("A", mjd, Discontinuity.Kind.POSITION, ""))
            .map(step -> opened.whyKept(step).isPresent())
            .toList());
    opened.correct("Exclude", old -> old.exclude(STRETCH));
    assertEquals(List.of(everywhere), opened.request().get(CommonOptions.ADD_DISCONTINUITY));
    assertEquals(List.of(STRETCH), opened.request().get(CommonOptions.EXCLUDE));
  }

  @Test
  void onlyAStationOfTheResultCanBeSelected() {
    session.select(List.of("ALL", "B", "B"));
    session.select(List.of(""));

    assertEquals(List.of("B"), session.selected());
  }

  @Test
  void anExclusionCoversItsLastDay() {
    assertEquals(
        new Exclusion("A", 55_197, 55_198),
        new CorrectionEntries(session, "A").exclusion(List.of("2010-01-01", "2010-01-01")));
  }

  @Test
  void aDiscontinuityMustBeNewAndHaveDataOnBothSides() {
    CorrectionEntries drafts = new CorrectionEntries(session, "A");
    Discontinuity step = drafts.discontinuity(List.of("2010-06-18", "velocity", " antenna "));
    assertEquals(new Discontinuity("A", 55_365, Discontinuity.Kind.VELOCITY, "antenna"), step);

    session.correct("Add", old -> old.add(step));
    for (String day : List.of("2009-06-18", "2010-06-18", "2010-06-19", "")) {
      assertThrows(
          InputException.class, () -> drafts.discontinuity(List.of(day, "velocity", "")), day);
    }
  }

  private static Study study(Corrections corrections) {
    return new Study(Results.stored(OffsetAnalysis.INSTANCE, corrections), List.of());
  }
}
