package org.geocumul.chart.map;

import java.util.ArrayList;
import java.util.List;
import org.geocumul.chart.Box;
import org.geocumul.chart.Canvas;
import org.geocumul.chart.Colour;
import org.geocumul.chart.Pen;
import org.geocumul.chart.TextStyle;
import org.geocumul.chart.plot.ChartNumbers;
import org.geocumul.chart.plot.Key;
import org.geocumul.chart.plot.Painter;
import org.geocumul.chart.plot.Texts;

/**
 * Vertical motions as discs: vermilion for uplift, blue for subsidence, small if within the noise.
 */
final class Discs implements Symbols {
  private static final double SIGMAS_95 = 1.96;
  private static final int SHADES = 20;
  private static final double SHADE_WIDTH = 10;
  private static final TextStyle TICK = TextStyle.of(11, TextStyle.Anchor.MIDDLE);
  private static final TextStyle TEXT = TextStyle.of(11, TextStyle.Anchor.START);

  private final Quantity quantity;
  private final Key absent;
  private final boolean hasSigmas;
  private final double fullScale;
  private final double radius;
  private final List<Key> keys = new ArrayList<>();

  Discs(List<MappedStation> sites) {
    quantity = sites.get(0).quantity();
    absent = new Key("No vertical " + quantity.noun(), Key.Symbol.CROSS, Colour.GREY);
    hasSigmas = sites.stream().anyMatch(site -> !Double.isNaN(site.sigma().up()));
    double large =
        ChartNumbers.quantile(sites.stream().mapToDouble(site -> Math.abs(site.value().up())), 0.9);
    fullScale = ChartNumbers.roundUp(Math.max(0.1, large));
    radius = sites.size() <= 40 ? 8 : sites.size() <= 500 ? 5 : 3.8;
    if (sites.stream().anyMatch(MappedStation::suspect)) {
      keys.add(new Key("Suspect station", Key.Symbol.DIAMOND, Colour.GREY));
    }
    if (sites.stream().anyMatch(site -> Double.isNaN(site.value().up()))) {
      keys.add(absent);
    }
  }

  @Override
  public double margin() {
    return radius > 5 ? 60 : 24;
  }

  @Override
  public List<Key> keys() {
    return keys;
  }

  @Override
  public String label(MappedStation site) {
    String up = ChartNumbers.signed(site.value().up(), fullScale < 1 ? 2 : 1);
    return (site.station().id() + " " + up).strip();
  }

  @Override
  public List<Box> paint(Painter painter, MappedStation site, Spot spot) {
    double up = site.value().up();
    if (Double.isNaN(up)) {
      absent.paint(painter, spot.x(), spot.y(), 3);
      return List.of(spot.around(3));
    }
    double size =
        !hasSigmas || Math.abs(up) > SIGMAS_95 * site.sigma().up() ? radius : 0.55 * radius;
    Key.Symbol shape = site.suspect() ? Key.Symbol.DIAMOND : Key.Symbol.DOT;
    new Key("", shape, Colour.INK).paint(painter, spot.x(), spot.y(), size + 0.6);
    new Key("", shape, colour(up)).paint(painter, spot.x(), spot.y(), size);
    return List.of(spot.around(size));
  }

  @Override
  public void paintScale(Painter painter) {
    Box bar = new Box(painter.box().left() + 16, painter.box().top() + 3, SHADES * SHADE_WIDTH, 10);
    for (int i = 0; i < SHADES; i++) {
      Box shade =
          new Box(
              bar.left() + i * SHADE_WIDTH, bar.top(), bar.width() - i * SHADE_WIDTH, bar.height());
      painter.fill(colour(fullScale * ((2.0 * i + 1) / SHADES - 1)), shade.corners());
    }
    painter.outline(Pen.solid(Colour.INK, 0.6), bar.corners());
    Canvas canvas = painter.canvas();
    canvas.text("≤ " + ChartNumbers.brief(-fullScale), bar.left(), bar.bottom() + 9, TICK);
    canvas.text("0", bar.centreX(), bar.bottom() + 9, TICK);
    canvas.text("≥ " + ChartNumbers.brief(fullScale), bar.right(), bar.bottom() + 9, TICK);
    String text =
        quantity.unit
            + ", up positive."
            + (hasSigmas ? " Small symbols do not differ from zero at 95%." : "");
    double room = painter.box().right() - bar.right() - 8;
    Texts.paint(canvas, text, bar.right() + 8, bar.centreY(), TEXT, room);
  }

  private Colour colour(double up) {
    return (up > 0 ? Colour.VERMILION : Colour.BLUE)
        .paler(1 - Math.min(1, Math.abs(up) / fullScale));
  }
}
