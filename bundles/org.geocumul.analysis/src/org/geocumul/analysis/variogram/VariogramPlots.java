package org.geocumul.analysis.variogram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.geocumul.analysis.Groups;
import org.geocumul.chart.Chart;
import org.geocumul.chart.Colour;
import org.geocumul.chart.Heading;
import org.geocumul.chart.plot.Axis;
import org.geocumul.chart.plot.ChartNumbers;
import org.geocumul.chart.plot.Key;
import org.geocumul.chart.plot.Mark;
import org.geocumul.chart.plot.Panel;
import org.geocumul.chart.plot.Plot;
import org.geocumul.chart.plot.Xy;

/** How the noise decorrelates with distance, and with time. */
final class VariogramPlots {
  private static final List<String> DIRECT = List.of("uu", "vv", "hh");
  private static final List<String> CROSS = List.of("uv", "uh", "vh");
  private static final Axis DISTANCE = Axis.linear("Angular distance (°)");
  private static final String AXES =
      " u runs along the great circle between two stations, v across it and h upwards. One degree"
          + " is 111 km.";
  private static final int MOST_CURVES = 6;
  private static final Heading VARIOGRAM =
      new Heading(
          "variogram",
          "Variograms of the innovations",
          "Curves are nugget + sill (1 − kernel(distance / range)), with 1σ errors." + AXES);
  private static final Heading CROSS_VARIOGRAM =
      new Heading("variogram-cross", "Cross variograms of the innovations", AXES.strip());
  private static final Heading COVARIANCE =
      new Heading(
          "variogram-covariance", "Covariances of the innovations between stations", AXES.strip());
  private static final Heading BY_LAG =
      new Heading(
          "variogram-lags",
          "Space-time variogram of the residuals, against time lag",
          "One curve for each distance, up to six. Lag zero is in the next figure." + AXES);
  private static final Heading BY_DISTANCE =
      new Heading(
          "variogram-distances",
          "Space-time variogram of the residuals, against distance",
          "One curve for each time lag, up to six." + AXES);

  private VariogramPlots() {}

  static List<Chart> of(Variograms variograms) {
    Map<String, List<Variograms.Bin>> bins = Groups.by(variograms.bins(), Variograms.Bin::axes);
    Map<String, List<Variograms.SpaceTimeBin>> spaceTime =
        Groups.by(variograms.spaceTime(), Variograms.SpaceTimeBin::axes);
    List<Variograms.Curve> curves = variograms.curves();
    List<Chart> charts = new ArrayList<>();
    grid(VARIOGRAM, DIRECT, bins, own -> variogram(own, curves), 250)
        .ifPresent(plot -> charts.add(plot.withTable(table(curves, DIRECT))));
    grid(CROSS_VARIOGRAM, CROSS, bins, own -> variogram(own, curves), 220)
        .ifPresent(plot -> charts.add(plot.withTable(table(curves, CROSS))));
    List<String> all = Stream.concat(DIRECT.stream(), CROSS.stream()).toList();
    grid(COVARIANCE, all, bins, VariogramPlots::covariance, 170).ifPresent(charts::add);
    grid(BY_LAG, DIRECT, spaceTime, own -> sections(own, variograms.spaceTime(), true), 240)
        .ifPresent(charts::add);
    grid(BY_DISTANCE, DIRECT, spaceTime, own -> sections(own, variograms.spaceTime(), false), 240)
        .ifPresent(charts::add);
    return charts;
  }

  /** A panel for each pair of axes that has a group. */
  private static <T> Optional<Plot> grid(
      Heading heading,
      List<String> axes,
      Map<String, List<T>> groups,
      Function<List<T>, Panel> panel,
      int rowHeight) {
    List<Panel> panels =
        axes.stream()
            .map(pair -> groups.getOrDefault(pair, List.of()))
            .filter(own -> !own.isEmpty())
            .map(panel)
            .toList();
    return panels.isEmpty()
        ? Optional.empty()
        : Optional.of(new Plot(heading, panels, 3, rowHeight));
  }

