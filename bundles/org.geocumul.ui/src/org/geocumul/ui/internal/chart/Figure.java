package org.geocumul.ui.internal.chart;

import java.io.ByteArrayOutputStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Display;
import org.geocumul.chart.Chart;
import org.geocumul.chart.View;
import org.geocumul.report.Report;

/** A chart as the user has zoomed it, ready to be saved. */
public record Figure(String name, Chart chart, View view) {
  private static final int PNG_SCALE = 2;

  public String svg() {
    return Report.svg(chart, chart.width(), chart.height(), view);
  }

  /** At twice the chart's size, for print. */
  public byte[] png(Display display) {
    Image image = new Image(display, PNG_SCALE * chart.width(), PNG_SCALE * chart.height());
    try {
      paint(image);
      ImageLoader encoder = new ImageLoader();
      encoder.data = new ImageData[] {image.getImageData()};
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      encoder.save(bytes, SWT.IMAGE_PNG);
      return bytes.toByteArray();
    } finally {
      image.dispose();
    }
  }

  private void paint(Image image) {
    GC gc = new GC(image);
    try (GcCanvas canvas = new GcCanvas(gc, PNG_SCALE)) {
      chart.draw(canvas, chart.width(), chart.height(), view);
    } finally {
      gc.dispose();
    }
  }
}
