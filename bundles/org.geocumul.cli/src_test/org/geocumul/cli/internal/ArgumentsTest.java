package org.geocumul.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.geocumul.analysis.Analysis;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.Request;
import org.geocumul.analysis.Result;
import org.geocumul.analysis.RunRecord;
import org.geocumul.analysis.catalogue.Analyses;
import org.geocumul.analysis.comparison.ComparisonAnalysis;
import org.geocumul.analysis.comparison.CrossValidationAnalysis;
import org.geocumul.analysis.comparison.ShortSeriesAnalysis;
import org.geocumul.analysis.noise.NoiseAnalysis;
import org.geocumul.analysis.offsets.OffsetAnalysis;
import org.geocumul.analysis.prediction.PredictionAnalysis;
import org.geocumul.analysis.solution.CumulateAnalysis;
import org.geocumul.analysis.variogram.VariogramAnalysis;
import org.geocumul.api.AddedWhite;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Enu;
import org.geocumul.api.Exclusion;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.options.CommonOptions;
import org.geocumul.options.Options;
import org.geocumul.store.OutputFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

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
  @FieldSource("org.geocumul.analysis.catalogue.Analyses#ALL")
  void aRequestSurvivesItsCommandLine(Analysis analysis) {
    Random random = new Random(Analyses.ALL.indexOf(analysis));
    for (int i = 0; i < 8; i++) {
      Request request = randomRequest(analysis, random);
      FakeServices services = new FakeServices();

      int status = services.execute(request.arguments(folder).toArray(String[]::new));

      assertEquals(0, status, services.err.toString());
      assertEquals(folder, services.folder);
      assertEquals(request, services.request);
    }
  }

  @ParameterizedTest
  @FieldSource("org.geocumul.analysis.catalogue.Analyses#ALL")
  void aRequestSurvivesRunJson(Analysis analysis) throws IOException {
    Request request = randomRequest(analysis, new Random(7));
    store(request);
    FakeServices services = new FakeServices();

    assertEquals(
        0, services.execute("--out", "again", "--settings", folder.resolve("run.json").toString()));

    assertEquals(request, services.request);
    assertEquals("1.0.0", services.earlier.programVersion());
  }

  @Test
  void optionsOverrideASettingsFile() throws IOException {
    Request stored = randomRequest(NoiseAnalysis.INSTANCE, new Random(7));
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

    assertTrue(stored.get(NoiseAnalysis.RANK));
    assertEquals(
        stored
            .with(NoiseAnalysis.RANK, false)
            .with(CommonOptions.INPUTS, List.of(Path.of("other")))
            .with(CommonOptions.ONLY, List.of("A", "B"))
            .with(CommonOptions.DATUM, Optional.empty()),
        services.request);
  }

  @Test
  void defaultsAreLeftOutButForTheModel() {
    Request request =
        new Request(CumulateAnalysis.INSTANCE, Options.DEFAULTS)
            .with(CommonOptions.INPUTS, List.of(folder));

    assertEquals(
        List.of(
            "cumulate", folder.toString(), "--model", "flicker-vario", "--out", folder.toString()),
        request.arguments(folder));
  }

  private void store(Request request) throws IOException {
    try (OutputFolder output = OutputFolder.forResult(folder, request, Set.of())) {
      output.commit(
          new Result(new RunRecord(request, "1.0.0", List.of()), Findings.NONE), Progress.NONE);
    }
  }

  /** With the options that the analysis takes. */
  private Request randomRequest(Analysis analysis, Random random) {
    Supplier<Path> file = () -> folder.resolve("d é,ta").resolve("f" + random.nextInt(99));
    Options options =
        randomSettings(randomSelection(random), random)
            .with(CommonOptions.INPUTS, List.of(file.get(), file.get()))
            .with(CommonOptions.STATIONS, List.of(file.get()))
            .with(CommonOptions.DISCONTINUITIES, List.of(file.get(), file.get()))
            .with(CommonOptions.PSD, List.of(file.get()))
            .with(CommonOptions.NOISE, Optional.of(file.get()))
            .with(CommonOptions.DATUM, Optional.of(file.get()))
            .with(CommonOptions.COLUMNS, List.of("date", "up_mm"))
            .with(CommonOptions.SINEX, Settings.Sinex.OFF)
            .with(ComparisonAnalysis.MODELS, List.of("white", name(random)))
            .with(ComparisonAnalysis.KEEP_NOISE, random.nextBoolean())
            .with(CrossValidationAnalysis.YEARS, 3)
            .with(ShortSeriesAnalysis.WINDOWS, 4)
            .with(ShortSeriesAnalysis.WEEKS, 60)
            .with(VariogramAnalysis.CLASSES, 9)
            .with(VariogramAnalysis.RESAMPLES, 0)
            .with(VariogramAnalysis.DENSITY_WEIGHTS, true)
            .with(OffsetAnalysis.FALSE_ALARM, 1e-9 + random.nextDouble() / 1e4)
            .with(PredictionAnalysis.UNTIL, Optional.of(LocalDate.of(2030, 1, 31)))
            .with(NoiseAnalysis.RANK, true);
    return new Request(analysis, options).repeatedAs(analysis, Map.of());
  }

  private static Options randomSelection(Random random) {
    double mjd = epoch(random);
    return Options.DEFAULTS
        .with(CommonOptions.ONLY, List.of(name(random), name(random)))
        .with(CommonOptions.FROM, Optional.of(LocalDate.of(2001, 2, 3)))
        .with(CommonOptions.TO, Optional.of(LocalDate.of(2020, 12, 31)))
        .with(CommonOptions.MIN_YEARS, 3 * random.nextDouble())
        .with(
            CommonOptions.ADD_DISCONTINUITY,
            List.of(
                new Discontinuity(
                    name(random), epoch(random), Discontinuity.Kind.VELOCITY, name(random))))
        .with(
            CommonOptions.REMOVE_DISCONTINUITY,
            List.of(
                new Discontinuity(name(random), epoch(random), Discontinuity.Kind.POSITION, "")))
        .with(
            CommonOptions.EXCLUDE,
            List.of(
                new Exclusion(name(random), mjd, mjd + 1),
                new Exclusion(name(random), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)));
  }

  private static Options randomSettings(Options options, Random random) {
    return options
        .with(CommonOptions.MODEL, "scs")
        .with(CommonOptions.SET, Map.of("kernel", name(random), "range", "3"))
        .with(
            CommonOptions.ADD_WHITE,
            List.of(new AddedWhite(name(random), new Enu(0, 2, random.nextDouble()))))
        .with(CommonOptions.SAMPLING, Settings.Sampling.values()[random.nextInt(2)])
        .with(CommonOptions.EPOCH, epoch(random))
        .with(CommonOptions.PERIODS, "annual,13.66")
        .with(
            CommonOptions.OUTLIERS,
            random.nextBoolean() ? Double.POSITIVE_INFINITY : 2 + random.nextDouble())
        .with(CommonOptions.COMPONENTS, Settings.Components.values()[random.nextInt(2)])
        .with(CommonOptions.HELMERT, Settings.Helmert.values()[random.nextInt(4)])
        .with(CommonOptions.DATUM_STATIONS, List.of(name(random)))
        .with(CommonOptions.TIE, List.of(List.of(name(random), "B"), List.of("C", "D", "E")))
        .with(CommonOptions.TIE_WITHIN, 1e3 * random.nextDouble())
        .with(CommonOptions.THREADS, random.nextInt(4))
        .with(CommonOptions.NEIGHBOURHOOD, 40);
  }

  private static double epoch(Random random) {
    return 50_000 + random.nextInt(9000) + (random.nextBoolean() ? 0 : random.nextDouble());
  }

  private static String name(Random random) {
    return NAMES.get(random.nextInt(NAMES.size()));
  }
}
