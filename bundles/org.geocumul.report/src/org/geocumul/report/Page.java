package org.geocumul.report;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.geocumul.api.Progress;
import org.geocumul.api.run.Findings;
import org.geocumul.api.run.Operation;
import org.geocumul.api.run.Result;
import org.geocumul.chart.Chart;
import org.geocumul.chart.View;
import org.geocumul.chart.svg.SvgCanvas;
import org.geocumul.report.internal.html.FindingTables;
import org.geocumul.report.internal.html.Html;
import org.geocumul.report.internal.html.RunTables;
import org.geocumul.report.internal.html.Shell;
import org.geocumul.report.internal.html.Summary;
import org.geocumul.report.internal.html.WarningTables;

/** Puts a report's sections in order. What should not be trusted comes before any number. */
final class Page {
  private final Result result;
  private final Charts charts;
  private final SvgFiles files = new SvgFiles();
  private final StationSection stations;
  private final Html navigation = new Html();
  private final Html body = new Html();

  Page(Result result) {
    this.result = result;
    charts = new Charts(result);
    stations = new StationSection(charts, result.run().request().operation(), files);
  }

  /** Call it once. */
  String render(Progress progress) {
    progress.report("Writing the report", 0);
    Findings findings = result.findings();
    FindingTables tables = new FindingTables(findings, stations.links());
    WarningTables warnings = new WarningTables(findings.warnings(), stations.links());
    section("suspect", "Look before you publish", warnings.suspect());
    section("summary", "Summary", Summary.of(result));
    section(
        "offsets",
        "Offset candidates",
        result.run().request().operation() == Operation.OFFSETS || !findings.offsets().isEmpty()
            ? tables.offsets()
            : new Html());
    List<Topic> leading = leadingTopics();
    leading.forEach(topic -> topic(topic, tables));
    Html velocities = tables.velocities();
    String title = velocities.isEmpty() ? "Positions" : "Velocities";
    section("velocities", title, velocities.add(tables.positions()));
    Arrays.stream(Topic.values())
        .filter(topic -> !leading.contains(topic))
        .forEach(topic -> topic(topic, tables));
    section("stations", "Stations", stations.render(progress.part("Writing the report", 0.1, 1)));
    section("settings", "Settings", RunTables.settings(result.run().request()));
    section("inputs", "Inputs", RunTables.inputs(result.run().inputs()));
    section("warnings", "Warnings", warnings.all());
    progress.advance(1);
    return Shell.around(Summary.title(result), navigation, body, result.run().programVersion());
  }

  Map<String, String> files() {
    return files.byName();
  }

  /** What the user asked for, then the maps. */
  private List<Topic> leadingTopics() {
    return switch (result.run().request().operation()) {
      case CROSSVALIDATE, SHORTSERIES -> List.of(Topic.COMPARISON, Topic.MAPS);
      case NOISE -> List.of(Topic.NOISE, Topic.MAPS);
      case VARIOGRAM -> List.of(Topic.VARIOGRAM, Topic.MAPS);
      case SPECTRUM -> List.of(Topic.SPECTRUM, Topic.MAPS);
      case CUMULATE, PREDICT, OFFSETS -> List.of(Topic.MAPS);
    };
  }

  private void topic(Topic topic, FindingTables tables) {
    Html content = new Html();
    for (Chart chart : charts.of(topic)) {
      String svg =
          new SvgCanvas(1, stations.links())
              .render(chart, chart.width(), chart.height(), View.PLAIN);
      content
          .open("figure", "data-name", files.add(chart, ""))
          .markup(svg)
          .element("figcaption", chart.caption())
          .close("figure");
    }
    switch (topic) {
      case COMPARISON -> content.add(tables.crossValidation()).add(tables.shortSeries());
      case NOISE -> content.add(tables.noise());
      case SPANS -> content.add(tables.spans());
      case MAPS -> {
        if (content.isEmpty()) {
          content.element(
              "p",
              "There is no map, because no station has coordinates. Give them with --stations.");
        }
      }
      default -> {}
    }
    section(topic.name().toLowerCase(Locale.ROOT), topic.title(), content);
  }

  private void section(String id, String title, Html content) {
    if (!content.isEmpty()) {
      navigation.element("a", title, "href", "#" + id);
      body.open("section", "id", id).element("h2", title).add(content).close("section");
    }
  }
}
