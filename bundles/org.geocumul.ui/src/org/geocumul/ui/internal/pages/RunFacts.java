package org.geocumul.ui.internal.pages;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.Request;
import org.geocumul.analysis.RunTables;
import org.geocumul.api.Settings;
import org.geocumul.api.result.Solution;
import org.geocumul.options.CommonOptions;
import org.geocumul.options.Option;
import org.geocumul.table.Column;
import org.geocumul.table.Numbers;
import org.geocumul.table.Sheet;
import org.geocumul.ui.internal.session.StoredResult;
import org.geocumul.ui.internal.session.Study;

/** How a result came about, in words. */
public final class RunFacts {
  private RunFacts() {}

  /** One line for the top of the editor. */
  public static String headline(Study study) {
    Request request = study.main().request();
    Findings findings = study.main().result().findings();
    return Stream.of(
            request.analysis().names().outcome()
                + " of "
                + Numbers.count(findings.stations().size(), "station"),
            request.analysis().hasOneModel() ? request.get(CommonOptions.MODEL) : "",
            request.get(CommonOptions.SAMPLING) == Settings.Sampling.WEEKLY ? "weekly" : "",
            findings.frame())
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" · "));
  }

  static Sheet<Map.Entry<String, String>> of(Study study) {
    Map<String, String> facts = new LinkedHashMap<>();
    for (StoredResult part : study.parts()) {
      String outcome = part.request().analysis().names().outcome();
      facts.put(outcome + " in", part.folder().toString());
      facts.put(
          outcome + " with",
          part.topic().equals(study.main().topic()) ? "" : ownOptions(part.request()));
    }
    facts.putAll(RunTables.settings(study.main().request()));
    Findings findings = study.merged().findings();
    facts.put("Frame", findings.frame());
    findings.solution().ifPresent(solution -> add(solution, facts));
    facts.put("Linear algebra", findings.linearAlgebra());
    facts.put("Geocumul version", study.merged().run().programVersion());
    return Sheet.of(
        "",
        List.of(Column.text("Item", Map.Entry::getKey), Column.text("Value", Map.Entry::getValue)),
        facts.entrySet().stream().filter(fact -> !fact.getValue().isEmpty()).toList());
  }

  private static String ownOptions(Request request) {
    return request.analysis().ownOptions().stream()
        .filter(Option::changesResult)
        .map(option -> option.label() + ": " + request.options().describe(option))
        .collect(Collectors.joining("; "));
  }

  private static void add(Solution solution, Map<String, String> facts) {
    facts.put(CommonOptions.EPOCH.label(), Numbers.epoch(solution.referenceMjd()));
    facts.put(CommonOptions.DATUM.label(), solution.datum());
    facts.put("Approximation", solution.approximation());
    facts.put("Variance factor", Numbers.fixed(solution.varianceFactor(), 3));
    facts.put("Outliers rejected", Integer.toString(solution.outliers().size()));
    solution.modelParameters().forEach((key, value) -> facts.put("Fitted " + key, value));
  }
}
