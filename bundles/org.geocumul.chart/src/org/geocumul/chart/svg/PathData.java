package org.geocumul.chart.svg;

/** An SVG path in relative steps, which compress well. Rounding to 0.1 pixel does not add up. */
final class PathData {
  private final StringBuilder text = new StringBuilder();
  private long penX;
  private long penY;

  static String number(double value) {
    return append(new StringBuilder(), tenths(value)).toString();
  }

  void moveTo(double x, double y) {
    step('m', tenths(x), tenths(y));
  }

  void lineTo(double x, double y) {
    long toX = tenths(x);
    long toY = tenths(y);
    if (toX == penX) {
      append(text.append('v'), toY - penY);
      penY = toY;
    } else if (toY == penY) {
      append(text.append('h'), toX - penX);
      penX = toX;
    } else {
      step('l', toX, toY);
    }
  }

  void add(double[] points) {
    moveTo(points[0], points[1]);
    for (int i = 2; i < points.length; i += 2) {
      lineTo(points[i], points[i + 1]);
    }
  }

  @Override
  public String toString() {
    return text.toString();
  }

  private void step(char command, long x, long y) {
    append(append(text.append(command), x - penX).append(' '), y - penY);
    penX = x;
    penY = y;
  }

  private static long tenths(double value) {
    return Math.round(10 * value);
  }

  private static StringBuilder append(StringBuilder text, long tenths) {
    if (tenths < 0) {
      text.append('-');
    }
    text.append(Math.abs(tenths) / 10);
    return tenths % 10 == 0 ? text : text.append('.').append(Math.abs(tenths) % 10);
  }
}
