package org.geocumul.analysis.solution;

import java.util.List;
import java.util.stream.IntStream;
import org.geocumul.api.result.HelmertEstimate;
import org.geocumul.chart.Chart;
import org.geocumul.chart.Colour;
import org.geocumul.chart.Heading;
import org.geocumul.chart.plot.Axis;
import org.geocumul.chart.plot.Key;
import org.geocumul.chart.plot.Mark;
import org.geocumul.chart.plot.Panel;
import org.geocumul.chart.plot.Plot;
import org.geocumul.chart.plot.Xy;

/** The transformation of each input solution, against time. */
final class HelmertPlot {
  private static final List<String> NAMES =
      List.of("Tx (mm)", "Ty (mm)", "Tz (mm)", "Rx (mas)", "Ry (mas)", "Rz (mas)", "Scale (ppb)");

  private HelmertPlot() {}

  static List<Chart> of(List<HelmertEstimate> estimates) {
    List<Panel> panels =
        IntStream.range(0, NAMES.size())
            .filter(
                i ->
                    estimates.stream()
                        .anyMatch(estimate -> Double.isFinite(estimate.values().get(i))))
            .mapToObj(i -> panel(estimates, i))
            .toList();
    Heading heading =
        new Heading(
            "helmert",
            "Helmert parameters",
            "From the stack's frame to that of each input solution.");
    return panels.isEmpty()
        ? List.of()
        : List.of(new Plot(heading, panels, 1, panels.size() > 3 ? 120 : 160));
  }

  private static Panel panel(List<HelmertEstimate> estimates, int parameter) {
    return new Panel(
        "",
        Axis.TIME,
        Axis.linear(NAMES.get(parameter)),
        List.of(
            Mark.whiskers(
                Key.line("±1σ", Colour.SKY.paler(0.4)),
                values(estimates, parameter, -1),
                values(estimates, parameter, 1)),
            Mark.horizontal(Key.line("", Colour.GREY), 0),
            Mark.cloud(
                Key.dot("Estimate", Colour.BLUE),
                Xy.of(estimates, HelmertEstimate::mjd, one -> one.values().get(parameter)))));
  }

  private static Xy values(List<HelmertEstimate> estimates, int parameter, int sigmas) {
    return Xy.of(
        estimates,
        HelmertEstimate::mjd,
        one -> one.values().get(parameter) + sigmas * one.sigmas().get(parameter));
  }
}
