package org.geocumul.ui.internal.pages;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geocumul.analysis.Analysis;
import org.geocumul.analysis.Request;
import org.geocumul.analysis.RunFacts;
import org.geocumul.api.Settings;
import org.geocumul.api.result.Solution;
import org.geocumul.options.CommonOptions;
import org.geocumul.table.Column;
import org.geocumul.table.Sheet;
import org.geocumul.ui.internal.session.StoredResult;
import org.geocumul.ui.internal.session.Study;

/** How a result and the analyses beside it came about, in words. */
public final class StudyFacts {

  private StudyFacts() {}

  /** One line for the top of the editor. */
  public static String headline(Study study) {
    Request request = study.main().request();
    return Stream.of(
            RunFacts.title(study.main().result()),
            request.analysis().hasOneModel() ? request.get(CommonOptions.MODEL) : "",
            request.get(CommonOptions.SAMPLING) == Settings.Sampling.WEEKLY ? "weekly" : "",
            study.main().result().findings().frame())
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" · "));
  }

  static Sheet<Map.Entry<String, String>> of(Study study) {
    Map<String, String> facts = new LinkedHashMap<>();
    for (StoredResult part : study.parts()) {
      Analysis analysis = part.request().analysis();
      facts.put(analysis.names().outcome() + " in", part.folder().toString());
      facts.putAll(RunFacts.options(part.request(), analysis.ownOptions()));
    }
    Request request = study.main().request();
    facts.putAll(RunFacts.options(request, request.analysis().options()));
    facts.putAll(RunFacts.summary(study.merged()));
    study
        .merged()
        .findings()
        .solution()
        .map(Solution::approximation)
        .filter(text -> !text.isEmpty())
        .ifPresent(text -> facts.put("Approximation", text));
    facts.put("Geocumul version", study.merged().run().programVersion());
    return Sheet.of(
        "",
        List.of(Column.text("Item", Map.Entry::getKey), Column.text("Value", Map.Entry::getValue)),
        List.copyOf(facts.entrySet()));
  }
}
