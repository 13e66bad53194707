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

  public static final StationPlot RESIDUALS =
      new StationPlot("Residuals", true, (index, id) -> new SeriesPlots(index, id).residuals());
  public static final StationPlot SPLIT =
      new StationPlot("Noise split", true, (index, id) -> new SeriesPlots(index, id).split());

  private static final double SIGMAS_95 = 1.96;
  private static final Axis MILLIMETRES = Axis.linear("mm");
  private static final Key OBSERVED = Key.dot("Observed", Colour.SKY);
  private static final Key TRAJECTORY = Key.line("Trajectory", Colour.BLACK);
  private static final Key COLOURED = Key.line("Coloured noise", Colour.BLUE);
  private static final Key OUTLIER = new Key("Outlier", Key.Symbol.CROSS, Colour.VERMILION);
  private static final Mark ZERO = Mark.horizontal(Key.line("", Colour.INK), 0);
  private static final String DETRENDED =
      " The velocity of the longest segment and a constant are removed.";
  private static final String STRAYS = " An arrowhead at the edge is an outlier beyond the axis.";

  private Optional<Chart> series() {
    String caption =
        "The trajectory holds the offsets, periodic terms and post-seismic motion."
            + DETRENDED
            + STRAYS;
    return stacked(
        heading("series", "positions and trajectory", caption),
        Track.fitted(index, station),
        this::seriesPanel);
  }

  private Optional<Chart> residuals() {
    Heading heading = heading("residuals", "residuals", "Observed less trajectory." + STRAYS);
    return stacked(heading, Track.fitted(index, station), this::residualPanel);
  }

  public Optional<Chart> prediction(List<Track> tracks) {
    String caption =
        "Trajectory plus coloured noise, in gaps and beyond the data. The band is for the"
            + " station's true place: single values scatter beyond it by their white noise."
            + DETRENDED;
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
      Xy path = track.line(trend(track).removedFrom(track, track.trajectory()));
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
            "The three rows add up to the observed values." + DETRENDED);
    return Optional.of(new Plot(heading, panels, tracks.size(), 160).withUnderlay(this::events));
  }

  private Panel seriesPanel(Track track) {
    Trend trend = trend(track);
    Xy observed = track.points(trend.removedFrom(track, track.observed()));
    return panel(
        track,
        trend.description(),
        Mark.cloud(OBSERVED, observed),
        Mark.curve(TRAJECTORY, track.line(trend.removedFrom(track, track.trajectory())), 1),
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
    return panel(
        track,
        "RMS " + ChartNumbers.fixed(Math.sqrt(meanSquare), 2) + " mm",
        Mark.cloud(Key.dot("Residual", Colour.SKY), track.points(track::residualMm)),
        ZERO,
        outliers(track, track.points(track::residualMm), Outlier::residualMm));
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

  private Trend trend(Track track) {
    return Trend.of(
        track,
        index
            .longestVelocity(station)
            .map(velocity -> velocity.mmPerYear().get(track.component()))
            .orElse(Double.NaN));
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
