package org.geocumul.chart.map;

import java.util.ArrayList;
import java.util.List;
import org.geocumul.chart.Box;
import org.geocumul.chart.Colour;
import org.geocumul.chart.Pen;
import org.geocumul.chart.TextStyle;
import org.geocumul.chart.plot.ChartNumbers;
import org.geocumul.chart.plot.Key;
import org.geocumul.chart.plot.Painter;
import org.geocumul.chart.plot.Texts;

/**
 * Horizontal motions as arrows, with their 95% error ellipses at the tips. What the map cannot hold
 * is drawn smaller and dashed: clipped, the worst stations would look slow and exact.
 */
final class Arrows implements Symbols {
  /** √χ² at 95% with two degrees of freedom. */
  private static final double SIGMAS_95 = Math.sqrt(-2 * Math.log(0.05));

  private static final int ELLIPSE_VERTICES = 48;
  private static final double SMALLEST_ELLIPSE = 2;
  private static final double CUT_INSET = 4;
  private static final TextStyle TEXT = TextStyle.of(11, TextStyle.Anchor.START);
  private static final Pen ELLIPSE = Pen.solid(new Colour(0x555555), 0.7);
  private static final Pen SHRUNK_ELLIPSE = Pen.dashed(ELLIPSE.colour(), ELLIPSE.width());

  private final Quantity quantity;
  private final boolean hasEllipses;
  private final double typicalPixels;
  private final double pixelsPerUnit;
  private final double enlargement;
  private final List<Key> keys = new ArrayList<>();

  Arrows(List<MappedStation> sites) {
    quantity = sites.get(0).quantity();
    hasEllipses = sites.stream().anyMatch(site -> !Double.isNaN(largerSigma(site)));
    typicalPixels = sites.size() <= 40 ? 64 : sites.size() <= 200 ? 44 : 28;
    double sigma = ChartNumbers.quantile(sites.stream().mapToDouble(Arrows::largerSigma), 0.5);
    double ellipse = sigma > 0 ? SIGMAS_95 * sigma : 0;
    // A quantile, so that one station beside an earthquake does not shrink all the others.
    double share = quantity == Quantity.VELOCITY ? 0.85 : 0.7;
    double typical =
        Math.max(
            ellipse,
            ChartNumbers.quantile(sites.stream().mapToDouble(MappedStation::horizontal), share));
    pixelsPerUnit = typicalPixels / Math.max(0.01, typical);
    double pixels = ellipse * pixelsPerUnit;
    double wanted = Math.max(SMALLEST_ELLIPSE, typicalPixels / 16);
    enlargement = pixels > 0 && pixels < wanted / 2 ? ChartNumbers.roundUp(wanted / pixels) : 1;
    if (sites.stream().anyMatch(MappedStation::suspect)) {
      keys.add(Key.line(quantity.title, Colour.BLUE));
      keys.add(Key.line("Suspect station", Colour.VERMILION));
    }
    if (sites.stream().anyMatch(site -> Double.isNaN(site.horizontal()))) {
      keys.add(Key.dot("No horizontal " + quantity.noun(), Colour.GREY));
    }
    if (sites.stream().anyMatch(site -> ellipseShare(site) < 1)) {
      keys.add(Key.dashes("Ellipse larger than drawn", ELLIPSE.colour()));
    }
  }

  String caption() {
    return (hasEllipses ? "Arrows with 95% error ellipses" : "Arrows without error ellipses")
        + (enlargement > 1
            ? ", the ellipses enlarged " + ChartNumbers.brief(enlargement) + " times to be visible."
            : ".")
        + " An arrow that would leave the map is dashed, with its "
        + quantity.magnitude
        + " beside it.";
  }

  @Override
  public double margin() {
    return typicalPixels + 20;
  }

  @Override
  public List<Key> keys() {
    return keys;
  }

  /** Displacements span decades, so the arrows of most would say nothing. */
  @Override
  public String label(MappedStation site) {
    return (site.station().id() + " " + (quantity == Quantity.DISPLACEMENT ? size(site) : ""))
        .strip();
  }

  @Override
  public void paintBeneath(Painter painter, MappedStation site, Spot spot) {
    double share = ellipseShare(site);
    double scale = share * SIGMAS_95 * pixelsPerUnit * enlargement;
    painter.line(
        share < 1 ? SHRUNK_ELLIPSE : ELLIPSE,
        ellipse(
            tip(site, spot, 1),
            scale * site.sigma().east(),
            scale * site.sigma().north(),
            site.eastNorthCorrelation()));
  }

  @Override
  public List<Box> paint(Painter painter, MappedStation site, Spot spot) {
    if (Double.isNaN(site.horizontal())) {
      painter.dots(Colour.GREY, 2.5, spot.x(), spot.y());
      return List.of(spot.around(3));
    }
    Colour colour = site.suspect() ? Colour.VERMILION : Colour.BLUE;
    double share = arrowShare(painter.box(), spot, tip(site, spot, 1));
    Spot tip = tip(site, spot, share);
    arrow(painter, spot, tip, colour, share < 1);
    painter.dots(colour, typicalPixels > 40 ? 2.6 : 1.7, spot.x(), spot.y());
    List<Box> covered = new ArrayList<>();
    for (int i = 0; i <= 8; i++) {
      covered.add(tip(site, spot, share * i / 8).around(3));
    }
    if (share < 1) {
      covered.add(writeSize(painter, site, tip, colour));
    }
    return covered;
  }

