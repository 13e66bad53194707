package org.geocumul.analysis.stability;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.geocumul.analysis.Groups;
import org.geocumul.analysis.StationIndex;
import org.geocumul.api.Component;
import org.geocumul.chart.Box;
import org.geocumul.chart.Canvas;
import org.geocumul.chart.Chart;
import org.geocumul.chart.Colour;
import org.geocumul.chart.Heading;
import org.geocumul.chart.TextStyle;
import org.geocumul.chart.plot.Axis;
import org.geocumul.chart.plot.ChartNumbers;
import org.geocumul.chart.plot.Key;
import org.geocumul.chart.plot.Mark;
import org.geocumul.chart.plot.Panel;
import org.geocumul.chart.plot.Plot;
import org.geocumul.chart.plot.Xy;
import org.geocumul.table.Numbers;

/** The changes of velocity by station: over their sigmas, and in mm/yr. */
public final class StabilityPlots {
  /** With more stations, the axis has no room for their names. */
  private static final int MOST_NAMED = 60;

  /** Beyond this many limits, a z is drawn at the edge, so that it does not flatten the others. */
  private static final double REACH = 2.5;

  /** The share of a station's place on the axis that its segments take. */
  private static final double WIDTH = 0.7;

  private static final double PREDICTED_SIGMAS = 1.96;
  private static final Key PREDICTED =
      Key.patch("Predicted by the sigmas (95%)", Colour.SKY.paler(0.7));
  private static final Key HALVES = Key.dot("Halves", Colour.BLUE);
  private static final Key THIRDS = new Key("Thirds", Key.Symbol.CROSS, Colour.GREY);
  private static final Key UNSTABLE = new Key("Unstable", Key.Symbol.DIAMOND, Colour.VERMILION);
  private static final Key OFF_SCALE =
      new Key("Off the scale", Key.Symbol.TRIANGLE, Colour.VERMILION);
  private static final TextStyle NAME = TextStyle.of(10, TextStyle.Anchor.START);

  private final List<String> stations;
  private final Map<String, Integer> places = new HashMap<>();
  private final Map<String, List<Integer>> segments = new HashMap<>();

  private StabilityPlots(List<PartChange> changes) {
    Groups.by(changes, PartChange::station)
        .forEach(
            (id, own) ->
                segments.put(
                    id, own.stream().map(PartChange::segment).distinct().sorted().toList()));
    stations = changes.stream().map(PartChange::station).distinct().toList();
    stations.forEach(id -> places.put(id, places.size()));
  }

  /** None where nothing was tested. */
  public static List<Chart> of(StationIndex index) {
    List<PartChange> changes = index.findings().rows(StabilityTables.CHANGES);
    if (changes.isEmpty()) {
      return List.of();
    }
    StabilityPlots plots = new StabilityPlots(changes);
    Collection<List<PartChange>> components =
        Groups.byComponent(changes, PartChange::component).values();
    List<NetworkStability> network = index.findings().rows(StabilityTables.NETWORK);
    Chart scores =
        plot(
            new Heading(
                "stability",
                "Changes of velocity over their sigmas",
                "Each velocity's later part less its earlier one. With honest sigmas, 19 of 20 lie"
                    + " in the band. Point at one for its figures."),
            components.stream().map(own -> plots.scores(own, network)).toList());
    if (plots.stations.size() > MOST_NAMED) {
      return List.of(scores);
    }
    return List.of(
        scores,
        plot(
            new Heading(
                "stability-changes",
                "Changes of velocity between halves",
                "The velocity of the second half less that of the first. A station's velocity"
                    + " segments stand side by side."),
            components.stream().map(plots::halves).toList()));
  }

  private static Chart plot(Heading heading, List<Panel> panels) {
    return new Plot(heading, panels, 1, panels.size() == 1 ? 260 : 170);
  }

