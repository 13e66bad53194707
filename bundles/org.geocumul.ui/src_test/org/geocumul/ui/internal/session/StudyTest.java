package org.geocumul.ui.internal.session;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geocumul.api.Exclusion;
import org.geocumul.api.Notice;
import org.geocumul.api.Settings;
import org.geocumul.api.run.Comparison;
import org.geocumul.api.run.OffsetOptions;
import org.geocumul.api.run.Operation;
import org.geocumul.api.run.Request;
import org.geocumul.api.run.Result;
import org.geocumul.api.run.RunRecord;
import org.geocumul.api.run.Selection;
import org.geocumul.api.run.Sources;
import org.geocumul.api.run.VariogramOptions;
import org.geocumul.ui.internal.form.Corrections;
import org.junit.jupiter.api.Test;

class StudyTest {
  private static final Settings DEFAULTS = Settings.builder().build();
  private static final Stored MAIN = Results.stored(Operation.CUMULATE, Corrections.NONE);

  @Test
  void takesInAnAnalysisOfTheSameDataWhereverTheyLayAndHoweverManyThreadsRan() {
    Study study =
        new Study(
            MAIN,
            List.of(
                other(Operation.OFFSETS, DEFAULTS.toBuilder().threads(7).build(), "moved/in.csv")));

    assertEquals(List.of(Results.FIRST, Results.SECOND), study.merged().findings().offsets());
    assertEquals(Optional.empty(), study.source(Analysis.VARIOGRAM));
  }

  @Test
  void leavesOutAnAnalysisOfOtherDataOrSettings() {
    List<Stored> others =
        List.of(
            other(Operation.OFFSETS, DEFAULTS, "other.csv"),
            other(Operation.NOISE, DEFAULTS.toBuilder().model("scs").build(), "in.csv"),
            other(
                Operation.PREDICT,
                DEFAULTS.toBuilder().modelSettings(Map.of("kernel", "matern")).build(),
                "in.csv"),
            other(Operation.CROSSVALIDATE, DEFAULTS.toBuilder().periods("none").build(), "in.csv"),
            Results.stored(Operation.SPECTRUM, Corrections.NONE.exclude(new Exclusion("A", 1, 2))));

    assertEquals(List.of(MAIN), new Study(MAIN, others).parts());
  }

  @Test
  void aComparisonHasModelsOfItsOwn() {
    Stored comparison =
        other(Operation.SHORTSERIES, DEFAULTS.toBuilder().model("scs").build(), "in.csv");

    assertEquals(
        Optional.of(comparison), new Study(MAIN, List.of(comparison)).source(Analysis.COMPARISON));
  }

  @Test
  void onlyTheCandidatesOutliveTheAcceptanceOfOne() {
    Stored search = Results.stored(Operation.OFFSETS, Corrections.NONE);
    Stored rerun =
        Results.stored(Operation.CUMULATE, Corrections.NONE.add(Review.stepOf(Results.FIRST)));

    assertEquals(
        List.of(rerun, search),
        new Study(rerun, List.of(search, Results.stored(Operation.VARIOGRAM, Corrections.NONE)))
            .parts());
  }

  @Test
  void aComparisonIsChartedWithItsOwnOptions() {
    Comparison options = new Comparison(List.of("scs"), 3, 52, true);
    Stored comparison = varied(Operation.SHORTSERIES, MAIN.request().sources(), options, List.of());
    Request charted = new Study(MAIN, List.of(comparison)).merged().run().request();

    assertEquals(options, charted.comparison());
    assertEquals(Operation.CUMULATE, charted.operation());
  }

  @Test
  void aSuspicionDoesNotOutliveTheAcceptanceOfItsStep() {
    List<Notice> warnings =
        List.of(
            Notice.suspect("sample", "A", "A step?"),
            Notice.caution("sample", "A", "A bump."),
            Notice.suspect("sample", "B", "A step?"));
    Stored search =
        varied(Operation.OFFSETS, MAIN.request().sources(), Comparison.DEFAULT, warnings);
    Stored rerun =
        Results.stored(Operation.CUMULATE, Corrections.NONE.add(Review.stepOf(Results.FIRST)));

    assertEquals(warnings, new Study(MAIN, List.of(search)).merged().findings().warnings());
    assertEquals(
        warnings.subList(1, 3), new Study(rerun, List.of(search)).merged().findings().warnings());
  }

  @Test
  void theSameFileInAnotherRoleIsAnotherSetting() {
    List<Path> file = MAIN.request().sources().inputs();
    Sources withDatum =
        new Sources(file, List.of(), List.of(), List.of(), null, file.get(0), List.of());
    Study study =
        new Study(
            MAIN, List.of(varied(Operation.PREDICT, withDatum, Comparison.DEFAULT, List.of())));

    assertEquals(List.of(MAIN), study.parts());
    assertEquals(Optional.of(Path.of("beside")), study.passedOver(Analysis.PREDICTION));
  }

  private static Stored varied(
      Operation operation, Sources sources, Comparison options, List<Notice> warnings) {
    Result plain = Results.stored(operation, Corrections.NONE).result();
    Request request =
        new Request(
            operation,
            sources,
            Selection.ALL,
            DEFAULTS,
            options,
            VariogramOptions.DEFAULT,
            OffsetOptions.DEFAULT,
            null,
            false);
    return new Stored(
        Path.of("beside"),
        new Result(
            new RunRecord(request, "", plain.run().inputs()),
            plain.findings().toBuilder().warnings(warnings).build()),
        "");
  }

  private static Stored other(Operation operation, Settings settings, String input) {
    return Results.stored(Path.of("beside"), operation, settings, Corrections.NONE, Path.of(input));
  }
}
