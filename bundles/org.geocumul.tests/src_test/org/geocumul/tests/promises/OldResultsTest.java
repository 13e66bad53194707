package org.geocumul.tests.promises;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.geocumul.analysis.Result;
import org.geocumul.api.Progress;
import org.geocumul.store.OutputFolder;
import org.geocumul.tests.commandline.Product;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The folders that each release wrote open whole, and their runs give the same numbers again. */
class OldResultsTest {
  /** The columns whose numbers have been corrected since, by release, run and file. */
  private static final Map<String, Set<String>> CORRECTED =
      Map.of(
          // They held the level of the slowest layer.
          "1.0.0 cumulate positions.csv",
          Set.of("sigma_east_mm", "sigma_north_mm", "sigma_up_mm"),
          "1.0.0 cumulate solution.snx",
          Set.of("sigma"),
          // Raised by some 0.03%, which makes the matrix positive definite.
          "1.0.0 helmert solution.snx",
          Set.of("sigma"),
          // A series that the candidates cut up keeps the periods that its velocity gains from.
          // With a list of periods, as in the run "offsets", nothing has changed.
          "1.0.0 offsets-own-periods offsets.csv",
          Set.of(
              "east_mm",
              "north_mm",
              "up_mm",
              "statistic",
              "threshold",
              "sigma_east_mm",
              "sigma_north_mm",
              "sigma_up_mm"));

  /**
   * The runs of the default model, whose spectrum has been corrected. It can still be asked for.
   */
  private static final Set<String> OF_ONE_POWER_LAW =
      Set.of("1.0.0 cumulate", "1.0.0 crossvalidate", "1.0.0 noise");

  @TempDir private Path work;

  static Stream<Arguments> runs() throws IOException {
    List<Arguments> runs = new ArrayList<>();
    for (Release release : Release.all()) {
      release
          .commandLines("runs.txt")
          .forEach((name, line) -> runs.add(Arguments.of(release, name, line)));
    }
    return runs.stream();
  }

  static Stream<Arguments> results() throws IOException {
    return runs().filter(run -> !isSimulation(run.get()[2].toString()));
  }

  /** Whatever opening lost or misread would be missing when the result is stored again. */
  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("results")
  void opensWhole(Release release, String name) throws IOException {
    release.unpack(work);
    Path old = work.resolve(name);
    Path copy = work.resolve("copy");

    openAndStore(old, copy);

    for (String file : tables(old, ".*\\.csv")) {
      assertEquals(Map.of(), TableDifferences.of(old.resolve(file), copy.resolve(file)), file);
    }
    JsonObject run = runOf(old);
    Stream.of("format_version", "files").forEach(run::remove);
    assertHolds(run, runOf(copy), "run.json");
  }

  private static void openAndStore(Path folder, Path copy) throws IOException {
    Result result = Product.OPERATIONS.open(folder);
    try (OutputFolder output = OutputFolder.forResult(copy, result.run().request(), Set.of())) {
      output.commit(result, Progress.NONE);
    }
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("runs")
  void givesTheSameAgain(Release release, String name, String line) throws IOException {
    release.unpack(work);
    Path old = work.resolve(name);
    Path again = work.resolve("again");
    String repeat =
        isSimulation(line) ? line.split(" --out ")[0] : "--settings ~/" + name + "/run.json";

    boolean powerLaw = OF_ONE_POWER_LAW.contains(release + " " + name);
    Product.Outcome outcome =
        Product.run(work, repeat + (powerLaw ? " --set random-walk=false" : "") + " --out ~/again");

    assertEquals(0, outcome.status(), outcome.err());
    for (String file : tables(old, ".*\\.(csv|snx)")) {
      Map<String, String> differences = TableDifferences.of(old.resolve(file), again.resolve(file));
      Set<String> corrected = CORRECTED.getOrDefault(release + " " + name + " " + file, Set.of());
      assertEquals(new TreeSet<>(corrected), differences.keySet(), file + " " + differences);
    }
    if (!isSimulation(line)) {
      JsonObject settings = runOf(old).getAsJsonObject("settings");
      if (powerLaw) {
        settings.getAsJsonArray("set").add("random-walk=false");
      }
      assertHolds(settings, runOf(again).get("settings"), "settings");
    }
  }

  private static boolean isSimulation(String line) {
    return line.startsWith("simulate ");
  }

  private static List<String> tables(Path folder, String pattern) throws IOException {
    List<String> files = Release.filesIn(folder).stream().filter(f -> f.matches(pattern)).toList();
    assertTrue(files.size() > 1, folder + " has " + files);
    return files;
  }

  private static JsonObject runOf(Path folder) throws IOException {
    return JsonParser.parseString(Files.readString(folder.resolve("run.json"))).getAsJsonObject();
  }

  /** Today's objects may have more keys. */
  private static void assertHolds(JsonElement old, JsonElement today, String where) {
    if (old instanceof JsonObject object && today instanceof JsonObject other) {
      object.asMap().forEach((key, value) -> assertHolds(value, other.get(key), where + " " + key));
    } else if (old instanceof JsonArray list && today instanceof JsonArray other) {
      assertEquals(list.size(), other.size(), where + " " + other);
      for (int i = 0; i < list.size(); i++) {
        assertHolds(list.get(i), other.get(i), where + " " + i);
      }
    } else {
      assertEquals(old, today, where);
    }
  }
}