  @Override
  public void paintScale(Painter painter) {
    double units = ChartNumbers.roundUp(0.6 * typicalPixels / pixelsPerUnit);
    Spot tail = new Spot(painter.box().left(), painter.box().centreY(), 0);
    Spot tip = tail.moved(units * pixelsPerUnit, 0);
    arrow(painter, tail, tip, Colour.BLUE, false);
    String length = ChartNumbers.brief(units) + " " + quantity.unit;
    painter.canvas().text(length, tip.x() + 6, tip.y(), TEXT);
    if (!hasEllipses) {
      return;
    }
    double radiusInUnits = ChartNumbers.roundUp(4.5 / pixelsPerUnit / enlargement);
    double radius = radiusInUnits * pixelsPerUnit * enlargement;
    Spot centre = tip.moved(painter.canvas().textWidth(length, TEXT) + 30 + radius, 0);
    painter.line(ELLIPSE, ellipse(centre, radius, radius, 0));
    String text =
        "95% ellipse of radius "
            + ChartNumbers.brief(radiusInUnits)
            + " "
            + quantity.unit
            + (enlargement > 1 ? " (enlarged ×" + ChartNumbers.brief(enlargement) + ")" : "");
    double left = centre.x() + radius + 6;
    Texts.paint(painter.canvas(), text, left, tip.y(), TEXT, painter.box().right() - left);
  }

  /** The end of a share of the station's arrow. */
  private Spot tip(MappedStation site, Spot spot, double share) {
    return spot.moved(
        share * pixelsPerUnit * site.value().east(), share * pixelsPerUnit * site.value().north());
  }

  /** The share of its true size at which an ellipse is still seen to belong to its arrow. */
  private double ellipseShare(MappedStation site) {
    double pixels = SIGMAS_95 * pixelsPerUnit * enlargement * largerSigma(site);
    return pixels > 2 * typicalPixels ? 2 * typicalPixels / pixels : 1;
  }

  private static String size(MappedStation site) {
    double size = site.horizontal();
    return site.quantity() == Quantity.VELOCITY
        ? ChartNumbers.brief(size)
        : ChartNumbers.fixed(size, size < 10 ? 1 : 0);
  }

  private static double largerSigma(MappedStation site) {
    return Math.max(site.sigma().east(), site.sigma().north());
  }

  /** The share of an arrow that ends just within the map; all of it if it starts out of sight. */
  private static double arrowShare(Box map, Spot tail, Spot tip) {
    Box inner = map.grown(-CUT_INSET);
    if (map.contains(tip.x(), tip.y()) || !inner.contains(tail.x(), tail.y())) {
      return 1;
    }
    return Math.min(
        shareWithin(tail.x(), tip.x(), inner.left(), inner.right()),
        shareWithin(tail.y(), tip.y(), inner.top(), inner.bottom()));
  }

  private static double shareWithin(double from, double to, double low, double high) {
    return to < low || to > high ? ((to < low ? low : high) - from) / (to - from) : 1;
  }

  /** Beside the tip, on the side of the map's centre. Returns the place that it covers. */
  private static Box writeSize(Painter painter, MappedStation site, Spot tip, Colour colour) {
    String text = size(site) + " " + site.quantity().unit;
    double width = painter.canvas().textWidth(text, TEXT);
    Box place =
        new Box(
            tip.x() < painter.box().centreX() ? tip.x() + 8 : tip.x() - 8 - width,
            tip.y() < painter.box().centreY() ? tip.y() + 4 : tip.y() - 16,
            width,
            12);
    painter.fill(Colour.WHITE, place.corners());
    painter.canvas().text(text, place.left(), place.centreY(), TEXT.in(colour));
    return place;
  }

  /** The unit circle through the Cholesky factor of the covariance. */
  private static double[] ellipse(Spot centre, double east, double north, double correlation) {
    double rest = Math.sqrt(Math.max(0, 1 - correlation * correlation));
    double[] points = new double[2 * ELLIPSE_VERTICES + 2];
    for (int i = 0; i <= ELLIPSE_VERTICES; i++) {
      double angle = 2 * Math.PI * i / ELLIPSE_VERTICES;
      Spot vertex =
          centre.moved(
              east * Math.cos(angle),
              north * (correlation * Math.cos(angle) + rest * Math.sin(angle)));
      points[2 * i] = vertex.x();
      points[2 * i + 1] = vertex.y();
    }
    return points;
  }

  private void arrow(Painter painter, Spot tail, Spot tip, Colour colour, boolean cut) {
    double length = Math.hypot(tip.x() - tail.x(), tip.y() - tail.y());
    double head = Math.min(0.6 * length, 3 + typicalPixels / 12);
    Spot end = new Spot(tip.x(), tip.y(), Math.atan2(tail.y() - tip.y(), tip.x() - tail.x()));
    Spot neck = end.moved(-0.8 * head, 0);
    Spot left = end.moved(-head, 0.36 * head);
    Spot right = end.moved(-head, -0.36 * head);
    Pen pen = new Pen(colour, typicalPixels > 40 ? 1.4 : 0.9, cut);
    painter.line(pen, tail.x(), tail.y(), neck.x(), neck.y());
    painter.fill(colour, tip.x(), tip.y(), left.x(), left.y(), right.x(), right.y());
  }
}
