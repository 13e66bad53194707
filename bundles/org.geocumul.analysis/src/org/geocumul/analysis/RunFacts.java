package org.geocumul.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Notice;
import org.geocumul.api.Warning;
import org.geocumul.api.result.Solution;
import org.geocumul.api.run.StationSpan;
import org.geocumul.options.CommonOptions;
import org.geocumul.options.Option;
import org.geocumul.table.Numbers;

/** A run in words: each fact by its name, in order. None is empty. */
public final class RunFacts {

  private final Map<String, String> facts = new LinkedHashMap<>();

  private RunFacts() {}

  /** As in "Cumulation of 8 stations". */
  public static String title(Result result) {
    return result.run().request().analysis().names().outcome()
        + " of "
        + Numbers.count(result.findings().stations().size(), "station");
  }

  /** What was computed, from how much data, and in which frame. */
  public static Map<String, String> summary(Result result) {
    Findings findings = result.findings();
    Request request = result.run().request();
    RunFacts run =
        new RunFacts()
            .add("Data", data(findings.stations()))
            .add(
                "Frame",
                findings.frame().isEmpty() ? "Not stated by the inputs" : findings.frame());
    if (request.analysis().hasOneModel()) {
      run.add(
          "Model",
          findings.solution().map(Solution::model).orElse(request.get(CommonOptions.MODEL)));
    }
    run.facts.putAll(options(request, request.analysis().ownOptions()));
    findings.solution().ifPresent(run::describe);
    return run.add("Found by the search", SearchFacts.found(result))
        .add("Warnings", warnings(findings.warnings()))
        .add("Linear algebra", findings.linearAlgebra())
        .facts;
  }

  /** Those of some options that bear on a request's numbers, but for its inputs. */
  public static Map<String, String> options(Request request, List<Option<?>> options) {
    RunFacts run = new RunFacts();
    options.stream()
        .filter(option -> option.changesResult() && !option.isPositional())
        .filter(option -> !option.equals(CommonOptions.MODEL) || request.analysis().hasOneModel())
        .forEach(option -> run.add(option.label(), request.options().describe(option)));
    return run.facts;
  }

  /** Such as "2 SUSPECT, 5 note", or "none". */
  public static String warnings(List<Notice> warnings) {
    String counts =
        Groups.by(RunTables.warnings(warnings).rows(), Notice::level).entrySet().stream()
            .map(level -> level.getValue().size() + " " + label(level.getKey()))
            .collect(Collectors.joining(", "));
    return counts.isEmpty() ? "none" : counts;
  }

  public static String label(Warning.Level level) {
    return level == Warning.Level.SUSPECT ? level.name() : level.name().toLowerCase(Locale.ROOT);
  }

  private RunFacts add(String name, String value) {
    if (!value.isEmpty()) {
      facts.put(name, value);
    }
    return this;
  }

  private static String data(List<StationSpan> spans) {
    if (spans.isEmpty()) {
      return "";
    }
    double start = spans.stream().mapToDouble(StationSpan::startMjd).min().orElseThrow();
    double end = spans.stream().mapToDouble(StationSpan::endMjd).max().orElseThrow();
    return Numbers.count(spans.stream().mapToLong(StationSpan::count).sum(), "position")
        + " of "
        + Numbers.count(spans.size(), "station")
        + ", "
        + Numbers.date(start)
        + " to "
        + Numbers.date(end);
  }

  private void describe(Solution solution) {
    long steps =
        solution.discontinuities().stream()
            .filter(step -> step.kind() == Discontinuity.Kind.POSITION)
            .count();
    String factor = Numbers.fixed(solution.varianceFactor(), 2);
    add(
            "Fitted to the network",
            solution.modelParameters().entrySet().stream()
                .map(entry -> entry.getKey() + " = " + entry.getValue())
                .collect(Collectors.joining(", ")))
        .add("Reference epoch", Numbers.epoch(solution.referenceMjd()))
        .add("Datum", solution.datum())
        .add("Datum stations", String.join(", ", solution.datumStations()))
        .add(
            "Discontinuities",
            steps + " in position, " + (solution.discontinuities().size() - steps) + " in velocity")
        .add("Outliers", Numbers.count(solution.outliers().size(), "value") + " rejected")
        .add(
            "Variance factor",
            factor.isEmpty()
                ? ""
                : factor + " (near 1 if the model fits; the sigmas are not rescaled by it)");
  }
}
