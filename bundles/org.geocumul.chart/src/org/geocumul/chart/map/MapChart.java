package org.geocumul.chart.map;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.geocumul.api.Station;
import org.geocumul.chart.Box;
import org.geocumul.chart.Canvas;
import org.geocumul.chart.Chart;
import org.geocumul.chart.Colour;
import org.geocumul.chart.Drawing;
import org.geocumul.chart.Heading;
import org.geocumul.chart.Pen;
import org.geocumul.chart.TextStyle;
import org.geocumul.chart.View;
import org.geocumul.chart.Zoom;
import org.geocumul.chart.plot.Key;
import org.geocumul.chart.plot.Legend;
import org.geocumul.chart.plot.Painter;
import org.geocumul.chart.plot.Texts;

/** Symbols at stations, over coastlines and a graticule. */
final class MapChart implements Chart {

  private static final double LEFT = 62;
  private static final double RIGHT = 18;
  private static final double BELOW = 56;
  private static final int MOST_NAMED = 90;
  private static final TextStyle CREDIT = TextStyle.of(9, TextStyle.Anchor.END).in(Colour.GREY);

  private static final Key EPICENTRE = new Key("Epicentre", Key.Symbol.STAR, Colour.ORANGE);
  private static final double STAR_RADIUS = 6;

  private final Heading heading;
  private final Optional<Station> epicentre;
  private final List<MappedStation> sites;
  private final List<Station> stations;
  private final Symbols symbols;
  private final Projection projection;

  MapChart(Heading heading, List<MappedStation> sites, Symbols symbols) {
    this(heading, sites, symbols, Optional.empty());
  }

  MapChart(
      Heading heading, List<MappedStation> sites, Symbols symbols, Optional<Station> epicentre) {
    this.epicentre = epicentre;
    this.heading = heading;
    this.sites = sites;
    this.symbols = symbols;
    stations =
        Stream.concat(sites.stream().map(MappedStation::station), epicentre.stream()).toList();
    projection = Projection.of(stations);
  }

  @Override
  public Heading heading() {
    boolean farSouth =
        stations.stream()
            .anyMatch(station -> station.latitudeDeg() < Coastlines.SOUTHERN_LIMIT_DEG + 10);
    String coasts =
        "Coastlines from Natural Earth (public domain)"
            + (farSouth ? "; there are none south of 60°S." : ".");
    String credit = Coastlines.SHORES.isEmpty() ? "This installation has no coastlines." : coasts;
    String caption = heading.caption() + " " + projection.name() + ". " + credit;
    return new Heading(heading.id(), heading.title(), caption.strip());
  }

  /** Follows the network's shape. */
  @Override
  public int height() {
    Viewport square = Viewport.fitting(projection, stations, new Box(0, 0, 760, 760), 0, Zoom.NONE);
    DoubleSummaryStatistics ys =
        stations.stream().mapToDouble(station -> square.spot(station).y()).summaryStatistics();
    double most = sites.size() > MOST_NAMED ? 960 : 720;
    return (int)
        Math.max(480, Math.min(most, ys.getMax() - ys.getMin() + 2 * symbols.margin() + 80));
  }

  @Override
  public Drawing draw(Canvas canvas, double width, double height, View view) {
    Texts.startChart(canvas, heading.title(), width, height);
    List<Key> keys = new ArrayList<>(symbols.keys());
    epicentre.ifPresent(place -> keys.add(EPICENTRE));
    double top = Legend.paint(canvas, keys, Texts.TITLE_HEIGHT, width, height) + 4;
    Box box = new Box(LEFT, top, width - LEFT - RIGHT, height - top - BELOW);
    Drawing drawing = new Drawing(view.zoom());
    if (box.width() < 20 || box.height() < 20) {
      return drawing;
    }
    drawing.addArea(box, null);
    Viewport viewport = Viewport.fitting(projection, stations, box, symbols.margin(), view.zoom());
    Painter painter = new Painter(canvas, box);
    Graticule graticule = new Graticule(viewport);
    canvas.clip(box);
    Land.paint(painter, viewport);
    graticule.paintLines(painter);
    canvas.unclip();
    List<Box> degrees = graticule.paintNames(canvas, new Box(0, 0, width, height));
    canvas.clip(box);
    paintSites(painter, viewport, view, drawing, degrees);
    canvas.unclip();
    painter.outline(Pen.solid(Colour.INK, 0.8), box.corners());

    symbols.paintScale(new Painter(canvas, new Box(LEFT, box.bottom() + 22, box.width(), 30)));
    if (width >= 700 && !Coastlines.SHORES.isEmpty()) {
      canvas.text("Made with Natural Earth", box.right(), height - 8, CREDIT);
    }
    return drawing;
  }

  /** Returns the place that it covers. */
  private static Box paintStar(Painter painter, Spot spot) {
    new Key("", EPICENTRE.symbol(), Colour.INK)
        .paint(painter, spot.x(), spot.y(), STAR_RADIUS + 1.4);
    EPICENTRE.paint(painter, spot.x(), spot.y(), STAR_RADIUS);
    return spot.around(1.6 * STAR_RADIUS);
  }

  private void paintSites(
      Painter painter, Viewport viewport, View view, Drawing drawing, List<Box> degrees) {
    sites.forEach(site -> symbols.paintBeneath(painter, site, viewport.spot(site.station())));
    List<Box> obstacles = new ArrayList<>(degrees);
    // A station under the star has the largest displacement, and would have no room for its name.
    epicentre
        .map(place -> paintStar(painter, viewport.spot(place)))
        .filter(
            star ->
                sites.stream()
                    .noneMatch(site -> star.overlaps(viewport.spot(site.station()).around(3))))
        .ifPresent(obstacles::add);
    Map<MappedStation, Box> inSight = new LinkedHashMap<>();
    for (MappedStation site : sites) {
      Spot spot = viewport.spot(site.station());
      String description = site.description();
      painter.canvas().beginStation(site.station().id(), description);
      List<Box> covered = symbols.paint(painter, site, spot);
      painter.canvas().endStation();
      obstacles.addAll(covered);
      if (painter.box().contains(spot.x(), spot.y())) {
        inSight.put(site, covered.get(0));
        drawing.addHit(new Drawing.Hit(site.station().id(), description, spot.around(0)));
      }
    }
    StationLabels names = new StationLabels(painter, obstacles);
    inSight.forEach(
        (site, symbol) -> {
          if (view.selected().contains(site.station().id())) {
            painter.dots(Colour.BLACK, symbol.width() / 2 + 5, symbol.centreX(), symbol.centreY());
            painter.dots(Colour.YELLOW, symbol.width() / 2 + 4, symbol.centreX(), symbol.centreY());
            symbols.paint(painter, site, viewport.spot(site.station()));
            names.writeOnTop(symbols.label(site), symbol.grown(5));
          }
        });
    inSight.forEach(
        (site, symbol) -> {
          if (inSight.size() <= MOST_NAMED && !view.selected().contains(site.station().id())) {
            names.writeIfClear(symbols.label(site), symbol);
          }
        });
  }
}
