package org.geocumul.chart.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.geocumul.chart.Box;
import org.geocumul.chart.Colour;
import org.geocumul.chart.TextStyle;
import org.geocumul.chart.plot.Painter;
import org.geocumul.chart.plot.Texts;

/** Writes names beside stations, leaving out those that would cover something. */
final class StationLabels {
  private static final TextStyle STYLE = TextStyle.of(10.5, TextStyle.Anchor.MIDDLE);
  private static final double HEIGHT = 12;
  private static final double LONGEST = 140;

  /** Left, below, right, above, then the corners. */
  private static final int[][] SIDES = {
    {-1, 0}, {0, 1}, {1, 0}, {0, -1}, {-1, 1}, {1, 1}, {-1, -1}, {1, -1}
  };

  private final Painter painter;
  private final List<Box> taken;

  StationLabels(Painter painter, List<Box> obstacles) {
    this.painter = painter;
    taken = new ArrayList<>(obstacles);
  }

  void writeIfClear(String name, Box symbol) {
    String text = Texts.fitted(painter.canvas(), name, STYLE, LONGEST);
    places(symbol, painter.canvas().textWidth(text, STYLE))
        .filter(place -> taken.stream().noneMatch(place::overlaps))
        .findFirst()
        .ifPresent(place -> write(text, place, STYLE));
  }

  /** Over whatever lies there. */
  void writeOnTop(String name, Box symbol) {
    String text = Texts.fitted(painter.canvas(), name, STYLE.inBold(), LONGEST);
    places(symbol, painter.canvas().textWidth(text, STYLE.inBold()) + 4)
        .findFirst()
        .ifPresent(
            place -> {
              painter.fill(Colour.WHITE, place.grown(1).corners());
              write(text, place, STYLE.inBold());
            });
  }

  private Stream<Box> places(Box symbol, double width) {
    return Arrays.stream(SIDES)
        .map(
            side ->
                new Box(
                    symbol.centreX() - width / 2 + side[0] * (symbol.width() + width + 4) / 2,
                    symbol.centreY() - HEIGHT / 2 + side[1] * (symbol.height() + HEIGHT + 4) / 2,
                    width,
                    HEIGHT))
        .filter(painter.box()::contains);
  }

  private void write(String text, Box place, TextStyle style) {
    painter.canvas().text(text, place.centreX(), place.centreY(), style);
    taken.add(place);
  }
}
