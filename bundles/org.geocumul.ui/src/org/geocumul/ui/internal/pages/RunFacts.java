package org.geocumul.ui.internal.pages;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geocumul.api.Settings;
import org.geocumul.api.result.Solution;
import org.geocumul.api.run.Findings;
import org.geocumul.api.run.Operation;
import org.geocumul.api.run.Request;
import org.geocumul.store.options.Options;
import org.geocumul.ui.internal.form.Field;
import org.geocumul.ui.internal.form.Form;
import org.geocumul.ui.internal.form.Numbers;
import org.geocumul.ui.internal.form.Titles;
import org.geocumul.ui.internal.session.Stored;
import org.geocumul.ui.internal.session.Study;

/** How a result came about, in words. */
public final class RunFacts {
  private RunFacts() {}

  /** One line for the top of the editor. */
  public static String headline(Study study) {
    Request request = study.main().request();
    Findings findings = study.main().result().findings();
    return Stream.of(
            Titles.outcome(request.operation())
                + " of "
                + Numbers.count(findings.stations().size(), "station"),
            hasOneModel(request) ? request.settings().model() : "",
            request.settings().sampling() == Settings.Sampling.WEEKLY ? "weekly" : "",
            findings.frame())
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" · "));
  }

  static List<Map.Entry<String, String>> of(Study study) {
    Map<String, String> facts = new LinkedHashMap<>();
    for (Stored part : study.parts()) {
      String outcome = Titles.outcome(part.request().operation());
      facts.put(outcome + " in", part.folder().toString());
      facts.put(outcome + " with", ownOptions(part.request()));
    }
    Form form = Form.of(study.main().request(), study.main().folder());
    for (Field field : EnumSet.range(Field.ONLY, Field.NEIGHBOURHOOD)) {
      facts.put(
          field.label(), form.get(field).equals(Form.EVERY_STATION) ? "all" : form.get(field));
    }
    if (form.comparesModels()) {
      facts.put(Field.MODEL.label(), form.get(Field.MODELS));
    }
    study
        .main()
        .request()
        .settings()
        .modelSettings()
        .forEach((key, value) -> facts.put("Setting " + key, value));
    Findings findings = study.merged().findings();
    facts.put("Frame", findings.frame());
    findings.solution().ifPresent(solution -> add(solution, facts));
    facts.put("Linear algebra", findings.linearAlgebra());
    facts.put("Geocumul version", study.merged().run().programVersion());
    return facts.entrySet().stream().filter(fact -> !fact.getValue().isEmpty()).toList();
  }

  /** A comparison has several, and a variogram uses none. */
  static boolean hasOneModel(Request request) {
    return !Form.compares(request.operation()) && request.operation() != Operation.VARIOGRAM;
  }

  /** Those that a cumulation lacks, as run.json names them. */
  private static String ownOptions(Request request) {
    return Options.of(request).values().entrySet().stream()
        .filter(
            entry -> !entry.getKey().appliesTo(Operation.CUMULATE) && !entry.getValue().isEmpty())
        .map(entry -> entry.getKey().key() + " " + String.join(",", entry.getValue()))
        .collect(Collectors.joining("; "));
  }

  private static void add(Solution solution, Map<String, String> facts) {
    facts.put(Field.EPOCH.label(), Numbers.epoch(solution.referenceMjd()));
    facts.put(Field.DATUM.label(), solution.datum());
    facts.put("Approximation", solution.approximation());
    facts.put("Variance factor", Numbers.fixed(solution.varianceFactor(), 3));
    facts.put("Outliers rejected", Integer.toString(solution.outliers().size()));
    solution.modelParameters().forEach((key, value) -> facts.put("Fitted " + key, value));
  }
}
