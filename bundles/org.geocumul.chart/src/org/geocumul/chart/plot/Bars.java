package org.geocumul.chart.plot;

import java.util.ArrayList;
import java.util.List;
import org.geocumul.chart.Box;
import org.geocumul.chart.Canvas;
import org.geocumul.chart.Colour;
import org.geocumul.chart.TextStyle;

/** Named horizontal bars from zero, each with a note at its end. */
public final class Bars {
  private static final TextStyle NOTE = TextStyle.of(11, TextStyle.Anchor.START);

  public record Bar(String name, double value, String note) {}

  private Bars() {}

  public static int rowHeight(int bars) {
    return 30 + 20 * bars;
  }

  public static Panel panel(String heading, Axis axis, List<Bar> bars, Mark... references) {
    List<Mark> marks = new ArrayList<>();
    List<Mark> notes = new ArrayList<>();
    for (int i = 0; i < bars.size(); i++) {
      Bar bar = bars.get(i);
      int row = i;
      if (Double.isFinite(bar.value())) {
        marks.add(
            Mark.rectangle(
                Key.patch("", Colour.cycle(row)), 0, row - 0.35, bar.value(), row + 0.35));
        notes.add(
            new Mark(Key.NONE, Xy.point(1.25 * bar.value(), row), frame -> note(frame, bar, row)));
      }
    }
    marks.addAll(List.of(references));
    marks.addAll(notes);
    return new Panel(heading, axis, Axis.categories(bars.stream().map(Bar::name).toList()), marks);
  }

  private static void note(Frame frame, Bar bar, int row) {
    Canvas canvas = frame.painter().canvas();
    Box place =
        new Box(frame.x(bar.value()) + 5, frame.y(row) - 6, canvas.textWidth(bar.note(), NOTE), 12);
    if (frame.box().contains(place)) {
      frame.painter().fill(Colour.WHITE, place.corners());
      canvas.text(bar.note(), place.left(), place.centreY(), NOTE);
    }
  }
}
