package org.geocumul.chart.map;

import java.util.List;
import org.geocumul.chart.Box;
import org.geocumul.chart.Colour;
import org.geocumul.chart.plot.Key;
import org.geocumul.chart.plot.Painter;

/** The stations alone. */
record Places(boolean anySuspect) implements Symbols {
  private static final Key SOUND = Key.dot("Station", Colour.BLUE);
  private static final Key SUSPECT =
      new Key("Suspect station", Key.Symbol.DIAMOND, Colour.VERMILION);

  @Override
  public double margin() {
    return 40;
  }

  @Override
  public List<Key> keys() {
    return anySuspect ? List.of(SOUND, SUSPECT) : List.of();
  }

  @Override
  public List<Box> paint(Painter painter, MappedStation site, Spot spot) {
    (site.suspect() ? SUSPECT : SOUND).paint(painter, spot.x(), spot.y(), 3.5);
    return List.of(spot.around(4));
  }
}
