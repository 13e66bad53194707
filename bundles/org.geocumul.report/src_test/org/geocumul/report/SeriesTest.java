package org.geocumul.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.geocumul.analysis.StationPlot;
import org.geocumul.analysis.prediction.PredictionAnalysis;
import org.geocumul.analysis.solution.SeriesPlots;
import org.geocumul.api.Component;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Exclusion;
import org.geocumul.api.result.FittedSeries;
import org.geocumul.api.result.Outlier;
import org.geocumul.api.result.Solution;
import org.geocumul.chart.Chart;
import org.geocumul.chart.Colour;
import org.geocumul.chart.View;
import org.geocumul.chart.plot.Xy;
import org.junit.jupiter.api.Test;

class SeriesTest {
  /** 2015-01-01. */
  private static final double STEP = 57_023;

  private static Solution.Builder rising() {
    return Solution.builder()
        .velocities(
            List.of(Samples.velocity(Samples.station("A", 0, 0), Double.NaN, Double.NaN, 50)))
        .series(List.of(Samples.series("A", Component.UP, 50, 7000)));
  }

  private static Chart chart(Solution.Builder solution, StationPlot plot) {
    return plot.of(Samples.index(Samples.findings(solution.build())), "A").orElseThrow();
  }

  @Test
  void theTrendIsRemovedAndStated() {
    Recording plot = new Recording(chart(rising(), SeriesPlots.SERIES));
    DoubleSummaryStatistics ys = plot.data("line", Colour.BLACK).get(0).ys();
    assertEquals(2, plot.readY(ys.getMin(), -4, 4), 0.1);
    assertEquals(-2, plot.readY(ys.getMax(), -4, 4), 0.1);
    assertTrue(plot.texts().containsAll(List.of("+50.00 mm/yr removed", "Up (mm)")));
  }

  @Test
  void thinningKeepsTheExtremes() {
    FittedSeries series = Samples.series("A", Component.UP, 50, 7000);
    DoubleSummaryStatistics truth =
        IntStream.range(0, 7000).mapToDouble(series::residualMm).summaryStatistics();
    Recording plot = new Recording(chart(rising(), SeriesPlots.RESIDUALS), 300, 200, View.PLAIN);
    Recording.Shape dots = plot.data("dots", Colour.SKY).get(0);
    assertTrue(dots.points().size() < 6000);
    assertEquals(truth.getMax(), plot.readY(dots.ys().getMin(), -2, 2), 0.05);
    assertEquals(truth.getMin(), plot.readY(dots.ys().getMax(), -2, 2), 0.05);
  }

  @Test
  void aDiscontinuityLiesAtItsDateAndThePointerReadsThatDate() {
    Chart chart =
        chart(
            rising()
                .discontinuities(
                    List.of(new Discontinuity("A", STEP, Discontinuity.Kind.POSITION, ""))),
            SeriesPlots.SERIES);
    Recording whole = new Recording(chart);
    double x = whole.data("line", Colour.GREEN).get(0).points().x(0);
    assertEquals((whole.label("2014").x() + whole.label("2016").x()) / 2, x, 1e-6);
    assertEquals(STEP, whole.drawing.mjdAt(x, 150).orElseThrow(), 1e-6);
    assertEquals(
        x,
        new Recording(chart, View.PLAIN.withZoom(whole.drawing.zoomed(x, 150, 30)))
            .label("2015-01")
            .x(),
        1e-6);
    assertEquals(
        x,
        new Recording(chart, View.PLAIN.withZoom(whole.drawing.zoomed(x, 150, 1000)))
            .label("2015-01-01")
            .x(),
        1e-6);
  }

  @Test
  void aHugeOutlierIsShownAtTheEdgeAndLeavesTheAxisAlone() {
    Recording plot =
        new Recording(
            chart(
                rising().outliers(List.of(new Outlier("A", Component.UP, STEP, 1e5, 1e5, 1e5))),
                SeriesPlots.SERIES));
    Xy arrowhead = plot.data("fill", Colour.VERMILION).get(0).points();
    assertEquals(plot.drawing.areas().get(0).top(), arrowhead.y(0), 1e-9);
    assertEquals(STEP, plot.drawing.mjdAt(arrowhead.x(0), 150).orElseThrow(), 1e-6);
    assertTrue(plot.texts().contains("−4"));
  }

  @Test
  void pendingEditsShowOnTheirOwnStationOnly() {
    Discontinuity listed =
        new Discontinuity("A", STEP + 0.5, Discontinuity.Kind.POSITION, "antenna");
    View view =
        View.PLAIN.withPending(
            List.of(
                new Discontinuity("A", STEP + 500, Discontinuity.Kind.POSITION, ""),
                new Discontinuity("B", STEP, Discontinuity.Kind.POSITION, "")),
            List.of(new Discontinuity("A", STEP, Discontinuity.Kind.POSITION, "")),
            List.of(
                new Exclusion("A", STEP - 900, STEP - 600), new Exclusion("B", STEP, STEP + 9)));
    Recording plot =
        new Recording(chart(rising().discontinuities(List.of(listed)), SeriesPlots.SERIES), view);
    DoubleUnaryOperator mjd = x -> plot.drawing.mjdAt(x, 150).orElseThrow();
    assertArrayEquals(
        new double[] {STEP + 500},
        plot.data("line", Colour.PURPLE).stream()
            .mapToDouble(line -> line.points().x(0))
            .map(mjd)
            .toArray(),
        1e-6);
    assertArrayEquals(
        new double[] {STEP - 900, STEP - 600},
        plot.data("fill", Colour.PURPLE.paler(0.75)).stream()
            .flatMapToDouble(stripe -> DoubleStream.of(stripe.xs().getMin(), stripe.xs().getMax()))
            .map(mjd)
            .toArray(),
        1e-6);
    assertTrue(plot.texts().contains("To remove"));
    assertEquals(List.of(), plot.data("line", Colour.GREEN));
  }

  @Test
  void thePredictionsBandIsNinetyFivePercent() {
    Recording plot =
        new Recording(
            PredictionAnalysis.INSTANCE
                .stationPlots()
                .get(0)
                .of(Samples.index(Samples.everything(List.of("A"))), "A")
                .orElseThrow());
    DoubleSummaryStatistics ys = plot.data("fill", Colour.ORANGE.paler(0.55)).get(0).ys();
    assertEquals(1.96 * 5, plot.readY(ys.getMin(), -5, 5), 1e-6);
    assertEquals(-1.96 * 5, plot.readY(ys.getMax(), -5, 5), 1e-6);
  }
}
