package org.geocumul.ui.internal.pages;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.geocumul.analysis.Analysis;
import org.geocumul.analysis.comparison.CrossValidationAnalysis;
import org.geocumul.analysis.noise.NoiseAnalysis;
import org.geocumul.analysis.solution.CumulateAnalysis;
import org.geocumul.options.CommonOptions;
import org.geocumul.options.Options;
import org.geocumul.ui.internal.form.Corrections;
import org.geocumul.ui.internal.session.Results;
import org.geocumul.ui.internal.session.StoredResult;
import org.geocumul.ui.internal.session.Study;
import org.junit.jupiter.api.Test;

class OfferBarTest {
  @Test
  void velocitiesBesideAComparisonNameTheirModel() {
    Study study =
        new Study(
            stored("out", CrossValidationAnalysis.INSTANCE, "in.csv"),
            List.of(stored("out-solution", CumulateAnalysis.INSTANCE, "in.csv")));

    assertEquals(
        "From the folder out-solution, with the same data and settings. Its model is scs.",
        OfferBar.origin(study, CumulateAnalysis.INSTANCE.topic()));
  }

  @Test
  void anAnalysisOfOtherDataIsNotLeftOutInSilence() {
    Study study =
        new Study(
            stored("out", NoiseAnalysis.INSTANCE, "in.csv"),
            List.of(stored("out-solution", CumulateAnalysis.INSTANCE, "newer.csv")));

    assertEquals(
        "This result has no velocities. The folder out-solution is of other data, settings or"
            + " corrections. If an input file has changed, Run Again first.",
        OfferBar.origin(study, CumulateAnalysis.INSTANCE.topic()));
  }

  private static StoredResult stored(String folder, Analysis analysis, String input) {
    return Results.stored(
        Path.of(folder),
        analysis,
        Options.DEFAULTS.with(CommonOptions.MODEL, "scs"),
        Corrections.NONE,
        Path.of(input));
  }
}
