package org.geocumul.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.geocumul.analysis.Analysis;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.Request;
import org.geocumul.analysis.Result;
import org.geocumul.analysis.RunFacts;
import org.geocumul.analysis.RunTables;
import org.geocumul.analysis.StationIndex;
import org.geocumul.analysis.TableView;
import org.geocumul.analysis.Topic;
import org.geocumul.analysis.catalogue.Analyses;
import org.geocumul.analysis.solution.CumulateAnalysis;
import org.geocumul.analysis.solution.EventViews;
import org.geocumul.analysis.solution.Overview;
import org.geocumul.analysis.stability.StabilityPlots;
import org.geocumul.analysis.stability.StabilityTables;
import org.geocumul.api.Progress;
import org.geocumul.api.Warning;
import org.geocumul.api.result.EventEstimate;
import org.geocumul.api.result.Position;
import org.geocumul.api.result.Solution;
import org.geocumul.api.result.Velocity;
import org.geocumul.api.run.InputFile;
import org.geocumul.chart.Chart;
import org.geocumul.chart.View;
import org.geocumul.chart.svg.SvgCanvas;
import org.geocumul.report.internal.html.Html;
import org.geocumul.report.internal.html.HtmlTable;
import org.geocumul.report.internal.html.PageShell;
import org.geocumul.report.internal.html.WarningTables;
import org.geocumul.table.Column;
import org.geocumul.table.Numbers;
import org.geocumul.table.Sheet;

/** Puts a report's sections in order. What should not be trusted comes before any number. */
final class ReportPage {

  private static final int MOST_FILES_UNFOLDED = 20;
  private static final int MOST_EVENTS_UNFOLDED = 60;
  private static final int MOST_EVENTS_MAPPED = 5;

  private final Result result;
  private final StationIndex index;
  private final SvgFiles files = new SvgFiles();
  private final StationSection stations;
  private final Html navigation = new Html();
  private final Html body = new Html();

  ReportPage(Result result) {
    this.result = result;
    index = Analyses.index(result);
    stations = new StationSection(index, files);
  }

  /** Call it once. */
  String render(Progress progress) {
    progress.report("Writing the report", 0);
    Request request = result.run().request();
    WarningTables warnings = new WarningTables(result.findings().warnings(), stations.links());
    section("suspect", "Look before you publish", warnings.suspect());
    section("summary", "Summary", summary());
    Topic own = request.analysis().topic();
    // The cumulation's own tables stand with its velocities.
    List<Topic> topics = new ArrayList<>(Analyses.topics());
    topics.remove(CumulateAnalysis.INSTANCE.topic());
    if (topics.remove(own)) {
      topic(own);
    }
    maps();
    estimates();
    stability();
    events();
    topics.forEach(this::topic);
    section("helmert", "Helmert parameters", figures(Overview.helmert(index)));
    section(
        "spans",
        "Data spans",
        figures(Overview.spanChart(index)).add(table(Overview.spans(result.findings())).folded()));
    section("stations", "Stations", stations.render(progress));
    Map<String, String> settings = new LinkedHashMap<>(Map.of("Command", request.command()));
    settings.putAll(RunFacts.options(request, request.analysis().options()));
    section("settings", "Settings", new Html().facts(settings));
    HtmlTable<InputFile> inputs = table(RunTables.inputs(result.run().inputs()));
    section(
        "inputs",
        "Inputs",
        result.run().inputs().size() <= MOST_FILES_UNFOLDED ? inputs.open() : inputs.folded());
    section("warnings", "Warnings", warnings.all());
    progress.advance(1);
    return PageShell.around(
        RunFacts.title(result), navigation, body, result.run().programVersion());
  }

  Map<String, String> files() {
    return files.byName();
  }

  private Html summary() {
    Html html = new Html();
    result
        .findings()
        .solution()
        .map(Solution::approximation)
        .filter(text -> !text.isEmpty())
        .ifPresent(
            text -> html.element("p", "This solution is approximate. " + text, "class", "caution"));
    return html.facts(RunFacts.summary(result));
  }

