package org.geocumul.chart;

/**
 * What a toolkit gives a chart to paint on. Points come as x, y pairs in one array; they are finite
 * and near the visible area. The chart paints its own background.
 */
public interface Canvas {
  void line(double[] points, Pen pen);

  /** Fills a polygon, without an outline. */
  void fill(double[] points, Colour colour);

  /** Filled circles. */
  void dots(double[] centres, double radius, Colour colour);

  /** {@code y} is the middle of the line of text, not its baseline. */
  void text(String text, double x, double y, TextStyle style);

  /** Confines what follows until {@link #unclip}. Clips do not nest. */
  void clip(Box box);

  void unclip();

  /** What follows until {@link #endStation} stands for a station: a document can link it. */
  default void beginStation(String station, String description) {}

  default void endStation() {}

  /** The side of the cells within which dense data may be drawn as one. */
  default double grain() {
    return 1;
  }

  /** Errs on the wide side of Helvetica's metrics, so that layout needs no installed font. */
  default double textWidth(String text, TextStyle style) {
    double ems = text.codePoints().mapToDouble(Canvas::glyphEms).sum();
    return ems * style.size() * (style.bold() ? 1.08 : 1);
  }

  private static double glyphEms(int codePoint) {
    if (" .,:;!|'iljtfrI()[]/-°".indexOf(codePoint) >= 0) {
      return 0.36;
    }
    if ("mwMW%@".indexOf(codePoint) >= 0 || codePoint >= 0x2E80) {
      return 1;
    }
    return Character.isUpperCase(codePoint) ? 0.76 : 0.6;
  }
}
