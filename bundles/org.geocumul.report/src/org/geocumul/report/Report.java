package org.geocumul.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.geocumul.analysis.Result;
import org.geocumul.api.Progress;
import org.geocumul.chart.Chart;
import org.geocumul.chart.View;
import org.geocumul.chart.svg.SvgCanvas;

/** Turns a result into a page and SVG files. It needs no fonts, display or network. */
public final class Report {
  public static final String PAGE = "report.html";

  /** The folder of SVG files beside the page. */
  public static final String FIGURES = "charts";

  private Report() {}

  /** Writes {@link #PAGE} and {@link #FIGURES} into a folder that exists. */
  public static void write(Result result, Path folder, Progress progress) throws IOException {
    ReportPage page = new ReportPage(result);
    Files.writeString(folder.resolve(PAGE), page.render(progress));
    Path figures = Files.createDirectories(folder.resolve(FIGURES));
    for (Map.Entry<String, String> file : page.files().entrySet()) {
      progress.checkCancelled();
      Files.writeString(figures.resolve(file.getKey()), file.getValue());
    }
  }

  /** The page alone, which refers to no other file. */
  public static String html(Result result, Progress progress) {
    return new ReportPage(result).render(progress);
  }

  /** The text of an SVG file, to be saved in UTF-8. */
  public static String svg(Chart chart, double width, double height, View view) {
    return new SvgCanvas(SvgFiles.GRAIN, Map.of()).render(chart, width, height, view) + "\n";
  }
}
