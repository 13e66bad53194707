package org.geocumul.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.geocumul.analysis.StationIndex;
import org.geocumul.analysis.StationPlot;
import org.geocumul.analysis.catalogue.Analyses;
import org.geocumul.analysis.solution.EventTables;
import org.geocumul.analysis.solution.SeriesPlots;
import org.geocumul.api.Event;
import org.geocumul.api.Notice;
import org.geocumul.api.Progress;
import org.geocumul.api.Station;
import org.geocumul.api.result.EventEstimate;
import org.geocumul.chart.Chart;
import org.geocumul.chart.View;
import org.geocumul.chart.svg.SvgCanvas;
import org.geocumul.report.internal.html.Html;
import org.geocumul.report.internal.html.HtmlTable;
import org.geocumul.table.Column;
import org.geocumul.table.Numbers;
import org.geocumul.table.Sheet;

/**
 * Each station's warnings and plots. The plots are stored compressed and drawn when opened, and a
 * large network gets fewer and coarser ones, so that the page stays light.
 */
final class StationSection {
  private static final int MOST_OPEN = 12;
  private static final int MOST_IN_FULL = 40;
  private static final int MOST_FINE = 150;
  private static final int MOST_FLAGGED = 200;

  private final StationIndex index;
  private final List<String> stations;
  private final List<StationPlot> plots;
  private final SvgFiles files;
  private final Map<String, String> links = new HashMap<>();

  StationSection(StationIndex index, SvgFiles files) {
    this.index = index;
    this.files = files;
    stations = index.stations().stream().map(Station::id).toList();
    // What the user asked for comes first.
    plots =
        Stream.concat(Stream.of(index.result().run().request().analysis()), Analyses.ALL.stream())
            .distinct()
            .flatMap(analysis -> analysis.stationPlots().stream())
            .toList();
    if (stations.stream().anyMatch(station -> available(station).findAny().isPresent())) {
      // By number, so that no name has to be fit for an address.
      stations.forEach(station -> links.put(station, "#station-" + (links.size() + 1)));
    }
  }

  /** The address of each station's plots; empty if the result has none. */
  Map<String, String> links() {
    return links;
  }

  Html render(Progress progress) {
    Html html = new Html();
    if (links.isEmpty()) {
      return html;
    }
    boolean inFull = stations.size() <= MOST_IN_FULL;
    if (!inFull) {
      html.element(
          "p",
          "To keep the page light, each station has one plot here, and the first "
              + MOST_FLAGGED
              + " that are suspect or have offset candidates also their residuals. As many that"
              + " have post-seismic motion are also drawn without it. The workbench shows every plot of this result.");
    }
    html.element("noscript", "These plots need JavaScript.").open("div", "class", "stations");
    int flagged = 0;
    int relaxing = 0;
    for (int i = 0; i < stations.size(); i++) {
      progress.advance((double) i / stations.size());
      String station = stations.get(i);
      List<Chart> shown =
          new ArrayList<>(available(station).limit(inFull ? plots.size() : 1).toList());
      if (!inFull
          && (index.isSuspect(station) || !index.marks(station).isEmpty())
          && flagged++ < MOST_FLAGGED) {
        SeriesPlots.RESIDUALS.of(index, station).ifPresent(shown::add);
      }
      if (!inFull && relaxing < MOST_FLAGGED) {
        Optional<Chart> aseismic = SeriesPlots.ASEISMIC.of(index, station);
        aseismic.ifPresent(shown::add);
        relaxing += aseismic.isPresent() ? 1 : 0;
      }
      if (inFull) {
        shown.forEach(chart -> files.add(chart, station));
      }
      entry(html, station, "station-" + (i + 1), shown);
    }
    return html.close("div");
  }

  private Stream<Chart> available(String station) {
    return plots.stream().flatMap(plot -> plot.of(index, station).stream());
  }

  private void entry(Html html, String station, String id, List<Chart> shown) {
    boolean suspect = index.isSuspect(station);
    String kind = suspect ? "station suspect" : "station";
    if (stations.size() <= MOST_OPEN) {
      html.open("details", "id", id, "class", kind, "open", "open");
    } else {
      html.open("details", "id", id, "class", kind);
    }
    html.element("summary", station + (suspect ? " ⚠" : ""));
    for (Notice warning : index.warnings(station)) {
      html.element(
          "p", warning.message(), "class", warning.level().name().toLowerCase(Locale.ROOT));
    }
    for (int i = 0; i < shown.size(); i++) {
      Chart chart = shown.get(i);
      if (i > 0) {
        html.open("details").element("summary", chart.heading().title());
      }
      double grain = stations.size() <= MOST_FINE ? 1 : 2;
      String svg =
          new SvgCanvas(grain, Map.of()).render(chart, chart.width(), chart.height(), View.PLAIN);
      html.open(
          "figure", "data-name", SvgFiles.stem(chart, station) + ".svg", "data-svg", packed(svg));
      html.element("div", "", "style", "aspect-ratio:" + chart.width() + "/" + chart.height())
          .close("figure");
      if (i > 0) {
        html.close("details");
      }
    }
    html.add(events(station)).close("details");
  }

  /** A catalogue can leave dozens of rejected steps, which the table of all events has. */
  private Html events(String station) {
    List<EventEstimate> rows =
        index.events(station).stream()
            .filter(row -> row.event().status() != Event.Status.REJECTED)
            .toList();
    Sheet<EventEstimate> sheet =
        EventTables.EVENTS
            .sheet(rows)
            .titled(station + ": " + Numbers.count(rows.size(), "event"))
            .without(column -> column.kind() == Column.Kind.STATION)
            .compact(" ± ");
    return new HtmlTable<>(sheet, Map.of()).folded();
  }

  private static String packed(String svg) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(bytes, 8192)) {
      gzip.write(svg.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }
}
