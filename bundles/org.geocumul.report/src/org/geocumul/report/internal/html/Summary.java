package org.geocumul.report.internal.html;

import java.util.List;
import java.util.function.Function;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Notice;
import org.geocumul.api.Warning;
import org.geocumul.api.result.Solution;
import org.geocumul.api.run.Findings;
import org.geocumul.api.run.Request;
import org.geocumul.api.run.Result;
import org.geocumul.api.run.StationSpan;
import org.geocumul.chart.plot.ChartNumbers;

/** What was computed, from how much data, and in which frame. */
public final class Summary {
  private Summary() {}

  public static String title(Result result) {
    String subject =
        switch (result.run().request().operation()) {
          case CUMULATE -> "Cumulation";
          case CROSSVALIDATE -> "Cross-validation";
          case SHORTSERIES -> "Short-series test";
          case PREDICT -> "Prediction";
          case NOISE -> "Noise";
          case VARIOGRAM -> "Variograms";
          case SPECTRUM -> "Spectra";
          case OFFSETS -> "Offset search";
        };
    return subject + " of " + ChartNumbers.count(result.findings().stations().size(), "station");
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
    Facts facts =
        new Facts()
            .add("Data", data(findings.stations()))
            .add(
                "Frame",
                findings.frame().isEmpty() ? "Not stated by the inputs" : findings.frame());
    if (RunTables.compares(request)) {
      facts.add("Models", request.comparison().models().stream());
      if (request.comparison().keepNoise()) {
        html.element(
            "p",
            "Quick comparison (--keep-noise): the noise models were fitted to the whole data, the"
                + " removed values included.",
            "class",
            "caution");
      }
    } else {
      facts.add("Model", findings.solution().map(Solution::model).orElse(RunTables.model(request)));
    }
    findings.solution().ifPresent(solution -> describe(solution, facts));
    facts
        .add("Warnings", warnings(findings.warnings()))
        .add("Linear algebra", findings.linearAlgebra());
    return html.add(facts.html());
  }

  private static String data(List<StationSpan> spans) {
    if (spans.isEmpty()) {
      return "";
    }
    double start = spans.stream().mapToDouble(StationSpan::startMjd).min().orElseThrow();
    double end = spans.stream().mapToDouble(StationSpan::endMjd).max().orElseThrow();
    return ChartNumbers.count(spans.stream().mapToLong(StationSpan::count).sum(), "position")
        + " of "
        + ChartNumbers.count(spans.size(), "station")
        + ", "
        + ChartNumbers.date(start)
        + " to "
        + ChartNumbers.date(end);
  }

  private static void describe(Solution solution, Facts facts) {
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
        .add("Reference epoch", ChartNumbers.epoch(solution.referenceMjd()))
        .add("Datum", solution.datum())
        .add("Datum stations", solution.datumStations().stream())
        .add(
            "Discontinuities",
            steps + " in position, " + (solution.discontinuities().size() - steps) + " in velocity")
        .add("Outliers", ChartNumbers.count(solution.outliers().size(), "value") + " rejected")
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
            + ChartNumbers.count(count.apply(Warning.Level.CAUTION), "caution")
            + ", "
            + ChartNumbers.count(count.apply(Warning.Level.NOTE), "note");
  }
}
