package org.geocumul.report.internal.html;

import java.util.List;
import java.util.function.Function;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.Request;
import org.geocumul.analysis.Result;
import org.geocumul.analysis.RunTables;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Notice;
import org.geocumul.api.Warning;
import org.geocumul.api.result.Solution;
import org.geocumul.api.run.StationSpan;
import org.geocumul.chart.plot.ChartNumbers;
import org.geocumul.options.CommonOptions;
import org.geocumul.options.Option;
import org.geocumul.table.Numbers;

/** What was computed, from how much data, and in which frame. */
public final class RunSummary {
  private RunSummary() {}

  public static String title(Result result) {
    return result.run().request().analysis().names().outcome()
        + " of "
        + Numbers.count(result.findings().stations().size(), "station");
  }

  public static Html of(Result result) {
    Findings findings = result.findings();
    Request request = result.run().request();
    Html html = new Html();
    findings
        .solution()
        .map(Solution::approximation)
        .filter(text -> !text.isEmpty())
        .ifPresent(
            text -> html.element("p", "This solution is approximate. " + text, "class", "caution"));
    FactList facts =
        new FactList()
            .add("Data", data(findings.stations()))
            .add(
                "Frame",
                findings.frame().isEmpty() ? "Not stated by the inputs" : findings.frame());
    if (request.analysis().hasOneModel()) {
      facts.add(
          "Model",
          findings.solution().map(Solution::model).orElse(request.get(CommonOptions.MODEL)));
    }
    request.analysis().ownOptions().stream()
        .filter(Option::changesResult)
        .forEach(option -> facts.add(option.label(), request.options().describe(option)));
    findings.solution().ifPresent(solution -> describe(solution, facts));
    facts
        .add("Warnings", warnings(findings.warnings()))
        .add("Linear algebra", findings.linearAlgebra());
    return html.add(facts.html());
  }

  public static Html settings(Request request) {
    FactList facts = new FactList().add("Command", request.command());
    RunTables.settings(request).forEach(facts::add);
    return facts.html();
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

  private static void describe(Solution solution, FactList facts) {
    long steps =
        solution.discontinuities().stream()
            .filter(step -> step.kind() == Discontinuity.Kind.POSITION)
            .count();
    String factor = ChartNumbers.fixed(solution.varianceFactor(), 2);
    facts
        .add(
            "Fitted to the network",
            solution.modelParameters().entrySet().stream()
                .map(entry -> entry.getKey() + " = " + entry.getValue()))
        .add("Reference epoch", Numbers.epoch(solution.referenceMjd()))
        .add("Datum", solution.datum())
        .add("Datum stations", solution.datumStations().stream())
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

  private static String warnings(List<Notice> warnings) {
    Function<Warning.Level, Long> count =
        level -> warnings.stream().filter(warning -> warning.level() == level).count();
    return warnings.isEmpty()
        ? "None"
        : count.apply(Warning.Level.SUSPECT)
            + " suspect, "
            + Numbers.count(count.apply(Warning.Level.CAUTION), "caution")
            + ", "
            + Numbers.count(count.apply(Warning.Level.NOTE), "note");
  }
}
