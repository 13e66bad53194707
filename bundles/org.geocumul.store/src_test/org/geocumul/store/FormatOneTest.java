package org.geocumul.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Enu;
import org.geocumul.api.Exclusion;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.api.result.Solution;
import org.geocumul.api.run.Comparison;
import org.geocumul.api.run.Findings;
import org.geocumul.api.run.OffsetOptions;
import org.geocumul.api.run.Operation;
import org.geocumul.api.run.Request;
import org.geocumul.api.run.Result;
import org.geocumul.api.run.Selection;
import org.geocumul.api.run.Sources;
import org.geocumul.api.run.VariogramOptions;
import org.geocumul.store.internal.tables.ResultTables;
import org.geocumul.store.options.Option;
import org.geocumul.store.options.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What version 1.0.0 wrote must open for good. */
class FormatOneTest {
  private static final Path FIXTURES =
      Path.of("src_test/org/geocumul/store/format1").toAbsolutePath();

  private static final String FORMAT_TWO = "../format2/settings.json";

  @TempDir Path folder;

  @Test
  void aResultOpens() {
    Findings findings = StoredResults.read(FIXTURES.resolve("simulated")).findings();

    Solution solution = findings.solution().orElseThrow();
    assertEquals("scs", solution.model());
    assertEquals(
        new Enu(19.018013, 16.967743, -1.260247), solution.velocities().get(1).mmPerYear());
    assertEquals(6, solution.series().size());
    assertEquals(findings.stations().get(1).count(), solution.series().get(5).size());
    assertTrue(
        findings.warnings().stream().noneMatch(warning -> warning.message().contains(".csv")));
  }

  @Test
  void everyTableOpens() {
    Findings findings = StoredResults.read(FIXTURES.resolve("madeup")).findings();

    assertEquals(
        SampleResults.describe(SampleResults.everything("=MADE,UP")),
        SampleResults.describe(findings));
  }

  @Test
  void settingsKeepTheirMeaning() {
    Request request = StoredResults.readSettings(FIXTURES.resolve("settings.json")).request();

    assertEquals(
        new Sources(
            files("series"),
            files("stations.csv"),
            files("discontinuities.csv"),
            files("psd.snx"),
            FIXTURES.resolve("noise.csv"),
            FIXTURES.resolve("reference.snx"),
            List.of("date", "up_mm")),
        request.sources());
    assertEquals(
        new Selection(
            List.of("S000", "S001"),
            LocalDate.of(2005, 2, 1),
            LocalDate.of(2007, 12, 31),
            2.5,
            List.of(new Discontinuity("S000", 53736.25, Discontinuity.Kind.VELOCITY, "slow slip")),
            List.of(new Discontinuity("S001", 53736, Discontinuity.Kind.POSITION, "")),
            List.of(new Exclusion("S001", 54101, 54132))),
        request.selection());
    Settings s = request.settings();
    assertEquals(
        "[WEEKLY, Infinity, acs-vario, {kernel=matern}, annual, 53736.0, JOINT, TR, [S000], [[S000,"
            + " S001]], 50.0, 30, 2]",
        List.of(
                s.sampling(),
                s.outlierSigmas(),
                s.model(),
                s.modelSettings(),
                s.periods(),
                s.referenceMjd(),
                s.components(),
                s.helmert(),
                s.datumStations(),
                s.velocityTies(),
                s.tieWithinMetres(),
                s.neighbourhood(),
                s.threads())
            .toString());
  }

  /** Scripts read columns that Geocumul itself does not, such as the dates and amplitude_mm. */
  @ParameterizedTest
  @CsvSource({"madeup, OFFSETS", "suspected, CUMULATE"})
  void everyColumnIsStillWrittenAlike(String fixture, Operation operation) throws IOException {
    SampleResults.store(SampleResults.of(operation, SampleResults.everything("=MADE,UP")), folder);
    for (String name : StoredResults.fileNames(FIXTURES.resolve(fixture))) {
      Map<String, List<String>> written = columns(folder.resolve(name));
      columns(FIXTURES.resolve(fixture).resolve(name))
          .forEach(
              (column, cells) -> assertEquals(cells, written.get(column), name + ": " + column));
    }
  }

  @ParameterizedTest
  @EnumSource(Operation.class)
  void everyTableHasAFixture(Operation operation) {
    Set<String> lacking = new TreeSet<>(ResultTables.fileNames(operation));
    StoredResults.fileNames(FIXTURES.resolve("madeup")).forEach(lacking::remove);
    StoredResults.fileNames(FIXTURES.resolve("suspected")).forEach(lacking::remove);
    assertEquals(Set.of(), lacking);
  }

