package org.geocumul.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Where things lay when a chart was drawn: it turns the pointer's place into data and zooms. */
public final class Drawing {
  private static final double REACH = 12;

  /** A station's symbol, with a line of text about it. */
  public record Hit(String station, String description, Box box) {}

  private record Area(Box box, @Nullable DoubleUnaryOperator pixelToMjd) {}

  private final Zoom zoom;
  private final List<Area> areas = new ArrayList<>();
  private final List<Hit> hits = new ArrayList<>();

  public Drawing(Zoom zoom) {
    this.zoom = zoom;
  }

  /** For charts: records a panel, with its time axis if it has one. */
  public void addArea(Box box, @Nullable DoubleUnaryOperator pixelToMjd) {
    areas.add(new Area(box, pixelToMjd));
  }

  /** For charts: records a station's symbol. */
  public void addHit(Hit hit) {
    hits.add(hit);
  }

  public List<Box> areas() {
    return areas.stream().map(Area::box).toList();
  }

  public List<Hit> hits() {
    return List.copyOf(hits);
  }

  /** The nearest station within a few pixels. */
  public Optional<Hit> stationAt(double x, double y) {
    return hits.stream()
        .filter(hit -> distance(hit.box(), x, y) <= REACH)
        .min(Comparator.comparingDouble(hit -> distance(hit.box(), x, y)));
  }

  /** The epoch under the pointer, held within the axis; empty on a chart without a time axis. */
  public OptionalDouble mjdAt(double x, double y) {
    Area area = nearest(x, y).orElse(null);
    if (area == null || area.pixelToMjd() == null) {
      return OptionalDouble.empty();
    }
    double inside = Math.max(area.box().left(), Math.min(area.box().right(), x));
    return OptionalDouble.of(area.pixelToMjd().applyAsDouble(inside));
  }

  /** Magnified by a factor, with the point under the pointer held still. */
  public Zoom zoomed(double x, double y, double factor) {
    return nearest(x, y)
        .map(Area::box)
        .map(
            box ->
                zoom.about((x - box.left()) / box.width(), (y - box.top()) / box.height(), factor))
        .orElse(zoom);
  }

  /** After a drag by so many pixels since this drawing. */
  public Zoom panned(double dx, double dy) {
    if (areas.isEmpty()) {
      return zoom;
    }
    Box box = areas.get(0).box();
    return new Zoom(
        zoom.factor(),
        zoom.centreX() - dx / box.width() / zoom.factor(),
        zoom.centreY() - dy / box.height() / zoom.factor());
  }

  private Optional<Area> nearest(double x, double y) {
    return areas.stream().min(Comparator.comparingDouble(area -> distance(area.box(), x, y)));
  }

  private static double distance(Box box, double x, double y) {
    return Math.hypot(
        Math.max(0, Math.max(box.left() - x, x - box.right())),
        Math.max(0, Math.max(box.top() - y, y - box.bottom())));
  }
}
