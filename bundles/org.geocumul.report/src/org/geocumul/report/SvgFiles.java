package org.geocumul.report;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.geocumul.chart.Chart;
import org.geocumul.chart.View;

/** The SVG files of a report, under names that every file system accepts and tells apart. */
final class SvgFiles {
  /** Half a pixel is finer than a printed page shows. */
  static final double GRAIN = 0.5;

  private static final int LONGEST_STEM = 60;

  private final Map<String, String> files = new LinkedHashMap<>();
  private final Set<String> taken = new HashSet<>();

  /** Returns the file's name. {@code station} is empty for a chart of the network. */
  String add(Chart chart, String station) {
    String stem = stem(chart, station);
    String name = stem + ".svg";
    for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
      name = stem + "-" + copy + ".svg";
    }
    files.put(name, Report.svg(chart, chart.width(), chart.height(), View.PLAIN));
    return name;
  }

  /** The id comes first, so that no station makes a hidden file or a device's name. */
  static String stem(Chart chart, String station) {
    String stem =
        chart.heading().id()
            + (station.isEmpty() ? "" : "-" + station.replaceAll("[^A-Za-z0-9_-]", "_"));
    return stem.substring(0, Math.min(LONGEST_STEM, stem.length()));
  }

  Map<String, String> byName() {
    return files;
  }
}
