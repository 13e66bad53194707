package org.geocumul.ui.internal.session;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geocumul.analysis.Analysis;
import org.geocumul.analysis.Request;
import org.geocumul.analysis.Result;
import org.geocumul.analysis.RunRecord;
import org.geocumul.analysis.comparison.CrossValidationAnalysis;
import org.geocumul.analysis.comparison.ShortSeriesAnalysis;
import org.geocumul.analysis.noise.NoiseAnalysis;
import org.geocumul.analysis.offsets.OffsetAnalysis;
import org.geocumul.analysis.offsets.OffsetTable;
import org.geocumul.analysis.prediction.PredictionAnalysis;
import org.geocumul.analysis.solution.CumulateAnalysis;
import org.geocumul.analysis.spectrum.SpectrumAnalysis;
import org.geocumul.analysis.variogram.VariogramAnalysis;
import org.geocumul.api.Exclusion;
import org.geocumul.api.Notice;
import org.geocumul.options.CommonOptions;
import org.geocumul.options.Options;
import org.geocumul.ui.internal.form.Corrections;
import org.junit.jupiter.api.Test;

class StudyTest {
  private static final Options DEFAULTS = Options.DEFAULTS;
  private static final StoredResult MAIN =
      Results.stored(CumulateAnalysis.INSTANCE, Corrections.NONE);

  @Test
  void takesInAnAnalysisOfTheSameDataWhereverTheyLayAndHoweverManyThreadsRan() {
    Study study =
        new Study(
            MAIN,
            List.of(
                other(
                    OffsetAnalysis.INSTANCE,
                    DEFAULTS.with(CommonOptions.THREADS, 7),
                    "moved/in.csv")));

    assertEquals(
        List.of(Results.FIRST, Results.SECOND),
        study.merged().findings().rows(OffsetTable.OFFSETS));
    assertEquals(Optional.empty(), study.source(VariogramAnalysis.INSTANCE.topic()));
  }

  @Test
  void leavesOutAnAnalysisOfOtherDataOrSettings() {
    List<StoredResult> others =
        List.of(
            other(OffsetAnalysis.INSTANCE, DEFAULTS, "other.csv"),
            other(NoiseAnalysis.INSTANCE, DEFAULTS.with(CommonOptions.MODEL, "scs"), "in.csv"),
            other(
                PredictionAnalysis.INSTANCE,
                DEFAULTS.with(CommonOptions.SET, Map.of("kernel", "matern")),
                "in.csv"),
            other(
                CrossValidationAnalysis.INSTANCE,
                DEFAULTS.with(CommonOptions.PERIODS, "none"),
                "in.csv"),
            Results.stored(
                SpectrumAnalysis.INSTANCE, Corrections.NONE.exclude(new Exclusion("A", 1, 2))));

    assertEquals(List.of(MAIN), new Study(MAIN, others).parts());
  }

  @Test
  void aComparisonHasModelsOfItsOwn() {
    StoredResult comparison =
        other(ShortSeriesAnalysis.INSTANCE, DEFAULTS.with(CommonOptions.MODEL, "scs"), "in.csv");

    assertEquals(
        Optional.of(comparison),
        new Study(MAIN, List.of(comparison)).source(CrossValidationAnalysis.INSTANCE.topic()));
  }

  @Test
  void onlyTheCandidatesOutliveTheAcceptanceOfOne() {
    StoredResult search = Results.stored(OffsetAnalysis.INSTANCE, Corrections.NONE);
    StoredResult rerun =
        Results.stored(
            CumulateAnalysis.INSTANCE, Corrections.NONE.add(Review.stepOf(Results.FIRST)));

    assertEquals(
        List.of(rerun, search),
        new Study(
                rerun,
                List.of(search, Results.stored(VariogramAnalysis.INSTANCE, Corrections.NONE)))
            .parts());
  }

  @Test
  void aComparisonIsChartedWithItsOwnOptions() {
    StoredResult comparison =
        varied(
            ShortSeriesAnalysis.INSTANCE, DEFAULTS.with(ShortSeriesAnalysis.WEEKS, 52), List.of());
    Request charted = new Study(MAIN, List.of(comparison)).merged().run().request();

    assertEquals(52, charted.get(ShortSeriesAnalysis.WEEKS));
    assertEquals(CumulateAnalysis.INSTANCE, charted.analysis());
  }

  @Test
  void aSuspicionDoesNotOutliveTheAcceptanceOfItsStep() {
    List<Notice> warnings =
        List.of(
            Notice.suspect("sample", "A", "A step?"),
            Notice.caution("sample", "A", "A bump."),
            Notice.suspect("sample", "B", "A step?"));
    StoredResult search = varied(OffsetAnalysis.INSTANCE, DEFAULTS, warnings);
    StoredResult rerun =
        Results.stored(
            CumulateAnalysis.INSTANCE, Corrections.NONE.add(Review.stepOf(Results.FIRST)));

    assertEquals(warnings, new Study(MAIN, List.of(search)).merged().findings().warnings());
    assertEquals(
        warnings.subList(1, 3), new Study(rerun, List.of(search)).merged().findings().warnings());
  }

  @Test
  void theSameFileInAnotherRoleIsAnotherSetting() {
    Options withDatum = DEFAULTS.with(CommonOptions.DATUM, Optional.of(Path.of("in.csv")));
    Study study =
        new Study(MAIN, List.of(varied(PredictionAnalysis.INSTANCE, withDatum, List.of())));

    assertEquals(List.of(MAIN), study.parts());
    assertEquals(
        Optional.of(Path.of("beside")), study.passedOver(PredictionAnalysis.INSTANCE.topic()));
  }

  private static StoredResult varied(Analysis analysis, Options options, List<Notice> warnings) {
    Result plain = Results.stored(analysis, Corrections.NONE).result();
    Request request =
        new Request(analysis, options).with(CommonOptions.INPUTS, List.of(Path.of("in.csv")));
    return new StoredResult(
        Path.of("beside"),
        new Result(
            new RunRecord(request, "", plain.run().inputs()),
            plain.findings().withWarnings(warnings)),
        "");
  }

  private static StoredResult other(Analysis analysis, Options settings, String input) {
    return Results.stored(Path.of("beside"), analysis, settings, Corrections.NONE, Path.of(input));
  }
}
