package org.geocumul.analysis.solution;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.geocumul.analysis.StationIndex;
import org.geocumul.analysis.StationPlot;
import org.geocumul.api.result.ExcludedValue;
import org.geocumul.api.result.Outlier;
import org.geocumul.chart.Chart;
import org.geocumul.chart.Colour;
import org.geocumul.chart.Heading;
import org.geocumul.chart.View;
import org.geocumul.chart.plot.Axis;
import org.geocumul.chart.plot.ChartNumbers;
import org.geocumul.chart.plot.Key;
import org.geocumul.chart.plot.Mark;
import org.geocumul.chart.plot.Panel;
import org.geocumul.chart.plot.Plot;
import org.geocumul.chart.plot.Xy;
import org.geocumul.table.Numbers;

/** One station against time. */
public record SeriesPlots(StationIndex index, String station) {
  /** Less a straight line, with the fit, discontinuities, outliers and the analyses' marks. */
  public static final StationPlot SERIES =
      new StationPlot("Series", true, (index, id) -> new SeriesPlots(index, id).series());

  /** Only for a station that has post-seismic motion. */
  public static final StationPlot ASEISMIC =
      new StationPlot(
          "Without earthquakes", true, (index, id) -> new SeriesPlots(index, id).aseismic());

  public static final StationPlot RESIDUALS =
      new StationPlot("Residuals", true, (index, id) -> new SeriesPlots(index, id).residuals());
  public static final StationPlot SPLIT =
      new StationPlot("Noise split", true, (index, id) -> new SeriesPlots(index, id).split());

  private static final double SIGMAS_95 = 1.96;

  /** A larger step would flatten all else, so it is taken out of the plots. */
  private static final int LARGE_STEP_MM = 100;

  /** Excluded values are there to be judged, so the axis grows more for them than for outliers. */
  private static final double LEFT_OUT_REACH = 3;

  private static final Axis MILLIMETRES = Axis.linear("mm");
  private static final Key OBSERVED = Key.dot("Observed", Colour.SKY);
  private static final Key TRAJECTORY = Key.line("Trajectory", Colour.BLACK);
  private static final Key COLOURED = Key.line("Coloured noise", Colour.BLUE);
  private static final Key OUTLIER = new Key("Outlier", Key.Symbol.CROSS, Colour.VERMILION);
  private static final Key LEFT_OUT = Key.dot("Left out", Colour.GREY);
  private static final Mark ZERO = Mark.horizontal(Key.line("", Colour.INK), 0);
  private static final String STRAYS = " An arrowhead at the edge is a value beyond the axis.";

  private Optional<Chart> series() {
    String caption =
        "The trajectory holds the offsets, periodic terms and post-seismic motion."
            + detrended()
            + STRAYS;
    return stacked(
        heading("series", "positions and trajectory", caption),
        Track.fitted(index, station),
        track -> seriesPanel(track, trend(track)));
  }

  private Optional<Chart> aseismic() {
    List<Track> tracks = Track.fitted(index, station);
    if (tracks.stream().allMatch(track -> motions(track).postSeismic().isEmpty())) {
      return Optional.empty();
    }
    String caption =
        "The earthquakes' steps and post-seismic motion are removed, so that small events can be"
            + " seen."
            + detrended()
            + STRAYS;
    return stacked(
        heading("aseismic", "positions without earthquakes", caption),
        tracks,
        track -> seriesPanel(track, aseismicTrend(track)));
  }

  private Optional<Chart> residuals() {
    Heading heading = heading("residuals", "residuals", "Observed less trajectory." + STRAYS);
    return stacked(heading, Track.fitted(index, station), this::residualPanel);
  }

  public Optional<Chart> prediction(List<Track> tracks) {
    String caption =
        "Trajectory plus coloured noise, in gaps and beyond the data. The band is for the"
            + " station's true place: single values scatter beyond it by their white noise."
            + detrended();
    return stacked(heading("prediction", "prediction", caption), tracks, this::predictionPanel);
  }

  /** A row for each part and a column for each component. */
  private Optional<Chart> split() {
    List<Track> tracks = Track.fitted(index, station);
    if (tracks.isEmpty()) {
      return Optional.empty();
    }
    List<Panel> panels = new ArrayList<>();
    for (Track track : tracks) {
      Xy path = new FittedCurve(index, station, track).line(trend(track)::removedFrom);
      panels.add(part(track, "trajectory, detrended", Mark.curve(TRAJECTORY, path, 1)));
    }
    for (Track track : tracks) {
      Mark coloured = Mark.curve(COLOURED, track.line(track.coloured()), 0.8);
      panels.add(part(track, "coloured noise", ZERO, coloured));
    }
    for (Track track : tracks) {
      Mark white = Mark.cloud(Key.dot("White noise", Colour.SKY), track.points(track::whiteMm));
      panels.add(part(track, "white noise", white, ZERO));
    }
    Heading heading =
        heading(
            "split",
            "trajectory, coloured noise and white noise",
            "The three rows add up to the observed values." + detrended());
    return Optional.of(new Plot(heading, panels, tracks.size(), 160).withUnderlay(this::events));
  }

