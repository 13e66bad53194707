package org.geocumul.chart.plot;

import java.util.DoubleSummaryStatistics;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.geocumul.chart.Box;
import org.geocumul.chart.Drawing;

/**
 * Something drawn in a panel.
 *
 * @param extent the points that the axes must reach; a NaN leaves that axis free
 */
public record Mark(Key key, Xy extent, Consumer<Frame> paint) {
  /** A cloud of dots, smaller the more there are in sight. */
  public static Mark cloud(Key key, Xy data) {
    return new Mark(
        key,
        data,
        frame -> {
          double[] points = frame.pixels(data);
          int inSight = 0;
          for (int i = 0; i < points.length; i += 2) {
            inSight += frame.box().contains(points[i], points[i + 1]) ? 1 : 0;
          }
          double perPixel = inSight / frame.box().width();
          double radius = perPixel > 2 ? 0.8 : perPixel > 0.5 ? 1.2 : perPixel > 0.1 ? 1.7 : 2.5;
          double covering = 0.6 * frame.painter().canvas().grain();
          frame.painter().dots(key.colour(), Math.max(radius, covering), points);
        });
  }

  public static Mark symbols(Key key, Xy data, double radius) {
    return new Mark(
        key,
        data,
        frame -> {
          for (int row = 0; row < data.size(); row++) {
            key.paint(frame.painter(), frame.x(data.x(row)), frame.y(data.y(row)), radius);
          }
        });
  }

  /** Symbols along an axis of stations, each of which can be pointed at and selected. */
  public static Mark stations(
      Key key, Xy data, IntFunction<String> station, IntFunction<String> description) {
    return new Mark(
        key,
        data,
        frame -> {
          double radius = frame.x(1) - frame.x(0) > 12 ? 3.6 : 1.8;
          for (int row = 0; row < data.size(); row++) {
            Box place = new Box(frame.x(data.x(row)), frame.y(data.y(row)), 0, 0);
            double size = frame.isSelected(station.apply(row)) ? radius + 2.5 : radius;
            frame.station(
                new Drawing.Hit(station.apply(row), description.apply(row), place),
                () -> key.paint(frame.painter(), place.left(), place.top(), size));
          }
        });
  }

  /**
   * Symbols for which the y axis grows only if they lie near the other points. One beyond it is an
   * arrowhead at the edge.
   */
  public static Mark strays(Key key, Xy data, Xy others) {
    return strays(key, data, others, 1, 2.4);
  }

  /** Near means within {@code reach} times the other points' range of their middle. */
  public static Mark strays(Key key, Xy data, Xy others, double reach, double radius) {
    DoubleSummaryStatistics range =
        IntStream.range(0, others.size())
            .mapToDouble(others::y)
            .filter(Double::isFinite)
            .summaryStatistics();
    double middle = (range.getMin() + range.getMax()) / 2;
    double near = reach * (range.getMax() - range.getMin());
    return new Mark(
        data.size() == 0 ? Key.NONE : key,
        Xy.of(
            data.size(),
            data::x,
            row -> Math.abs(data.y(row) - middle) < near ? data.y(row) : Double.NaN),
        frame -> {
          for (int row = 0; row < data.size(); row++) {
            double x = frame.x(data.x(row));
            double y = frame.y(data.y(row));
            double edge = Math.max(frame.box().top(), Math.min(frame.box().bottom(), y));
            double base = edge + 6 * Math.signum(edge - y);
            if (edge == y) {
              key.paint(frame.painter(), x, y, radius);
            } else {
              frame.painter().fill(key.colour(), x, edge, x - 3, base, x + 3, base);
            }
          }
        });
  }

  public static Mark curve(Key key, Xy data, double width) {
    return new Mark(key, data, frame -> frame.painter().line(key.pen(width), frame.pixels(data)));
  }

  /** The area between two curves with the same x. */
  public static Mark band(Key key, Xy low, Xy high) {
    return new Mark(
        key,
        low.plus(high),
        frame -> {
          int start = 0;
          for (int end = 0; end <= low.size(); end++) {
            if (end == low.size() || !Double.isFinite(low.y(end) + high.y(end))) {
              int first = start;
              int last = end - 1;
              Xy out = Xy.of(end - start, i -> low.x(first + i), i -> low.y(first + i));
              Xy back = Xy.of(end - start, i -> high.x(last - i), i -> high.y(last - i));
              frame.painter().fill(key.colour(), frame.pixels(out.plus(back)));
              start = end + 1;
            }
          }
        });
  }

  /** A straight line from each point of one set to the same point of the other. */
  public static Mark whiskers(Key key, Xy from, Xy to) {
    return new Mark(
        key,
        from.plus(to),
        frame -> {
          for (int i = 0; i < from.size(); i++) {
            double x = frame.x(from.x(i));
            double y = frame.y(from.y(i));
            frame.painter().line(key.pen(1.2), x, y, frame.x(to.x(i)), frame.y(to.y(i)));
          }
        });
  }

  public static Mark rectangle(Key key, double x1, double y1, double x2, double y2) {
    Xy corners = Xy.of(4, i -> i == 0 || i == 3 ? x1 : x2, i -> i < 2 ? y1 : y2);
    return new Mark(
        key, corners, frame -> frame.painter().fill(key.colour(), frame.pixels(corners)));
  }

  /** The panel's whole height between two values of x, which may be infinite. */
  public static Mark stripe(Key key, double from, double to) {
    return new Mark(
        key,
        Xy.NONE,
        frame -> {
          Box box = frame.box();
          double left = Math.max(box.left(), frame.x(from));
          double right = Math.min(box.right(), frame.x(to));
          if (right >= left) {
            Box stripe = new Box(left, box.top(), Math.max(1, right - left), box.height());
            frame.painter().fill(key.colour(), stripe.corners());
          }
        });
  }

  public static Mark vertical(Key key, double x) {
    return new Mark(
        key,
        Xy.NONE,
        frame -> {
          Box box = frame.box();
          frame.painter().line(key.pen(1.1), frame.x(x), box.top(), frame.x(x), box.bottom());
        });
  }

  /** A symbol just within the panel's upper or lower edge. */
  public static Mark atEdge(Key key, double x, boolean upper) {
    return new Mark(
        key,
        Xy.NONE,
        frame -> {
          double y = upper ? frame.box().top() + 5 : frame.box().bottom() - 5;
          key.paint(frame.painter(), frame.x(x), y, 3.2);
        });
  }

  /** A reference level, which the axis always reaches. */
  public static Mark horizontal(Key key, double y) {
    return new Mark(
        key,
        Xy.point(Double.NaN, y),
        frame -> {
          Box box = frame.box();
          frame.painter().line(key.pen(0.9), box.left(), frame.y(y), box.right(), frame.y(y));
        });
  }

  /** Draws nothing, but makes the axes reach a point. */
  public static Mark reach(double x, double y) {
    return new Mark(Key.NONE, Xy.point(x, y), frame -> {});
  }
}
