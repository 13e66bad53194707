package org.geocumul.report.internal.figure;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.geocumul.api.run.CrossValidationScore;
import org.geocumul.api.run.Spectrum;
import org.geocumul.chart.Chart;
import org.geocumul.chart.Colour;
import org.geocumul.chart.plot.Axis;
import org.geocumul.chart.plot.Heading;
import org.geocumul.chart.plot.Key;
import org.geocumul.chart.plot.Mark;
import org.geocumul.chart.plot.Panel;
import org.geocumul.chart.plot.Plot;
import org.geocumul.chart.plot.Xy;

/** Periodograms against the noise model's spectrum. */
public final class SpectrumPlots {
  private static final String CAPTION =
      "Lomb-Scargle periodogram of the residuals, as a one-sided density; cpy is cycles per year."
          + " The trajectory absorbs power from both curves, at its periods and at the lowest"
          + " frequencies.";
  private static final Key SEASONS = Key.dashes("Annual and semiannual", Colour.GREY);

  private SpectrumPlots() {}

  public static List<Chart> stacked(StationIndex index) {
    Heading heading = new Heading("spectra-stacked", "Stacked spectra", CAPTION);
    return plot(heading, index.spectra(CrossValidationScore.ALL)).stream().toList();
  }

  public static Optional<Chart> of(StationIndex index, String station) {
    return plot(new Heading("spectrum", station + ": spectrum", CAPTION), index.spectra(station));
  }

  private static Optional<Chart> plot(Heading heading, List<Spectrum> spectra) {
    List<Panel> panels =
        spectra.stream()
            .sorted(Comparator.comparing(Spectrum::component))
            .map(SpectrumPlots::panel)
            .toList();
    return panels.isEmpty()
        ? Optional.empty()
        : Optional.of(new Plot(heading, panels, 1, panels.size() == 1 ? 300 : 180));
  }

  private static Panel panel(Spectrum spectrum) {
    Xy power = Xy.of(spectrum.points(), Spectrum.Point::cyclesPerYear, Spectrum.Point::power);
    Xy model = Xy.of(spectrum.points(), Spectrum.Point::cyclesPerYear, Spectrum.Point::modelPower);
    return new Panel(
        Groups.name(spectrum.component()),
        Axis.log("Frequency (cpy)"),
        Axis.log("Power (mm²/cpy)"),
        List.of(
            Mark.curve(Key.line("Periodogram", Colour.SKY), power, 0.9),
            Mark.curve(Key.line("Noise model", Colour.BLACK), model, 1.4),
            Mark.vertical(SEASONS, 1),
            Mark.vertical(SEASONS, 2)));
  }
}