  private Panel scores(List<PartChange> changes, List<NetworkStability> network) {
    Component component = changes.get(0).component();
    double limit = changes.get(0).limit();
    Key bound = Key.dashes("Limit of a warning", Colour.VERMILION);
    List<Mark> marks = new ArrayList<>();
    marks.add(
        Mark.rectangle(
            PREDICTED, -0.5, -PREDICTED_SIGMAS, stations.size() - 0.5, PREDICTED_SIGMAS));
    marks.add(Mark.horizontal(Key.line("", Colour.INK), 0));
    marks.add(Mark.horizontal(bound, limit));
    marks.add(Mark.horizontal(bound, -limit));
    ToDoubleFunction<PartChange> z =
        one -> Math.max(-REACH * limit, Math.min(REACH * limit, one.z()));
    Map<Key, List<PartChange>> byKey = Groups.by(changes, StabilityPlots::key);
    for (Key key : List.of(THIRDS, HALVES, UNSTABLE, OFF_SCALE)) {
      if (byKey.containsKey(key)) {
        marks.add(symbols(key, byKey.get(key), z));
      }
    }
    if (stations.size() > MOST_NAMED) {
      marks.add(names(changes.stream().filter(PartChange::isUnstable).toList(), z));
    }
    String pooled =
        network.stream()
            .filter(one -> one.component() == component)
            .map(
                one ->
                    ": RMS z "
                        + ChartNumbers.fixed(one.rmsZ(), 2)
                        + (one.isUnstable() ? ", too high" : ""))
            .collect(Collectors.joining());
    return new Panel(
        Numbers.title(component) + pooled, Axis.categories(stations), Axis.linear("z"), marks);
  }

  private Panel halves(List<PartChange> changes) {
    List<PartChange> halves = changes.stream().filter(one -> one.parts() == 2).toList();
    List<Mark> marks = new ArrayList<>();
    for (PartChange one : halves) {
      double reach = PREDICTED_SIGMAS * one.sigmaChange();
      double half = 0.45 * WIDTH / segmentsOf(one).size();
      marks.add(Mark.rectangle(PREDICTED, x(one) - half, -reach, x(one) + half, reach));
    }
    marks.add(Mark.horizontal(Key.line("", Colour.INK), 0));
    Groups.by(halves, one -> one.isUnstable() ? UNSTABLE : HALVES)
        .forEach((key, own) -> marks.add(symbols(key, own, PartChange::change)));
    return new Panel(
        Numbers.title(changes.get(0).component()),
        Axis.categories(stations),
        Axis.linear("Change (mm/yr)"),
        marks);
  }

  private static Key key(PartChange one) {
    if (one.isUnstable()) {
      return Math.abs(one.z()) > REACH * one.limit() ? OFF_SCALE : UNSTABLE;
    }
    return one.parts() == 2 ? HALVES : THIRDS;
  }

  /** A station's segments stand side by side, in time order. */
  private double x(PartChange one) {
    List<Integer> own = segmentsOf(one);
    return places.getOrDefault(one.station(), 0)
        + WIDTH * ((own.indexOf(one.segment()) + 0.5) / own.size() - 0.5);
  }

  private List<Integer> segmentsOf(PartChange one) {
    return Objects.requireNonNull(segments.get(one.station()));
  }

  private Mark symbols(Key key, List<PartChange> changes, ToDoubleFunction<PartChange> y) {
    return Mark.stations(
        key,
        Xy.of(changes, this::x, y),
        i -> changes.get(i).station(),
        i -> description(changes.get(i)));
  }

  /** Each station's once, the worst first, as far as they cover no other. */
  private Mark names(List<PartChange> unstable, ToDoubleFunction<PartChange> y) {
    List<PartChange> worstFirst =
        unstable.stream().sorted(Comparator.comparingDouble(one -> -Math.abs(one.z()))).toList();
    return new Mark(
        Key.NONE,
        Xy.of(worstFirst, this::x, one -> 1.05 * y.applyAsDouble(one)),
        frame -> {
          Canvas canvas = frame.painter().canvas();
          Map<String, Box> taken = new HashMap<>();
          for (PartChange one : worstFirst) {
            Box place =
                new Box(
                    frame.x(x(one)) + 4,
                    frame.y(y.applyAsDouble(one)) - 6,
                    canvas.textWidth(one.station(), NAME),
                    12);
            if (frame.box().contains(place)
                && taken.values().stream().noneMatch(place.grown(1)::overlaps)
                && taken.putIfAbsent(one.station(), place) == null) {
              canvas.text(one.station(), place.left(), place.centreY(), NAME);
            }
          }
        });
  }

  private static String description(PartChange one) {
    return "%s: %s mm/yr before %s, %s after; z = %s"
        .formatted(
            one.station(),
            ChartNumbers.withSigma(one.before(), one.sigmaBefore(), 2),
            Numbers.date(one.splitMjd()),
            ChartNumbers.withSigma(one.after(), one.sigmaAfter(), 2),
            ChartNumbers.fixed(one.z(), 1));
  }
}
