package org.geocumul.analysis.spectrum;

import java.util.List;
import java.util.Optional;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.Groups;
import org.geocumul.analysis.StationIndex;
import org.geocumul.chart.Chart;
import org.geocumul.chart.Colour;
import org.geocumul.chart.Heading;
import org.geocumul.chart.plot.Axis;
import org.geocumul.chart.plot.Key;
import org.geocumul.chart.plot.Mark;
import org.geocumul.chart.plot.Panel;
import org.geocumul.chart.plot.Plot;
import org.geocumul.chart.plot.Xy;
import org.geocumul.table.Numbers;

/** Periodograms against the noise model's spectrum. */
final class SpectrumPlots {
  private static final String CAPTION =
      "Lomb-Scargle periodogram of the residuals, as a one-sided density; cpy is cycles per year."
          + " The trajectory absorbs power from both curves, at its periods and at the lowest"
          + " frequencies.";
  private static final Key SEASONS = Key.dashes("Annual and semiannual", Colour.GREY);

  private SpectrumPlots() {}

  static List<Chart> stacked(StationIndex index) {
    Heading heading = new Heading("spectra-stacked", "Stacked spectra", CAPTION);
    return plot(heading, index.rows(SpectrumTable.SPECTRUM, Findings.ALL_STATIONS)).stream()
        .toList();
  }

  static Optional<Chart> of(StationIndex index, String station) {
    return plot(
        new Heading("spectrum", station + ": spectrum", CAPTION),
        index.rows(SpectrumTable.SPECTRUM, station));
  }

  private static Optional<Chart> plot(Heading heading, List<SpectrumPoint> points) {
    List<Panel> panels =
        Groups.byComponent(points, SpectrumPoint::component).values().stream()
            .map(SpectrumPlots::panel)
            .toList();
    return panels.isEmpty()
        ? Optional.empty()
        : Optional.of(new Plot(heading, panels, 1, panels.size() == 1 ? 300 : 180));
  }

  private static Panel panel(List<SpectrumPoint> points) {

    Xy power = Xy.of(points, SpectrumPoint::cyclesPerYear, SpectrumPoint::power);
    Xy model = Xy.of(points, SpectrumPoint::cyclesPerYear, SpectrumPoint::modelPower);
    return new Panel(
        Numbers.title(points.get(0).component()),
        Axis.log("Frequency (cpy)"),
        Axis.log("Power (mm²/cpy)"),
        List.of(
            Mark.curve(Key.line("Periodogram", Colour.SKY), power, 0.9),
            Mark.curve(Key.line("Noise model", Colour.BLACK), model, 1.4),
            Mark.vertical(SEASONS, 1),
            Mark.vertical(SEASONS, 2)));
  }
}