  private Panel seriesPanel(Track track, Trend trend) {
    FittedCurve curve = new FittedCurve(index, station, track);
    Xy observed = track.points(trend.removedFrom(track, track.observed()));
    return panel(
        track,
        trend.description(),
        Mark.cloud(OBSERVED, observed),
        leftOut(curve, observed, value -> trend.removedFrom(value.mjd(), value.observedMm())),
        Mark.curve(TRAJECTORY, curve.line(trend::removedFrom), 1),
        outliers(
            track, observed, outlier -> trend.removedFrom(outlier.mjd(), outlier.observedMm())));
  }

  private Panel residualPanel(Track track) {
    double meanSquare =
        IntStream.range(0, track.size())
            .mapToDouble(track::residualMm)
            .filter(Double::isFinite)
            .map(mm -> mm * mm)
            .average()
            .orElse(Double.NaN);
    FittedCurve curve = new FittedCurve(index, station, track);
    Xy residuals = track.points(track::residualMm);
    return panel(
        track,
        "RMS " + ChartNumbers.fixed(Math.sqrt(meanSquare), 2) + " mm",
        Mark.cloud(Key.dot("Residual", Colour.SKY), residuals),
        leftOut(curve, residuals, value -> value.observedMm() - curve.mmAt(value.mjd())),
        ZERO,
        outliers(track, residuals, Outlier::residualMm));
  }

  private Panel predictionPanel(Track track) {
    Trend trend = trend(track);
    IntToDoubleFunction centre = trend.removedFrom(track, track::predictedMm);
    IntToDoubleFunction half = row -> SIGMAS_95 * track.sigma().applyAsDouble(row);
    return panel(
        track,
        trend.description(),
        Mark.band(
            Key.patch("95% band", Colour.ORANGE.paler(0.55)),
            track.points(row -> centre.applyAsDouble(row) - half.applyAsDouble(row)),
            track.points(row -> centre.applyAsDouble(row) + half.applyAsDouble(row))),
        Mark.cloud(OBSERVED, track.points(trend.removedFrom(track, track.observed()))),
        Mark.curve(Key.line("Prediction", Colour.BLACK), track.points(centre), 0.7));
  }

  private Mark outliers(Track track, Xy kept, ToDoubleFunction<Outlier> value) {
    List<Outlier> own =
        index.outliers(station).stream()
            .filter(outlier -> outlier.component() == track.component())
            .toList();
    return Mark.strays(OUTLIER, Xy.of(own, Outlier::mjd, value), kept);
  }

  private static Mark leftOut(FittedCurve curve, Xy kept, ToDoubleFunction<ExcludedValue> value) {
    Xy points = Xy.of(curve.excluded(), ExcludedValue::mjd, value);
    return Mark.strays(LEFT_OUT, points, kept, LEFT_OUT_REACH, 1.4);
  }

  private Trend trend(Track track) {
    return trend(
        track, motions(track).withSteps(SeriesPlots::isLarge).withPostSeismic(any -> false));
  }

  private Trend aseismicTrend(Track track) {
    EventMotion all = motions(track);
    return trend(
        track,
        all.withSteps(
            step ->
                isLarge(step)
                    || step.event().isOfEarthquake()
                    || all.postSeismic().stream()
                        .anyMatch(term -> EventMotion.follows(term, step.event()))));
  }

  private Trend trend(Track track, EventMotion motions) {
    double rate =
        index
            .longestVelocity(station)
            .map(velocity -> velocity.mmPerYear().get(track.component()))
            .orElse(Double.NaN);
    return Trend.of(track, rate, motions);
  }

  private EventMotion motions(Track track) {
    return EventMotion.of(index, station, track.component());
  }

  private String detrended() {
    boolean hasLarge =
        Track.fitted(index, station).stream()
            .flatMap(track -> motions(track).steps().stream())
            .anyMatch(SeriesPlots::isLarge);
    return " The velocity of the longest segment and a constant are removed"
        + (hasLarge ? ", and so are steps of over " + LARGE_STEP_MM + " mm." : ".");
  }

  private static boolean isLarge(EventMotion.Jump step) {
    return Math.abs(step.mm()) > LARGE_STEP_MM;
  }

  private Heading heading(String id, String subject, String caption) {
    return new Heading(id, station + ": " + subject, caption);
  }

  private List<Mark> events(View view) {
    return EventMarks.of(station, index, view);
  }

  private Optional<Chart> stacked(
      Heading heading, List<Track> tracks, Function<Track, Panel> panel) {
    if (tracks.isEmpty()) {
      return Optional.empty();
    }
    Plot plot =
        new Plot(heading, tracks.stream().map(panel).toList(), 1, tracks.size() == 1 ? 240 : 160);
    return Optional.of(plot.withUnderlay(this::events));
  }

  private static Panel panel(Track track, String note, Mark... marks) {
    return new Panel(
        note, Axis.TIME, Axis.linear(Numbers.title(track.component()) + " (mm)"), List.of(marks));
  }

  private static Panel part(Track track, String name, Mark... marks) {
    return new Panel(
        Numbers.title(track.component()) + ": " + name, Axis.TIME, MILLIMETRES, List.of(marks));
  }
}
