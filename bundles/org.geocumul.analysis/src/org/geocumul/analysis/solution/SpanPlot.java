package org.geocumul.analysis.solution;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.geocumul.analysis.StationIndex;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.run.StationSpan;
import org.geocumul.chart.Box;
import org.geocumul.chart.Chart;
import org.geocumul.chart.Colour;
import org.geocumul.chart.Drawing;
import org.geocumul.chart.Heading;
import org.geocumul.chart.Pen;
import org.geocumul.chart.plot.Axis;
import org.geocumul.chart.plot.Key;
import org.geocumul.chart.plot.Mark;
import org.geocumul.chart.plot.Panel;
import org.geocumul.chart.plot.Plot;
import org.geocumul.chart.plot.Xy;
import org.geocumul.table.Numbers;

/** When each station has data. */
final class SpanPlot {
  private static final int TALLEST = 760;

  private SpanPlot() {}

  static List<Chart> of(List<StationSpan> unsorted, StationIndex index) {
    if (unsorted.isEmpty()) {
      return List.of();
    }
    List<StationSpan> spans =
        unsorted.stream().sorted(Comparator.comparingDouble(StationSpan::startMjd)).toList();
    List<Mark> marks = new ArrayList<>();
    List<Mark> steps = new ArrayList<>();
    for (int row = 0; row < spans.size(); row++) {
      marks.add(bar(spans.get(row), row, index));
      steps.add(steps(index.discontinuities(spans.get(row).station().id()), row));
    }
    marks.addAll(steps);
    Axis names = Axis.categories(spans.stream().map(span -> span.station().id()).toList());
    boolean gapsKnown =
        spans.stream().anyMatch(span -> !Track.fitted(index, span.station().id()).isEmpty());
    Heading heading =
        new Heading(
            "spans",
            "Data spans of " + Numbers.count(spans.size(), "station"),
            "In order of their first epochs. "
                + (gapsKnown ? "Gaps of more than a month are left open." : "Gaps are not shown."));
    Panel panel = new Panel("", Axis.TIME, names, marks);
    return List.of(new Plot(heading, List.of(panel), 1, Math.min(TALLEST, 30 + 16 * spans.size())));
  }

  private static Mark bar(StationSpan span, int row, StationIndex index) {
    String station = span.station().id();
    Key key =
        index.isSuspect(station)
            ? Key.patch("Suspect station", Colour.ORANGE)
            : Key.patch("Data", Colour.SKY);
    Xy stretches = stretches(span, Track.fitted(index, station));
    String description =
        station
            + ": "
            + Numbers.date(span.startMjd())
            + " to "
            + Numbers.date(span.endMjd())
            + ", "
            + Numbers.count(span.count(), "epoch");
    return new Mark(
        key,
        Xy.point(span.startMjd(), row).plus(Xy.point(span.endMjd(), row)),
        frame -> {
          double y = frame.y(row);
          double pitch = frame.y(row + 1.0) - y;
          double thickness = Math.min(14, pitch < 4 ? pitch : 0.7 * pitch);
          double left = frame.x(span.startMjd());
          Box whole = new Box(left, y - thickness / 2, frame.x(span.endMjd()) - left, thickness);
          Pen pen =
              Pen.solid(
                  frame.isSelected(station) ? Colour.BLUE : key.colour(), Math.max(0.3, thickness));
          frame.station(
              new Drawing.Hit(station, description, whole),
              () -> {
                for (int i = 0; i < stretches.size(); i++) {
                  double from = frame.x(stretches.x(i));
                  frame
                      .painter()
                      .line(pen, from, y, Math.max(from + 1, frame.x(stretches.y(i))), y);
                }
              });
        });
  }

  /** The start (x) and end (y) of each stretch of data. */
  private static Xy stretches(StationSpan span, List<Track> tracks) {
    if (tracks.isEmpty()) {
      return Xy.point(span.startMjd(), span.endMjd());
    }
    Track track = tracks.get(0);
    double[] epochs =
        IntStream.range(0, track.size())
            .filter(row -> Double.isFinite(track.residualMm(row)))
            .mapToDouble(track.mjd())
            .toArray();
    int[] starts =
        IntStream.range(0, epochs.length)
            .filter(i -> i == 0 || epochs[i] - epochs[i - 1] > 31.5)
            .toArray();
    return Xy.of(
        starts.length,
        i -> epochs[starts[i]],
        i -> epochs[(i + 1 < starts.length ? starts[i + 1] : epochs.length) - 1]);
  }

  private static Mark steps(List<Discontinuity> steps, int row) {
    return Mark.whiskers(
        Key.line(steps.isEmpty() ? "" : "Discontinuity", Colour.BLACK),
        Xy.of(steps, Discontinuity::mjd, step -> row - 0.42),
        Xy.of(steps, Discontinuity::mjd, step -> row + 0.42));
  }
}
