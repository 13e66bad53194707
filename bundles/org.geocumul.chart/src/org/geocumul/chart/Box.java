package org.geocumul.chart;

/** A rectangle. */
public record Box(double left, double top, double width, double height) {
  public double right() {
    return left + width;
  }

  public double bottom() {
    return top + height;
  }

  public double centreX() {
    return left + width / 2;
  }

  public double centreY() {
    return top + height / 2;
  }

  public boolean contains(double x, double y) {
    return x >= left && x <= right() && y >= top && y <= bottom();
  }

  public boolean contains(Box other) {
    return contains(other.left, other.top) && contains(other.right(), other.bottom());
  }

  public boolean overlaps(Box other) {
    return left < other.right()
        && other.left < right()
        && top < other.bottom()
        && other.top < bottom();
  }

  public Box grown(double margin) {
    return new Box(left - margin, top - margin, width + 2 * margin, height + 2 * margin);
  }

  /** Clockwise from the top left, as x, y pairs. */
  public double[] corners() {
    return new double[] {left, top, right(), top, right(), bottom(), left, bottom()};
  }
}