  @Test
  void suspectedStepsOpen() {
    assertEquals(
        SampleResults.everything("=MADE,UP").offsets(),
        StoredResults.read(FIXTURES.resolve("suspected")).findings().offsets());
  }

  /** Version 1.0.0 refuses a key that it does not know, so a new one needs a new format. */
  @Test
  void runJsonStillHasTheSameKeysAndValues() throws IOException {
    Result result = SampleResults.of(Operation.OFFSETS, SampleResults.everything("=MADE,UP"));
    SampleResults.store(result, folder);
    JsonObject expected = portable(FIXTURES.resolve("madeup"));
    expected.addProperty("format_version", 2);
    expected.getAsJsonObject("settings").addProperty("sinex", "whole");
    for (JsonObject owner : List.of(expected, expected.getAsJsonObject("solution"))) {
      owner
          .getAsJsonArray("warnings")
          .forEach(warning -> warning.getAsJsonObject().addProperty("code", "uncoded"));
    }
    assertEquals(expected, portable(folder));
  }

  @Test
  void formatTwoAddsTheChoiceOfSinexFiles() {
    assertEquals(Settings.Sinex.WHOLE, settings("settings.json").settings().sinex());
    assertEquals(
        Settings.Sinex.WHOLE,
        StoredResults.read(FIXTURES.resolve("simulated")).run().request().settings().sinex());
    assertEquals(Settings.Sinex.SPLIT, settings(FORMAT_TWO).settings().sinex());
  }

  @ParameterizedTest
  @EnumSource(Operation.class)
  void everyOptionHasAFixture(Operation operation) {
    Options defaults = Options.defaults(operation);
    Options common =
        Options.of(settings("settings.json"))
            .with(Option.SINEX, Options.of(settings(FORMAT_TWO)).get(Option.SINEX), FIXTURES);
    Options own =
        operation == Operation.CUMULATE || operation == Operation.SPECTRUM
            ? common
            : Options.of(settings(operation.command() + ".json"));
    defaults
        .values()
        .forEach(
            (option, value) ->
                assertNotEquals(
                    value,
                    (option.appliesTo(Operation.CUMULATE) ? common : own).get(option),
                    option.key()));
  }

  @Test
  void theSettingsOfEachCommandKeepTheirMeaning() {
    assertEquals(
        new Comparison(List.of("white", "common-mode"), 3, 100, true),
        settings("crossvalidate.json").comparison());
    assertEquals(
        new Comparison(List.of("scs", "flicker"), 4, 80, true),
        settings("shortseries.json").comparison());
    assertEquals(LocalDate.of(2030, 6, 30), settings("predict.json").until());
    assertTrue(settings("noise.json").rankNoise());
    assertEquals(new VariogramOptions(9, 50, true), settings("variogram.json").variogram());
    assertEquals(new OffsetOptions(0.002), settings("offsets.json").offsets());
  }

  @Test
  void aSimulationIsStillKnownAsOurs() throws IOException {
    for (String name : List.of(".simulation.json", "truth.csv")) {
      Files.copy(FIXTURES.resolve("simulation").resolve(name), folder.resolve(name));
    }
    try (OutputFolder output = OutputFolder.forSimulation(folder)) {
      Files.writeString(output.staging().resolve("truth.csv"), "new");
      output.commitSimulation(Progress.NONE);
    }
    assertEquals("new", Files.readString(folder.resolve("truth.csv")));
  }

  private static Request settings(String name) {
    return StoredResults.readSettings(FIXTURES.resolve(name)).request();
  }

  /** The cells of each column, by its name. */
  private static Map<String, List<String>> columns(Path file) throws IOException {
    try (CSVParser parser = CSVParser.parse(Files.readString(file), CSVFormat.DEFAULT)) {
      List<CSVRecord> rows = parser.getRecords();
      return IntStream.range(0, rows.get(0).size())
          .boxed()
          .collect(
              Collectors.toMap(
                  place -> rows.get(0).get(place),
                  place -> rows.stream().skip(1).map(row -> row.get(place)).toList()));
    }
  }

  /** Without the paths, which are the machine's, and the checksums, which a new column changes. */
  private static JsonObject portable(Path result) throws IOException {
    JsonObject root =
        JsonParser.parseString(Files.readString(result.resolve("run.json"))).getAsJsonObject();
    root.getAsJsonObject("settings").asMap().replace("inputs", JsonNull.INSTANCE);
    root.getAsJsonArray("inputs")
        .get(0)
        .getAsJsonObject()
        .asMap()
        .replace("path", JsonNull.INSTANCE);
    root.asMap().replace("files", JsonNull.INSTANCE);
    return root;
  }

  private static List<Path> files(String name) {
    return List.of(FIXTURES.resolve(name));
  }
}
