package org.geocumul.report.internal.map;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.geocumul.api.Component;
import org.geocumul.report.chart.Box;
import org.geocumul.report.chart.Colour;
import org.geocumul.report.chart.Pen;
import org.geocumul.report.chart.TextStyle;
import org.geocumul.report.internal.plot.Key;
import org.geocumul.report.internal.plot.Numbers;
import org.geocumul.report.internal.plot.Painter;
import org.geocumul.report.internal.plot.Texts;

/** Horizontal velocities as arrows, with their 95% error ellipses at the tips. */
final class Arrows implements Symbols {
  /** √χ² at 95% with two degrees of freedom. */
  private static final double SIGMAS_95 = Math.sqrt(-2 * Math.log(0.05));

  private static final int ELLIPSE_VERTICES = 48;
  private static final double SMALLEST_ELLIPSE = 2;
  private static final TextStyle TEXT = TextStyle.of(11, TextStyle.Anchor.START);
  private static final Pen ELLIPSE = Pen.solid(new Colour(0x555555), 0.7);

  private final double typicalPixels;
  private final double pixelsPerMmYr;
  private final double enlargement;
  private final List<Key> keys = new ArrayList<>();

  Arrows(List<Site> sites) {
    typicalPixels = sites.size() <= 40 ? 64 : sites.size() <= 200 ? 44 : 28;
    double sigma =
        Numbers.quantile(
            sites.stream()
                .mapToDouble(
                    site ->
                        Math.max(
                            site.sigmaMmPerYear(Component.EAST),
                            site.sigmaMmPerYear(Component.NORTH))),
            0.5);
    double ellipse = sigma > 0 ? SIGMAS_95 * sigma : 0;
    // A quantile, so that one station beside an earthquake does not shrink all the others.
    double typical =
        Math.max(ellipse, Numbers.quantile(sites.stream().mapToDouble(Site::speedMmPerYear), 0.85));
    pixelsPerMmYr = typicalPixels / Math.max(0.01, typical);
    double pixels = ellipse * pixelsPerMmYr;
    double wanted = Math.max(SMALLEST_ELLIPSE, typicalPixels / 16);
    enlargement = pixels > 0 && pixels < wanted / 2 ? Numbers.roundUp(wanted / pixels) : 1;
    if (sites.stream().anyMatch(Site::suspect)) {
      keys.add(Key.line("Velocity", Colour.BLUE));
      keys.add(Key.line("Suspect station", Colour.VERMILION));
    }
    if (sites.stream().anyMatch(site -> Double.isNaN(site.speedMmPerYear()))) {
      keys.add(Key.dot("No horizontal velocity", Colour.GREY));
    }
  }

  String caption() {
    return "Arrows with 95% error ellipses"
        + (enlargement > 1
            ? ", the ellipses enlarged " + Numbers.brief(enlargement) + " times to be visible."
            : ".");
  }

  @Override
  public double margin() {
    return typicalPixels + 20;
  }

  @Override
  public List<Key> keys() {
    return keys;
  }

  @Override
  public void paintBeneath(Painter painter, Site site, Spot spot) {
    double scale = SIGMAS_95 * pixelsPerMmYr * enlargement;
    painter.line(
        ELLIPSE,
        ellipse(
            tip(site, spot),
            scale * site.sigmaMmPerYear(Component.EAST),
            scale * site.sigmaMmPerYear(Component.NORTH),
            site.eastNorthCorrelation()));
  }

  @Override
  public List<Box> paint(Painter painter, Site site, Spot spot) {
    if (Double.isNaN(site.speedMmPerYear())) {
      painter.dots(Colour.GREY, 2.5, spot.x(), spot.y());
      return List.of(spot.around(3));
    }
    Colour colour = site.suspect() ? Colour.VERMILION : Colour.BLUE;
    Spot tip = tip(site, spot);
    arrow(painter, spot, tip, colour);
    painter.dots(colour, typicalPixels > 40 ? 2.6 : 1.7, spot.x(), spot.y());
    return IntStream.rangeClosed(0, 8)
        .mapToObj(
            i ->
                new Box(
                        spot.x() + (tip.x() - spot.x()) * i / 8,
                        spot.y() + (tip.y() - spot.y()) * i / 8,
                        0,
                        0)
                    .grown(3))
        .toList();
  }

  @Override
  public void paintScale(Painter painter) {
    double mmPerYear = Numbers.roundUp(0.6 * typicalPixels / pixelsPerMmYr);
    Spot tail = new Spot(painter.box().left(), painter.box().centreY(), 0);
    Spot tip = tail.moved(mmPerYear * pixelsPerMmYr, 0);
    arrow(painter, tail, tip, Colour.BLUE);
    String length = Numbers.brief(mmPerYear) + " mm/yr";
    painter.canvas().text(length, tip.x() + 6, tip.y(), TEXT);
    double radiusMmYr = Numbers.roundUp(4.5 / pixelsPerMmYr / enlargement);
    double radius = radiusMmYr * pixelsPerMmYr * enlargement;
    Spot centre = tip.moved(painter.canvas().textWidth(length, TEXT) + 30 + radius, 0);
    painter.line(ELLIPSE, ellipse(centre, radius, radius, 0));
    String text =
        "95% ellipse of radius "
            + Numbers.brief(radiusMmYr)
            + " mm/yr"
            + (enlargement > 1 ? " (enlarged ×" + Numbers.brief(enlargement) + ")" : "");
    double left = centre.x() + radius + 6;
    painter
        .canvas()
        .text(
            Texts.fitted(painter.canvas(), text, TEXT, painter.box().right() - left),
            left,
            tip.y(),
            TEXT);
  }

  private Spot tip(Site site, Spot spot) {
    return spot.moved(
        pixelsPerMmYr * site.mmPerYear(Component.EAST),
        pixelsPerMmYr * site.mmPerYear(Component.NORTH));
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

  private void arrow(Painter painter, Spot tail, Spot tip, Colour colour) {
    double length = Math.hypot(tip.x() - tail.x(), tip.y() - tail.y());
    double head = Math.min(0.6 * length, 3 + typicalPixels / 12);
    Spot end = new Spot(tip.x(), tip.y(), Math.atan2(tail.y() - tip.y(), tip.x() - tail.x()));
    Spot neck = end.moved(-0.8 * head, 0);
    Spot left = end.moved(-head, 0.36 * head);
    Spot right = end.moved(-head, -0.36 * head);
    painter.line(
        Pen.solid(colour, typicalPixels > 40 ? 1.4 : 0.9), tail.x(), tail.y(), neck.x(), neck.y());
    painter.fill(colour, tip.x(), tip.y(), left.x(), left.y(), right.x(), right.y());
  }
}
