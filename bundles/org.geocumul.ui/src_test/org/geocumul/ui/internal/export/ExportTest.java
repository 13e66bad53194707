package org.geocumul.ui.internal.export;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.geocumul.analysis.noise.NoiseAnalysis;
import org.geocumul.analysis.offsets.OffsetAnalysis;
import org.geocumul.analysis.solution.CumulateAnalysis;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.InputException;
import org.geocumul.options.Options;
import org.geocumul.ui.internal.form.Corrections;
import org.geocumul.ui.internal.session.Results;
import org.geocumul.ui.internal.session.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportTest {
  @TempDir Path folder;

  @Test
  void aFailedExportLeavesTheEarlierFileAndNoLitter() throws IOException {
    Study study = study();
    Path target =
        Files.writeString(
            Files.createDirectory(folder.resolve("exports")).resolve("a.csv"), "earlier");
    ExportFiles.Content failing =
        file -> {
          Files.writeString(file, "half");
          throw new IOException("Disk full");
        };

    assertThrows(IOException.class, () -> ExportFiles.write(study, target, failing));
    assertEquals("earlier", Files.readString(target));
    assertArrayEquals(new String[] {"a.csv"}, target.getParent().toFile().list());
  }

  @Test
  void neitherAnInputNorTheResultIsOverwritten() throws IOException {
    Study study = study();
    Files.createDirectory(folder.resolve("out/charts"));
    for (String name :
        List.of(
            "in.csv", "out/noise.csv", "out/run.json", "out/report.html", "out/charts/map.svg")) {
      Files.writeString(folder.resolve(name), "earlier");
    }
    for (String name :
        List.of("in.csv", "out/noise.csv", "out/report.html", "out/charts/map.svg")) {
      assertThrows(
          InputException.class,
          () ->
              ExportFiles.write(study, folder.resolve(name), file -> Files.writeString(file, "")));
    }
  }

  @Test
  void aTableIsCopiedOnlyWhileItIsTheOneOnTheScreen() throws IOException {
    Study study = study();
    ExportFiles.Source first = ExportFiles.find(study, ".csv").get(0);
    ExportFiles.write(study, folder.resolve("copy.csv"), first::copyTo);
    assertEquals("velocities", Files.readString(folder.resolve("copy.csv")));

    Files.writeString(folder.resolve("out/run.json"), "a later run");
    assertThrows(
        InputException.class,
        () -> ExportFiles.write(study, folder.resolve("late.csv"), first::copyTo));
    assertFalse(Files.exists(folder.resolve("late.csv")));
  }

  @Test
  void velocitiesFromBeforeAnAcceptedStepAreNotOffered() throws IOException {
    Path out = Files.createDirectory(folder.resolve("out"));
    Path beside = Files.createDirectory(folder.resolve("out-offsets"));
    Files.writeString(beside.resolve("offsets.csv"), "");
    Files.writeString(beside.resolve("velocities.csv"), "");
    Options settings = Options.DEFAULTS;
    Corrections accepted =
        Corrections.NONE.add(new Discontinuity("A", 55_100, Discontinuity.Kind.POSITION, ""));
    Study study =
        new Study(
            Results.stored(out, NoiseAnalysis.INSTANCE, settings, accepted, folder),
            List.of(
                Results.stored(
                    beside, OffsetAnalysis.INSTANCE, settings, Corrections.NONE, folder)));

    assertEquals(
        List.of("offsets.csv"),
        ExportFiles.find(study, ".csv").stream().map(ExportFiles.Source::name).toList());
  }

  private Study study() throws IOException {
    Path out = Files.createDirectory(folder.resolve("out"));
    Files.writeString(out.resolve("noise.csv"), "noise");
    Files.writeString(out.resolve("velocities.csv"), "velocities");
    Path input = Files.writeString(folder.resolve("in.csv"), "data");
    return new Study(
        Results.stored(out, CumulateAnalysis.INSTANCE, Options.DEFAULTS, Corrections.NONE, input),
        List.of());
  }
}