  /** Tables are folded where charts say the same. */
  private void topic(Topic topic) {
    Html content = new Html();
    for (Analysis analysis : Analyses.of(topic)) {
      content.add(remark(analysis.remark(result)));
      List<Chart> charts = analysis.charts(index);
      content.add(figures(charts));
      for (TableView<?> view : analysis.views()) {
        HtmlTable<?> table = table(view.of(result.findings()));
        content.add(charts.isEmpty() ? table.open() : table.folded());
      }
    }
    section(topic.id(), topic.title(), content);
  }

  private void maps() {
    Html maps = figures(Overview.maps(index));
    if (maps.isEmpty()) {
      maps.element(
          "p", "There is no map, because no station has coordinates. Give them with --stations.");
    }
    section("maps", "Maps", maps);
  }

  private void estimates() {
    Predicate<Velocity> suspect = velocity -> index.isSuspect(velocity.station().id());
    Sheet<Velocity> velocities =
        Overview.velocities(result.findings())
            .with(Column.text("Flag", velocity -> suspect.test(velocity) ? "suspect" : ""));
    Sheet<Position> positions = Overview.positions(result.findings());
    if (velocities.rows().isEmpty()) {
      String caption = "The data are too short to give velocities. " + positions.caption();
      section("velocities", positions.title(), table(positions.captioned(caption)).open());
    } else {
      Html tables =
          new HtmlTable<>(velocities, stations.links(), suspect)
              .open()
              .add(table(positions).folded());
      tables.add(table(EventViews.terms(result.findings())).folded());
      for (TableView<?> view : CumulateAnalysis.INSTANCE.views()) {
        tables.add(table(view.of(result.findings())).folded());
      }
      section("velocities", velocities.title(), tables);
    }
  }

  private void stability() {
    Findings findings = result.findings();
    Html content = remark(StabilityTables.verdict(findings));
    if (findings.has(StabilityTables.CHANGES)) {
      content
          .add(table(TableView.whole(StabilityTables.NETWORK).of(findings)).open())
          .add(figures(StabilityPlots.of(index)))
          .add(
              table(TableView.whole(StabilityTables.CHANGES).of(findings).compact(" ± ")).folded());
    }
    section("stability", "Stability", content);
  }

  /** The largest event's first map is open, and the others wait under their titles. */
  private void events() {
    Html content = table(EventViews.shared(result.findings())).open();
    List<List<Chart>> maps = EventViews.maps(index);
    if (maps.size() > MOST_EVENTS_MAPPED) {
      content.element(
          "p",
          "Of these, the %s with the largest steps are mapped here. The workbench maps all %s."
              .formatted(MOST_EVENTS_MAPPED, maps.size()));
    }
    List<Chart> shown = maps.stream().limit(MOST_EVENTS_MAPPED).flatMap(List::stream).toList();
    content.add(figures(shown.stream().limit(1).toList()));
    for (Chart map : shown.stream().skip(1).toList()) {
      content
          .open("details")
          .element("summary", map.heading().title())
          .add(figures(List.of(map)))
          .close("details");
    }
    Sheet<EventEstimate> events = EventViews.events(result.findings());
    HtmlTable<EventEstimate> all =
        table(
            events
                .titled(Numbers.count(events.rows().size(), "event"))
                .captioned(events.caption() + " Ids and the search's statistics are in events.csv.")
                .compact(" ± "));
    content.add(events.rows().size() <= MOST_EVENTS_UNFOLDED ? all.open() : all.folded());
    section("events", events.title(), content);
  }

  private static Html remark(Optional<Warning> remark) {
    Html html = new Html();
    remark.ifPresent(one -> html.element("p", one.message(), "class", RunFacts.label(one.level())));
    return html;
  }

  private <R> HtmlTable<R> table(Sheet<R> sheet) {
    return new HtmlTable<>(sheet, stations.links());
  }

  private Html figures(List<Chart> charts) {
    Html content = new Html();
    for (Chart chart : charts) {
      String svg =
          new SvgCanvas(1, stations.links())
              .render(chart, chart.width(), chart.height(), View.PLAIN);
      content
          .open("figure", "data-name", files.add(chart, ""))
          .markup(svg)
          .element("figcaption", chart.heading().caption())
          .close("figure");
    }
    return content;
  }

  private void section(String id, String title, Html content) {
    if (!content.isEmpty()) {
      navigation.element("a", title, "href", "#" + id);
      body.open("section", "id", id).element("h2", title).add(content).close("section");
    }
  }
}
