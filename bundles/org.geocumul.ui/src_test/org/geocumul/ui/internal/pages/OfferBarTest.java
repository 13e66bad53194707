package org.geocumul.ui.internal.pages;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.geocumul.api.Settings;
import org.geocumul.api.run.Operation;
import org.geocumul.ui.internal.form.Corrections;
import org.geocumul.ui.internal.session.Analysis;
import org.geocumul.ui.internal.session.Results;
import org.geocumul.ui.internal.session.Stored;
import org.geocumul.ui.internal.session.Study;
import org.junit.jupiter.api.Test;

class OfferBarTest {
  @Test
  void velocitiesBesideAComparisonNameTheirModel() {
    Study study =
        new Study(
            stored("out", Operation.CROSSVALIDATE, "in.csv"),
            List.of(stored("out-solution", Operation.CUMULATE, "in.csv")));

    assertEquals(
        "From the folder out-solution, with the same data and settings. Its model is scs.",
        OfferBar.origin(study, Analysis.SOLUTION));
  }

  @Test
  void anAnalysisOfOtherDataIsNotLeftOutInSilence() {
    Study study =
        new Study(
            stored("out", Operation.NOISE, "in.csv"),
            List.of(stored("out-solution", Operation.CUMULATE, "newer.csv")));

    assertEquals(
        "This result has no velocities. The folder out-solution is of other data, settings or"
            + " corrections. If an input file has changed, Run Again first.",
        OfferBar.origin(study, Analysis.SOLUTION));
  }

  private static Stored stored(String folder, Operation operation, String input) {
    return Results.stored(
        Path.of(folder),
        operation,
        Settings.builder().model("scs").build(),
        Corrections.NONE,
        Path.of(input));
  }
}
