package org.geocumul.chart.plot;

import org.geocumul.chart.Box;
import org.geocumul.chart.Drawing;
import org.geocumul.chart.View;

/** A panel while it is being drawn. */
public record Frame(Painter painter, Scale horizontal, Scale vertical, View view, Drawing drawing) {
  public Box box() {
    return painter.box();
  }

  public double x(double value) {
    return horizontal.pixel(value);
  }

  public double y(double value) {
    return vertical.pixel(value);
  }

  public boolean isSelected(String station) {
    return view.selected().contains(station);
  }

  /** Paints something that the user can pick, if it is in sight. */
  public void station(Drawing.Hit hit, Runnable paint) {
    if (box().overlaps(hit.box().grown(0.01))) {
      drawing.addHit(hit);
      painter.canvas().beginStation(hit.station(), hit.description());
      paint.run();
      painter.canvas().endStation();
    }
  }

  double[] pixels(Xy data) {
    double[] points = new double[2 * data.size()];
    for (int row = 0; row < data.size(); row++) {
      points[2 * row] = x(data.x(row));
      points[2 * row + 1] = y(data.y(row));
    }
    return points;
  }
}
