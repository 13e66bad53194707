package org.geocumul.store.internal.json;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.geocumul.analysis.Analysis;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.Request;
import org.geocumul.analysis.Result;
import org.geocumul.analysis.RunRecord;
import org.geocumul.analysis.catalogue.Analyses;
import org.geocumul.api.Notice;
import org.geocumul.api.Warning;
import org.geocumul.api.result.Solution;
import org.geocumul.api.run.InputFile;

/** How a result came about, and those of its findings that are not tables. */
public final class RunJson {
  private static final Set<String> KEYS =
      Set.of(
          Manifest.VERSION_KEY,
          Manifest.FILES_KEY,
          "program_version",
          "command",
          "settings",
          "inputs",
          "frame",
          "linear_algebra",
          "solution",
          "warnings");

  private RunJson() {}

  public static JsonObject write(Result result) {
    Request request = result.run().request();
    Findings findings = result.findings();
    JsonObject root = new JsonObject();
    root.addProperty("program_version", result.run().programVersion());
    root.addProperty("command", request.command());
    root.add("settings", SettingsJson.write(request));
    root.addProperty("frame", findings.frame());
    root.addProperty("linear_algebra", findings.linearAlgebra());
    findings.solution().ifPresent(solution -> root.add("solution", write(solution)));
    root.add("warnings", Manifest.array(findings.warnings(), RunJson::write));
    root.add("inputs", Manifest.array(result.run().inputs(), RunJson::write));
    return root;
  }

  /** Needs only the version, the command and the settings. */
  public static RunRecord readRecord(Node root) {
    for (String key : root.keys()) {
      if (!KEYS.contains(key)) {
        throw root.get(key).error("is unknown; options belong under \"settings\".");
      }
    }
    return new RunRecord(
        SettingsJson.read(root.get("settings"), readAnalysis(root)),
        root.get("program_version").textOr(""),
        root.get("inputs").list(RunJson::readInput));
  }

  public static Analysis readAnalysis(Node root) {
    Node command = root.get("command");
    return Analyses.named(command.text().strip())
        .orElseThrow(
            () ->
                command.error(
                    "must be one of "
                        + Analyses.ALL.stream()
                            .map(one -> one.names().command())
                            .collect(Collectors.joining(", "))
                        + "."));
  }

  /** Without their tables. */
  public static Findings readFindings(Node root) {
    Node solution = root.get("solution");
    return new Findings(
        List.of(),
        root.get("frame").text(),
        root.get("linear_algebra").text(),
        solution.isAbsent() ? Optional.empty() : Optional.of(readSolution(solution)),
        root.get("warnings").list(RunJson::readWarning),
        Map.of());
  }

  private static JsonObject write(Solution solution) {
    JsonObject object = new JsonObject();
    object.addProperty("model", solution.model());
    object.add("model_parameters", Manifest.object(solution.modelParameters()));
    object.add("reference_mjd", Manifest.number(solution.referenceMjd()));
    object.addProperty("frame", solution.frame());
    object.addProperty("datum", solution.datum());
    object.add("datum_stations", Manifest.array(solution.datumStations(), JsonPrimitive::new));
    object.addProperty("approximation", solution.approximation());
    object.addProperty("linear_algebra", solution.linearAlgebra());
    object.add("variance_factor", Manifest.number(solution.varianceFactor()));
    object.add("warnings", Manifest.array(solution.notices(), RunJson::write));
    return object;
  }

  private static Solution readSolution(Node node) {
    return Solution.builder()
        .model(node.get("model").text())
        .modelParameters(node.get("model_parameters").texts())
        .referenceMjd(node.get("reference_mjd").number())
        .frame(node.get("frame").text())
        .datum(node.get("datum").text())
        .datumStations(node.get("datum_stations").list(Node::text))
        .approximation(node.get("approximation").text())
        .linearAlgebra(node.get("linear_algebra").text())
        .varianceFactor(node.get("variance_factor").number())
        .notices(node.get("warnings").list(RunJson::readWarning))
        .build();
  }

  private static JsonObject write(Notice warning) {
    JsonObject object = new JsonObject();
    object.addProperty("code", warning.code());
    object.addProperty("level", warning.level().name().toLowerCase(Locale.ROOT));
    object.addProperty("station", warning.station());
    object.addProperty("message", warning.message());
    return object;
  }

  private static Notice readWarning(Node node) {
    return new Notice(
        node.get("code").textOr(Notice.UNCODED),
        node.get("level").choice(Warning.Level.class),
        node.get("station").text(),
        node.get("message").text());
  }

  private static JsonObject write(InputFile input) {
    JsonObject object = new JsonObject();
    object.addProperty("path", input.path().toAbsolutePath().toString());
    object.addProperty("sha256", input.sha256());
    object.addProperty("format", input.format());
    object.addProperty("frame", input.frame());
    object.addProperty("stations", input.stationCount());
    object.add("start_mjd", Manifest.number(input.startMjd()));
    object.add("end_mjd", Manifest.number(input.endMjd()));
    object.add("facts", Manifest.object(input.facts()));
    object.add("warnings", Manifest.array(input.warnings(), JsonPrimitive::new));
    return object;
  }

  private static InputFile readInput(Node node) {
    return new InputFile(
        node.get("path").as(path -> node.file().toAbsolutePath().resolveSibling(path)),
        node.get("sha256").text(),
        node.get("format").text(),
        node.get("frame").text(),
        node.get("stations").integer(),
        node.get("start_mjd").number(),
        node.get("end_mjd").number(),
        node.get("facts").texts(),
        node.get("warnings").list(Node::text));
  }
}
