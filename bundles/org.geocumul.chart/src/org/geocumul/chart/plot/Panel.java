package org.geocumul.chart.plot;

import java.util.List;

/** One pair of axes, with marks that are painted in order. */
public record Panel(String heading, Axis x, Axis y, List<Mark> marks) {
  public Panel {
    marks = List.copyOf(marks);
  }

  Interval extentX() {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (Mark mark : marks) {
      for (int row = 0; row < mark.extent().size(); row++) {
        double level = x.level(mark.extent().x(row));
        if (Double.isFinite(level)) {
          low = Math.min(low, level);
          high = Math.max(high, level);
        }
      }
    }
    return new Interval(low, high);
  }

  /** Of the points whose x is in sight, or of all if none is. */
  Interval extentY(Interval inSight) {
    Interval extent = extentYWithin(inSight);
    return extent.length() > 0 ? extent : extentYWithin(Interval.ALL);
  }

  private Interval extentYWithin(Interval inSight) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (Mark mark : marks) {
      for (int row = 0; row < mark.extent().size(); row++) {
        double along = x.level(mark.extent().x(row));
        double level = y.level(mark.extent().y(row));
        if (Double.isFinite(level) && !(along < inSight.low() || along > inSight.high())) {
          low = Math.min(low, level);
          high = Math.max(high, level);
        }
      }
    }
    return new Interval(low, high);
  }
}