  private static Panel variogram(List<Variograms.Bin> bins, List<Variograms.Curve> curves) {
    String axes = bins.get(0).axes();
    List<Mark> marks = new ArrayList<>();
    marks.add(Mark.horizontal(Key.dashes("Uncorrelated", Colour.GREY), 1));
    marks.add(Mark.reach(0, 0));
    List<String> kernels = curves.stream().map(Variograms.Curve::kernel).distinct().toList();
    for (Variograms.Curve curve : curves) {
      if (curve.axes().equals(axes)) {
        int count = curve.samples().size();
        int kernel = kernels.indexOf(curve.kernel());
        Key.Symbol line = kernel % 2 == 0 ? Key.Symbol.LINE : Key.Symbol.DASHES;
        Xy samples = Xy.of(count, i -> curve.lastDeg() * i / (count - 1), curve.samples()::get);
        marks.add(
            Mark.curve(new Key(curve.kernel(), line, Colour.cycle(kernel + 1)), samples, 1.4));
      }
    }
    if (bins.stream().anyMatch(bin -> Double.isFinite(bin.low()))) {
      marks.add(
          Mark.whiskers(
              Key.line("95% bootstrap interval", Colour.SKY),
              points(bins, Variograms.Bin::low),
              points(bins, Variograms.Bin::high)));
    }
    marks.add(Mark.symbols(Key.dot("Mean", Colour.BLUE), points(bins, Variograms.Bin::mean), 2.8));
    Key median = new Key("Median", Key.Symbol.CROSS, Colour.BLACK);
    marks.add(Mark.symbols(median, points(bins, Variograms.Bin::median), 2.6));
    return new Panel(axes, DISTANCE, Axis.linear("Semivariance (normalised)"), marks);
  }

  private static Panel covariance(List<Variograms.Bin> bins) {
    return new Panel(
        bins.get(0).axes(),
        DISTANCE,
        Axis.linear("Covariance (normalised)"),
        List.of(
            Mark.horizontal(Key.line("", Colour.GREY), 0),
            Mark.reach(0, -0.2),
            Mark.reach(0, 1),
            Mark.symbols(Key.dot("", Colour.BLUE), points(bins, Variograms.Bin::covariance), 2.8)));
  }

  private static Xy points(List<Variograms.Bin> bins, ToDoubleFunction<Variograms.Bin> value) {
    return Xy.of(bins, Variograms.Bin::distanceDeg, value);
  }

  private static List<List<String>> table(List<Variograms.Curve> curves, List<String> axes) {
    return VariogramTables.CURVES
        .sheet(curves.stream().filter(curve -> axes.contains(curve.axes())).toList())
        .compact(" ± ")
        .lines();
  }

  /** Cuts through the surface of distance and lag: readable in print, unlike a colour image. */
  private static Panel sections(
      List<Variograms.SpaceTimeBin> bins, List<Variograms.SpaceTimeBin> all, boolean alongLag) {
    ToDoubleFunction<Variograms.SpaceTimeBin> along =
        alongLag ? Variograms.SpaceTimeBin::lagDays : Variograms.SpaceTimeBin::distanceDeg;
    ToDoubleFunction<Variograms.SpaceTimeBin> held =
        alongLag ? Variograms.SpaceTimeBin::distanceDeg : Variograms.SpaceTimeBin::lagDays;
    // From all panels, which share one legend.
    double[] levels = all.stream().mapToDouble(held).distinct().sorted().toArray();
    int count = Math.min(MOST_CURVES, levels.length);
    // The axis starts a little before zero, to show the symbols there whole.
    double before = -0.001 * bins.stream().mapToDouble(along).max().orElse(0);
    List<Mark> marks = new ArrayList<>(List.of(Mark.reach(before, 0)));
    for (int i = 0; i < count; i++) {
      // Closer together at the start, where the variogram changes fastest.
      double share = count == 1 ? 0 : Math.pow((double) i / (count - 1), 2);
      double level = levels[i + (int) Math.round(share * (levels.length - count))];
      Xy points =
          Xy.of(
              bins.stream()
                  .filter(bin -> held.applyAsDouble(bin) == level)
                  .sorted(Comparator.comparingDouble(along))
                  .toList(),
              along,
              Variograms.SpaceTimeBin::semivarianceMm2);
      Key key =
          Key.points(
              ChartNumbers.brief(level) + (alongLag ? "°" : level == 1 ? " day" : " days"), i);
      marks.add(Mark.curve(Key.line("", key.colour()), points, 1.1));
      marks.add(Mark.symbols(key, points, 2.2));
    }
    return new Panel(
        bins.get(0).axes(),
        alongLag ? Axis.log("Time lag (days)") : DISTANCE,
        Axis.linear("Semivariance (mm²)"),
        marks);
  }
}
