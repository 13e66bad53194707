package org.geocumul.chart.map;

import java.util.List;
import org.geocumul.chart.Box;
import org.geocumul.chart.plot.Key;
import org.geocumul.chart.plot.Painter;

/** What a map shows at its stations. Sizes are in pixels, whatever the zoom. */
interface Symbols {
  /** The room that they need around the stations. */
  double margin();

  List<Key> keys();

  /** Paints a station, and returns the places that names should keep clear of. */
  List<Box> paint(Painter painter, MappedStation site, Spot spot);

  /** What goes beneath all stations' symbols. */
  default void paintBeneath(Painter painter, MappedStation site, Spot spot) {}

  default String label(MappedStation site) {
    return site.station().id();
  }

  /** Paints the scale in a strip under the map. */
  default void paintScale(Painter painter) {}
}
