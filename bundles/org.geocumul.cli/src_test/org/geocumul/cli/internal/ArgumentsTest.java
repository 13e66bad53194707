package org.geocumul.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Exclusion;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.api.run.Comparison;
import org.geocumul.api.run.Findings;
import org.geocumul.api.run.OffsetOptions;
import org.geocumul.api.run.Operation;
import org.geocumul.api.run.Request;
import org.geocumul.api.run.Result;
import org.geocumul.api.run.RunRecord;
import org.geocumul.api.run.Selection;
import org.geocumul.api.run.Sources;
import org.geocumul.api.run.VariogramOptions;
import org.geocumul.store.OutputFolder;
import org.geocumul.store.options.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the workbench copies as a command line must give the same request back. */
class ArgumentsTest {
  private static final List<String> NAMES =
      List.of(
          "ONSA",
          "a,b",
          "back\\slash\\",
          "-x",
          "@file",
          "two words",
          "Å=1",
          "noise",
          "${user.home}",
          "\"q\"");

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(Operation.class)
  void aRequestSurvivesItsCommandLine(Operation operation) {
    Random random = new Random(operation.ordinal());
    for (int i = 0; i < 8; i++) {
      Request request = randomRequest(operation, random);
      FakeServices services = new FakeServices();

      int status = services.execute(services.arguments(request, folder).toArray(String[]::new));

      assertEquals(0, status, services.err.toString());
      assertEquals(folder, services.folder);
      assertSame(request, services.request);
    }
  }

  @ParameterizedTest
  @EnumSource(Operation.class)
  void aRequestSurvivesRunJson(Operation operation) throws IOException {
    Request request = randomRequest(operation, new Random(7));
    store(request);
    FakeServices services = new FakeServices();

    assertEquals(
        0, services.execute("--out", "again", "--settings", folder.resolve("run.json").toString()));

    assertSame(request, services.request);
    assertEquals("1.0.0", services.earlier.programVersion());
  }

  @Test
  void optionsOverrideASettingsFile() throws IOException {
    Request stored = randomRequest(Operation.NOISE, new Random(7));
    store(stored);
    FakeServices services = new FakeServices();

    services.execute(
        "noise",
        "other",
        "--settings",
        folder.toString(),
        "--out",
        "again",
        "--only",
        "A, B",
        "--rank=false",
        "--datum",
        "internal");

    assertTrue(stored.rankNoise());
    assertFalse(services.request.rankNoise());
    assertEquals(List.of(Path.of("other").toAbsolutePath()), services.request.sources().inputs());
    assertEquals(List.of("A", "B"), services.request.selection().only());
    assertNull(services.request.sources().datum());
    assertEquals(stored.selection().excluded(), services.request.selection().excluded());
  }

  @Test
  void defaultsAreLeftOutButForTheModel() {
    Request request =
        Request.of(
            Operation.CUMULATE,
            Sources.of(List.of(folder)),
            Selection.ALL,
            Settings.builder().build());

    assertEquals(
        List.of(
            "cumulate", folder.toString(), "--model", "flicker-vario", "--out", folder.toString()),
        Options.arguments(request, folder));
  }

  private void store(Request request) throws IOException {
    try (OutputFolder output = OutputFolder.forResult(folder, request, Set.of())) {
      output.commit(
          new Result(new RunRecord(request, "1.0.0", List.of()), Findings.builder().build()),
          Progress.NONE);
    }
  }

  private static void assertSame(Request expected, Request actual) {
    assertEquals(values(expected), values(actual));
  }

  private static List<Object> values(Request r) {
    Settings s = r.settings();
    return Arrays.asList(
        r.operation(),
        r.sources(),
        r.selection(),
        r.comparison(),
        r.variogram(),
        r.offsets(),
        r.until(),
        r.rankNoise(),
        s.model(),
        s.modelSettings(),
        s.sampling(),
        s.referenceMjd(),
        s.periods(),
        s.outlierSigmas(),
        s.components(),
        s.helmert(),
        s.datumStations(),
        s.velocityTies(),
        s.tieWithinMetres(),
        s.threads(),
        s.neighbourhood());
  }

  private Request randomRequest(Operation operation, Random random) {
    boolean crossValidates = operation == Operation.CROSSVALIDATE;
    boolean compares = crossValidates || operation == Operation.SHORTSERIES;
    Supplier<Path> file = () -> folder.resolve("d é,ta").resolve("f" + random.nextInt(99));
    return new Request(
        operation,
        new Sources(
            List.of(file.get(), file.get()),
            List.of(file.get()),
            List.of(file.get(), file.get()),
            List.of(file.get()),
            file.get(),
            file.get(),
            List.of("date", "up_mm")),
        randomSelection(random),
        randomSettings(random).model(compares ? Settings.DEFAULT_MODEL : "scs").build(),
        compares
            ? new Comparison(
                List.of("white", name(random)), 3, crossValidates ? 100 : 60, random.nextBoolean())
            : Comparison.DEFAULT,
        operation == Operation.VARIOGRAM
            ? new VariogramOptions(9, 0, true)
            : VariogramOptions.DEFAULT,
        operation == Operation.OFFSETS
            ? new OffsetOptions(random.nextDouble() / 1e4)
            : OffsetOptions.DEFAULT,
        operation == Operation.PREDICT ? LocalDate.of(2030, 1, 31) : null,
        operation == Operation.NOISE);
  }

  private static Selection randomSelection(Random random) {
    double mjd = epoch(random);
    return new Selection(
        List.of(name(random), name(random)),
        LocalDate.of(2001, 2, 3),
        LocalDate.of(2020, 12, 31),
        3 * random.nextDouble(),
        List.of(
            new Discontinuity(
                name(random), epoch(random), Discontinuity.Kind.VELOCITY, name(random))),
        List.of(new Discontinuity(name(random), epoch(random), Discontinuity.Kind.POSITION, "")),
        List.of(
            new Exclusion(name(random), mjd, mjd + 1),
            new Exclusion(name(random), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)));
  }

  private static Settings.Builder randomSettings(Random random) {
    return Settings.builder()
        .modelSettings(Map.of("kernel", name(random), "range", "3"))
        .sampling(Settings.Sampling.values()[random.nextInt(2)])
        .referenceMjd(epoch(random))
        .periods("annual,13.66")
        .outlierSigmas(random.nextBoolean() ? Double.POSITIVE_INFINITY : 2 + random.nextDouble())
        .components(Settings.Components.values()[random.nextInt(2)])
        .helmert(Settings.Helmert.values()[random.nextInt(4)])
        .datumStations(List.of(name(random)))
        .velocityTies(List.of(List.of(name(random), "B"), List.of("C", "D", "E")))
        .tieWithinMetres(1e3 * random.nextDouble())
        .threads(random.nextInt(4))
        .neighbourhood(40);
  }

  private static double epoch(Random random) {
    return 50_000 + random.nextInt(9000) + (random.nextBoolean() ? 0 : random.nextDouble());
  }

  private static String name(Random random) {
    return NAMES.get(random.nextInt(NAMES.size()));
  }
}
