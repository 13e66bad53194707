package org.geocumul.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.geocumul.analysis.Analysis;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.Request;
import org.geocumul.analysis.Result;
import org.geocumul.analysis.offsets.OffsetAnalysis;
import org.geocumul.analysis.solution.CumulateAnalysis;
import org.geocumul.api.AddedWhite;
import org.geocumul.api.Component;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Enu;
import org.geocumul.api.Exclusion;
import org.geocumul.api.Mjd;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.api.result.Solution;
import org.geocumul.api.result.TermEstimate;
import org.geocumul.api.run.AddedRelaxation;
import org.geocumul.api.run.Selection;
import org.geocumul.api.run.Sources;
import org.geocumul.options.CommonOptions;
import org.geocumul.options.Option;
import org.geocumul.options.Options;
import org.geocumul.store.internal.ResultTables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What version 1.0.0 wrote must open for good. */
class FormatOneTest {
  private static final Path FIXTURES =
      Path.of("src_test/org/geocumul/store/format1").toAbsolutePath();

  private static final String FORMAT_TWO = "../format2/settings.json";

  private static final String EVENTS = "../format2/events.json";
  private static final List<Option<?>> EVENT_OPTIONS =
      List.of(
          CommonOptions.AUTO,
          CommonOptions.EARTHQUAKES,
          CommonOptions.RELAXATION,
          CommonOptions.ACCELERATION,
          CommonOptions.SUBTRACT,
          CommonOptions.REGRESSOR);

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
        SampleResults.describe(SampleResults.allOfFormatOne("=MADE,UP")),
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
        CommonOptions.sources(request.options()));
    assertEquals(
        new Selection(
            List.of("S000", "S001"),
            LocalDate.of(2005, 2, 1),
            LocalDate.of(2007, 12, 31),
            2.5,
            List.of(new Discontinuity("S000", 53736.25, Discontinuity.Kind.VELOCITY, "slow slip")),
            List.of(new Discontinuity("S001", 53736, Discontinuity.Kind.POSITION, "")),
            List.of(new Exclusion("S001", 54101, 54132))),
        CommonOptions.selection(request.options()));
    Settings s = request.options().settings();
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
  @Test
  void everyColumnIsStillWrittenAlike() throws IOException {
    String fixture = "madeup";
    SampleResults.store(
        SampleResults.of(OffsetAnalysis.INSTANCE, SampleResults.allOfFormatOne("=MADE,UP")),
        folder);
    for (String name : StoredResults.fileNames(FIXTURES.resolve(fixture))) {
      Map<String, List<String>> written = columns(folder.resolve(name));
      columns(FIXTURES.resolve(fixture).resolve(name))
          .forEach(
              (column, cells) -> assertEquals(cells, written.get(column), name + ": " + column));
    }
  }

  @ParameterizedTest
  @FieldSource("org.geocumul.analysis.catalogue.Analyses#ALL")
  void everyTableHasAFixture(Analysis analysis) {
    Set<String> lacking = new TreeSet<>(ResultTables.fileNames(analysis));
    StoredResults.fileNames(FIXTURES.resolve("madeup")).forEach(lacking::remove);
    lacking.removeIf(name -> Files.exists(FIXTURES.resolve("../format2").resolve(name)));

    assertEquals(Set.of(), lacking);
  }

  @Test
  void formatTwoAddsTheEstimatesOfOtherTerms() throws IOException {
    List<TermEstimate> terms =
        List.of(new TermEstimate("ONSA", Component.UP, "acceleration", "mm/yr2", -0.125, 0.0625));
    Findings findings = Findings.NONE.withSolution(Solution.builder().termEstimates(terms).build());
    SampleResults.store(SampleResults.of(CumulateAnalysis.INSTANCE, findings), folder);
    assertEquals(
        columns(FIXTURES.resolve("../format2/terms.csv")), columns(folder.resolve("terms.csv")));
    assertEquals(terms, StoredResults.read(folder).findings().ofSolution(Solution::termEstimates));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "events.csv",
        "earthquakes.csv",
        "excluded_values.csv",
        "median_slopes.csv",
        "stability.csv",
        "stability_network.csv"
      })
  void formatTwoAddsTheTablesOfEventsAndChecks(String name) throws IOException {
    SampleResults.store(
        SampleResults.of(CumulateAnalysis.INSTANCE, SampleResults.everything("=MADE,UP")), folder);
    Map<String, List<String>> written = columns(folder.resolve(name));
    columns(FIXTURES.resolve("../format2").resolve(name))
        .forEach((column, cells) -> assertEquals(cells, written.get(column), column));
  }

  @Test
  void formatTwoAddsTheOptionsOfEvents() {
    Options options = settings(EVENTS).options();
    Sources sources = CommonOptions.sources(options);

    assertTrue(options.settings().auto());
    assertEquals(List.of("S000", "S001"), options.settings().accelerations());
    assertEquals(
        List.of(
            new AddedRelaxation("*", 55254, AddedRelaxation.Form.LOG_EXP, List.of(20.0, 600.0)),
            new AddedRelaxation(
                "CONZ",
                Mjd.of(LocalDateTime.of(2015, 9, 16, 22, 54, 32)),
                AddedRelaxation.Form.LOG,
                List.of())),
        CommonOptions.selection(options).relaxations());
    assertEquals("water", sources.regressors().get(0).name());
    assertEquals(
        Stream.of("usgs.csv", "atmosphere", "hydrology")
            .map(FIXTURES.resolveSibling("format2")::resolve)
            .toList(),
        Stream.of(
                sources.earthquakes().get(0),
                sources.subtracted().get(0),
                sources.regressors().get(0).path())
            .map(Path::normalize)
            .toList());
  }

  /** Version 1.0.0 refuses a key that it does not know, so a new one needs a new format. */
  @Test
  void runJsonStillHasTheSameKeysAndValues() throws IOException {
    Result result =
        SampleResults.of(OffsetAnalysis.INSTANCE, SampleResults.allOfFormatOne("=MADE,UP"));
    SampleResults.store(result, folder);
    JsonObject expected = portable(FIXTURES.resolve("madeup"));
    expected.addProperty("format_version", 2);
    JsonObject settings = expected.getAsJsonObject("settings");
    settings.addProperty("sinex", "whole");
    settings.addProperty("auto", false);
    for (String key :
        List.of(
            "earthquakes", "relaxation", "acceleration", "subtract", "regressor", "add-white")) {
      settings.add(key, new JsonArray());
    }
    for (JsonObject owner : List.of(expected, expected.getAsJsonObject("solution"))) {
      owner
          .getAsJsonArray("warnings")
          .forEach(warning -> warning.getAsJsonObject().addProperty("code", "uncoded"));
    }
    assertEquals(expected, portable(folder));
  }

  @Test
  void formatTwoAddsWhiteNoise() {
    assertEquals(
        List.of(new AddedWhite("S000", new Enu(1, 2, 6.5))),
        settings(FORMAT_TWO).options().settings().addedWhite());
  }

  @Test
  void formatTwoAddsTheChoiceOfSinexFiles() {
    assertEquals(Settings.Sinex.WHOLE, settings("settings.json").get(CommonOptions.SINEX));
    assertEquals(
        Settings.Sinex.WHOLE,
        StoredResults.read(FIXTURES.resolve("simulated")).run().request().get(CommonOptions.SINEX));
    assertEquals(Settings.Sinex.SPLIT, settings(FORMAT_TWO).get(CommonOptions.SINEX));
  }

  @ParameterizedTest
  @FieldSource("org.geocumul.analysis.catalogue.Analyses#ALL")
  void everyOptionHasAFixture(Analysis analysis) {
    Options common =
        settings("settings.json")
            .options()
            .taking(
                List.of(CommonOptions.SINEX, CommonOptions.ADD_WHITE),
                settings(FORMAT_TWO).options())
            .taking(EVENT_OPTIONS, settings(EVENTS).options());
    for (Option<?> option : analysis.options()) {
      boolean isCommon = CumulateAnalysis.INSTANCE.options().contains(option);
      Options given = isCommon ? common : settings(analysis.names().command() + ".json").options();
      assertFalse(given.isDefault(option), option.key());
    }
  }

  @Test
  void theSettingsOfEachCommandKeepTheirMeaning() {
    assertEquals("[[white, common-mode], 3, true]", ownValues("crossvalidate"));
    assertEquals("[[scs, flicker], 80, 4, true]", ownValues("shortseries"));
    assertEquals("[WHOLE, Optional[2030-06-30]]", ownValues("predict"));
    assertEquals("[true]", ownValues("noise"));
    assertEquals("[9, 50, true]", ownValues("variogram"));
    assertEquals("[WHOLE, 0.002]", ownValues("offsets"));
  }

  private static String ownValues(String command) {
    Request request = settings(command + ".json");
    return request.analysis().ownOptions().stream().map(request::get).toList().toString();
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
