package org.geocumul.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.Request;
import org.geocumul.analysis.Result;
import org.geocumul.analysis.RunRecord;
import org.geocumul.analysis.offsets.OffsetAnalysis;
import org.geocumul.analysis.solution.CumulateAnalysis;
import org.geocumul.api.InputException;
import org.geocumul.api.Progress;
import org.geocumul.options.CommonOptions;
import org.geocumul.options.Option;
import org.geocumul.options.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFolderTest {
  private static final Result FULL =
      SampleResults.of(OffsetAnalysis.INSTANCE, SampleResults.everything("ONSA"));
  private static final Result BARE = SampleResults.of(CumulateAnalysis.INSTANCE, Findings.NONE);
  private static final Request REQUEST = BARE.run().request();

  @TempDir Path folder;

  @Test
  void aNewResultRemovesTheOldOneAndNothingElse() throws IOException {
    try (OutputFolder output = OutputFolder.forResult(folder, REQUEST, Set.of())) {
      Files.writeString(
          Files.createDirectory(output.staging().resolve("figures")).resolve("map.svg"), "<svg/>");
      output.commit(FULL, Progress.NONE);
    }
    Files.writeString(folder.resolve("stations.csv"), "mine");

    SampleResults.store(BARE, folder);

    assertEquals(Set.of("run.json", "spans.csv", "stations.csv"), content().keySet());
    assertEquals("mine", content().get("stations.csv"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"noise.csv", "run.json", "report.html", "charts"})
  void aUsersFileIsRefusedBeforeAnyWork(String name) throws IOException {
    Files.writeString(folder.resolve(name), "{}");

    assertRefused(REQUEST, name);
  }

  @Test
  void anEditedTableIsNotReplaced() throws IOException {
    SampleResults.store(FULL, folder);
    Files.writeString(folder.resolve("offsets.csv"), "reviewed");

    assertRefused(FULL.run().request(), "offsets.csv: This file was changed");
  }

  @Test
  void anInputIsNotReplaced() throws IOException {
    SampleResults.store(FULL, folder);
    Request request = REQUEST.with(CommonOptions.NOISE, Optional.of(folder.resolve("./noise.csv")));
    assertRefused(request, "noise.csv: This file is an input");
    assertRefused(reading(CommonOptions.INPUTS, folder), "This is an input folder");
  }

  @ParameterizedTest
  @ValueSource(strings = {"earthquakes.csv", "terms.csv", "offsets.csv", "spectrum.csv"})
  void aNameThatTheRunDoesNotWriteIsFree(String name) throws IOException {
    Files.writeString(folder.resolve(name), "mine");
    SampleResults.store(BARE, folder);
    assertEquals("mine", Files.readString(folder.resolve(name)));
  }

  @Test
  void offsetsPassedBackStayWhereTheyAre() throws IOException {
    SampleResults.store(FULL, folder);
    Path offsets = folder.resolve("offsets.csv");
    String before = Files.readString(offsets);
    Request request = reading(CommonOptions.DISCONTINUITIES, offsets);

    Findings later = Findings.NONE.withStations(SampleResults.everything("WTZR").stations());
    SampleResults.store(new Result(new RunRecord(request, "", List.of()), later), folder);

    assertEquals(before, Files.readString(offsets));
    assertEquals(later.stations(), StoredResults.read(folder).findings().stations());
  }

  @ParameterizedTest
  @ValueSource(strings = {"spans.csv", "charts/map.svg"})
  void aClashFoundAtTheEndLosesNeitherTheFileNorTheWork(String name) throws IOException {
    Files.createDirectories(folder.resolve("charts"));
    Files.writeString(folder.resolve("new-result"), "taken");
    try (OutputFolder output = OutputFolder.forResult(folder, REQUEST, Set.of("charts/"))) {
      Files.writeString(folder.resolve(name), "mine");
      Files.writeString(
          Files.createDirectory(output.staging().resolve("charts")).resolve("map.svg"), "<svg/>");
      String message =
          assertThrows(InputException.class, () -> output.commit(FULL, Progress.NONE)).getMessage();
      assertTrue(message.contains("not part of an earlier result"), message);
      assertTrue(message.endsWith("new-result-2."), message);
    }
    assertEquals("mine", Files.readString(folder.resolve(name)));
    assertFalse(Files.exists(folder.resolve("run.json")));
    assertEquals("<svg/>", Files.readString(folder.resolve("new-result-2/charts/map.svg")));
    assertEquals(
        SampleResults.describe(FULL.findings()),
        SampleResults.describe(StoredResults.read(folder.resolve("new-result-2")).findings()));
  }

  @Test
  void cancellingAtAnyCheckLeavesTheEarlierResult() throws IOException {
    SampleResults.store(BARE, folder);
    Map<String, String> before = content();
    int checks = 0;
    while (!commits(cancellingAfter(checks))) {
      assertEquals(before, content());
      checks++;
    }
    assertTrue(checks > 10, "checks: " + checks);
  }

  @Test
  void aFailedFirstRunLeavesNoFolder() throws IOException {
    OutputFolder.forResult(folder.resolve("new/out"), REQUEST, Set.of()).close();

    assertEquals(Map.of(), content());
  }

  @Test
  void aSecondRunIsKeptOutUntilTheFirstEnds() throws IOException {
    try (OutputFolder first = OutputFolder.forResult(folder, REQUEST, Set.of())) {
      assertRefused(REQUEST, "Another run");
      first.commit(FULL, Progress.NONE);
    }
    SampleResults.store(BARE, folder);

    assertEquals(List.of("spans.csv"), StoredResults.fileNames(folder));
  }

  @Test
  void workToResumeLastsUntilACommit() throws IOException {
    try (OutputFolder output = OutputFolder.forResult(folder, REQUEST, Set.of())) {
      Files.writeString(Files.createDirectory(output.resumeFolder()).resolve("group"), "done");
    }
    try (OutputFolder output = OutputFolder.forResult(folder, REQUEST, Set.of())) {
      assertEquals("done", Files.readString(output.resumeFolder().resolve("group")));
      output.commit(BARE, Progress.NONE);
    }
    assertEquals(Set.of("run.json", "spans.csv"), content().keySet());
  }

  private boolean commits(Progress progress) throws IOException {
    try (OutputFolder output = OutputFolder.forResult(folder, REQUEST, Set.of())) {
      output.commit(FULL, progress);
      return true;
    } catch (CancellationException e) {
      return false;
    }
  }

  private static Progress cancellingAfter(int checks) {
    AtomicInteger left = new AtomicInteger(checks);
    return new Progress() {
      @Override
      public void report(String task, double fraction) {}

      @Override
      public boolean isCancelled() {
        return left.getAndDecrement() <= 0;
      }
    };
  }

  private static Request reading(Option<List<Path>> option, Path path) {
    return new Request(CumulateAnalysis.INSTANCE, Options.DEFAULTS).with(option, List.of(path));
  }

  private void assertRefused(Request request, String expected) throws IOException {
    Map<String, String> before = content();
    String message =
        assertThrows(
                InputException.class,
                () -> OutputFolder.forResult(folder, request, Set.of("report.html", "charts/")))
            .getMessage();
    assertTrue(message.contains(expected), message);
    assertEquals(before, content());
  }

  private Map<String, String> content() throws IOException {
    Map<String, String> content = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.skip(1).toList()) {
        content.put(
            folder.relativize(path).toString(),
            Files.isDirectory(path) || Files.size(path) == 0 ? "" : Files.readString(path));
      }
    }
    return content;
  }
}
