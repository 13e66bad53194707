package org.geocumul.ui.internal.pages;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.geocumul.api.Settings;
import org.geocumul.api.run.Operation;
import org.geocumul.ui.internal.form.Corrections;
import org.geocumul.ui.internal.session.Results;
import org.geocumul.ui.internal.session.Stored;
import org.geocumul.ui.internal.session.Study;
import org.junit.jupiter.api.Test;

class RunFactsTest {
  @Test
  void eachAnalysisShowsItsOwnOptions() {
    Study study =
        new Study(
            stored("out", Operation.CUMULATE), List.of(stored("out-offsets", Operation.OFFSETS)));

    assertEquals(
        List.of(
            Map.entry("Cumulation in", "out"),
            Map.entry("Offset search in", "out-offsets"),
            Map.entry("Offset search with", "false-alarm 0.01")),
        RunFacts.of(study).subList(0, 3));
  }

  @Test
  void aVariogramIsNotLaidToAModel() {
    assertEquals(
        "Variogram of 2 stations",
        RunFacts.headline(new Study(stored("out", Operation.VARIOGRAM), List.of())));
  }

  private static Stored stored(String folder, Operation operation) {
    return Results.stored(
        Path.of(folder),
        operation,
        Settings.builder().build(),
        Corrections.NONE,
        Path.of("in.csv"));
  }
}
