package org.geocumul.ui.internal.pages;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.geocumul.analysis.Analysis;
import org.geocumul.analysis.offsets.OffsetAnalysis;
import org.geocumul.analysis.solution.CumulateAnalysis;
import org.geocumul.analysis.variogram.VariogramAnalysis;
import org.geocumul.options.Options;
import org.geocumul.ui.internal.form.Corrections;
import org.geocumul.ui.internal.session.Results;
import org.geocumul.ui.internal.session.StoredResult;
import org.geocumul.ui.internal.session.Study;
import org.junit.jupiter.api.Test;

class StudyFactsTest {
  @Test
  void eachAnalysisShowsItsOwnOptions() {
    Study study =
        new Study(
            stored("out", CumulateAnalysis.INSTANCE),
            List.of(stored("out-offsets", OffsetAnalysis.INSTANCE)));

    assertEquals(
        List.of(
            Map.entry("Cumulation in", "out"),
            Map.entry("Offset search in", "out-offsets"),
            Map.entry("False-alarm rate", "0.01")),
        StudyFacts.of(study).rows().subList(0, 3));
  }

  @Test
  void aVariogramIsNotLaidToAModel() {
    assertEquals(
        "Variogram of 2 stations",
        StudyFacts.headline(new Study(stored("out", VariogramAnalysis.INSTANCE), List.of())));
  }

  private static StoredResult stored(String folder, Analysis analysis) {
    return Results.stored(
        Path.of(folder), analysis, Options.DEFAULTS, Corrections.NONE, Path.of("in.csv"));
  }
}
