package org.geocumul.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.geocumul.analysis.Analysis;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.NoiseTable;
import org.geocumul.analysis.Request;
import org.geocumul.analysis.StationIndex;
import org.geocumul.analysis.catalogue.Analyses;
import org.geocumul.analysis.comparison.ComparisonAnalysis;
import org.geocumul.analysis.comparison.CrossValidationAnalysis;
import org.geocumul.analysis.noise.NoiseAnalysis;
import org.geocumul.analysis.solution.EventViews;
import org.geocumul.analysis.solution.Overview;
import org.geocumul.analysis.stability.StabilityPlots;
import org.geocumul.analysis.stability.StabilityTables;
import org.geocumul.api.Component;
import org.geocumul.api.SeriesNoise;
import org.geocumul.api.result.FittedSeries;
import org.geocumul.api.result.Solution;
import org.geocumul.chart.Box;
import org.geocumul.chart.Chart;
import org.geocumul.chart.Colour;
import org.geocumul.chart.View;
import org.geocumul.chart.Zoom;
import org.geocumul.chart.plot.Xy;
import org.geocumul.options.Options;
import org.junit.jupiter.api.Test;

class ChartsTest {
  private static final StationIndex INDEX =
      Samples.index(Samples.everything(List.of("AAAA", "BBBB", "CCCC", "W".repeat(90))));

  private static List<Chart> all() {
    List<Chart> all = new ArrayList<>(Overview.maps(INDEX));
    EventViews.maps(INDEX).forEach(all::addAll);
    all.addAll(Overview.helmert(INDEX));
    all.addAll(StabilityPlots.of(INDEX));
    all.addAll(Overview.spanChart(INDEX));
    for (Analysis analysis : Analyses.ALL) {
      all.addAll(analysis.charts(INDEX));
      analysis.stationPlots().forEach(plot -> all.add(plot.of(INDEX, "AAAA").orElseThrow()));
    }
    return all;
  }

  private static Recording drawn(String id) {
    return new Recording(
        all().stream().filter(chart -> chart.heading().id().equals(id)).findFirst().orElseThrow());
  }

  @Test
  void noLabelIsCutOffOrCoversAnother() {
    for (Chart chart : all()) {
      for (double width : new double[] {640, chart.width(), 1500}) {
        List<Recording.Label> labels =
            new Recording(chart, width, chart.height(), View.PLAIN).labels;
        for (int i = 0; i < labels.size(); i++) {
          Recording.Label label = labels.get(i);
          assertTrue(
              new Box(0, 0, width, chart.height()).contains(label.box()),
              () -> chart.heading().id() + " cuts off " + label);
          for (Recording.Label other : labels.subList(0, i)) {
            assertFalse(
                label.box().overlaps(other.box()),
                () -> chart.heading().id() + ": " + label + " covers " + other);
          }
        }
      }
    }
  }

  @Property(tries = 12, seed = "11")
  void anySizeAndZoomSendsOnlyPointsNearTheCanvas(@ForAll long seed) {
    Random random = new Random(seed);
    double width = 1500 * Math.pow(random.nextDouble(), 2);
    double height = 1000 * Math.pow(random.nextDouble(), 2);
    View view =
        View.PLAIN.withZoom(
            new Zoom(
                Math.pow(10, 5 * random.nextDouble()), random.nextDouble(), random.nextDouble()));
    Box near = new Box(0, 0, width, height).grown(200);
    for (Chart chart : all()) {
      for (Recording.Shape shape : new Recording(chart, width, height, view).shapes) {
        assertTrue(
            near.contains(shape.xs().getMin(), shape.ys().getMin())
                && near.contains(shape.xs().getMax(), shape.ys().getMax()),
            chart.heading()::id);
      }
    }
  }

  @Test
  void changesOfVelocityAreDrawnAtTheirSizeAndZ() {
    Recording scores = drawn("stability");
    DoubleSummaryStatistics diamond = scores.of("CCCC", "fill").ys();
    assertEquals(4, scores.readY((diamond.getMin() + diamond.getMax()) / 2, 0, 5), 1e-6);
    Recording sizes = drawn("stability-changes");
    diamond = sizes.of("CCCC", "fill").ys();
    assertEquals(2, sizes.readY((diamond.getMin() + diamond.getMax()) / 2, 0, 2), 1e-6);
  }

  @Test
  void inALargeNetworkOnlyUnstableStationsAreNamedAndTheWorstFirst() {
    List<String> ids = IntStream.range(0, 400).mapToObj(i -> "S" + i).toList();
    List<Chart> charts =
        StabilityPlots.of(
            Samples.index(Findings.NONE.with(StabilityTables.CHANGES, Samples.changes(ids))));
    List<String> names =
        new Recording(charts.get(0))
            .labels.stream().map(Recording.Label::text).filter(ids::contains).toList();
    assertEquals(1, charts.size());
    assertTrue(names.contains("S2") && !names.contains("S1") && names.size() < 40, names::toString);
  }

  @Test
  void comparisonsPutTheBaselineFirstAndStateTheChange() {
    Recording plot = drawn("crossvalidation");
    assertTrue(plot.label("scs").y() < plot.label("acs-vario").y());
    assertEquals(plot.label("acs-vario").y(), plot.label("3.00 (−25.0%)").y(), 1e-9);
    DoubleSummaryStatistics baseline = plot.data("fill", Colour.BLUE).get(0).xs();
    DoubleSummaryStatistics other = plot.data("fill", Colour.VERMILION).get(0).xs();
    assertEquals(
        0.75, (other.getMax() - other.getMin()) / (baseline.getMax() - baseline.getMin()), 1e-9);
    Recording change = drawn("shortseries-change");
    DoubleSummaryStatistics square = change.of("BBBB", "fill").ys();
    assertEquals(-40, change.readY((square.getMin() + square.getMax()) / 2, -20, 0), 1e-6);
  }

  @Test
  void aQuickComparisonSaysSoInEveryFigure() {
    Request quick =
        new Request(CrossValidationAnalysis.INSTANCE, Options.DEFAULTS)
            .with(ComparisonAnalysis.KEEP_NOISE, true);
    StationIndex index = Analyses.index(Samples.result(quick, Samples.everything(List.of("A"))));
    List<Chart> charts =
        Analyses.of(quick.analysis().topic()).stream()
            .flatMap(one -> one.charts(index).stream())
            .toList();
    assertEquals(7, charts.size());
    assertTrue(
        charts.stream()
            .allMatch(
                chart ->
                    chart.heading().title().contains("noise model kept")
                        && chart.heading().caption().contains("--keep-noise")));
    assertFalse(quick.analysis().charts(INDEX).get(0).heading().caption().contains("--keep-noise"));
  }

  @Test
  void aVariogramsCurvePassesThroughItsMeansAndListsItsParameters() {
    Recording plot = drawn("variogram");
    Xy curve = plot.data("line", Colour.VERMILION).get(0).points();
    List<Recording.Shape> means = plot.data("dots", Colour.BLUE);
    Xy last = means.get(means.size() - 1).points();
    assertEquals(last.x(0), curve.x(curve.size() - 1), 1e-6);
    assertEquals(last.y(0), curve.y(curve.size() - 1), 1e-6);
    assertTrue(plot.texts().containsAll(List.of("0.200 ± 0.010", "0.800 ± 0.020", "5.00 ± 0.30")));
  }

  @Test
  void histogramsCountEverySeriesAndSkipFixedValues() {
    assertEquals(
        List.of("noise-ranking", "noise-tau", "noise-white"),
        NoiseAnalysis.INSTANCE.charts(INDEX).stream().map(one -> one.heading().id()).toList());
    Recording tau = drawn("noise-tau");
    assertTrue(tau.texts().contains("Up: median 17.5"));
    assertEquals(
        4,
        tau.data("fill", Colour.SKY).stream()
            .mapToDouble(bar -> tau.readY(bar.ys().getMin(), 0, 1))
            .sum(),
        1e-6);
    Recording ranking = drawn("noise-ranking");
    assertTrue(ranking.texts().containsAll(List.of("4.5", "0.0")));
  }

  @Test
  void aValueThatAllSeriesShareHasItsBarAroundIt() {
    double none = Double.NaN;
    List<SeriesNoise> noise =
        List.of(
            new SeriesNoise("A", Component.EAST, 1, none, none, none, 1.3, none, none, ""),
            new SeriesNoise("B", Component.EAST, 1, none, none, none, 1.3, none, none, ""),
            new SeriesNoise("A", Component.UP, 1, none, none, none, 0.9, none, none, ""));
    Recording plot =
        new Recording(
            NoiseAnalysis.INSTANCE
                .charts(Samples.index(Findings.NONE.with(NoiseTable.NOISE, noise)))
                .get(0));
    DoubleSummaryStatistics bar = plot.data("fill", Colour.SKY).get(0).xs();
    assertEquals(plot.label("1.300").x(), (bar.getMin() + bar.getMax()) / 2, 1e-6);
  }

  @Test
  void aSpectrumMarksTheAnnualFrequencyOnALogarithmicAxis() {
    Recording plot = drawn("spectra-stacked");
    double bottom = plot.drawing.areas().get(0).bottom();
    Map<String, Double> ticks =
        plot.labels.stream()
            .filter(label -> label.y() > bottom + 5)
            .collect(Collectors.toMap(Recording.Label::text, Recording.Label::x));
    assertEquals(
        (ticks.get("0.1") + ticks.get("10")) / 2,
        plot.data("line", Colour.GREY).get(0).points().x(0),
        1e-6);
  }

  @Test
  void helmertParametersThatWereNotEstimatedHaveNoPanel() {
    Recording plot = drawn("helmert");
    assertEquals(6, plot.drawing.areas().size());
    assertFalse(plot.texts().contains("Scale (ppb)"));
  }

  @Test
  void aSpanLeavesItsGapsOpen() {
    double[] mjd = DoubleStream.of(0, 7, 14, 1000, 1007).map(day -> Samples.START + day).toArray();
    double[] zero = new double[5];
    Solution solution =
        Samples.solution(List.of("A"), 1)
            .series(List.of(new FittedSeries("A", Component.UP, mjd, zero, zero, zero, zero)))
            .build();
    Recording plot =
        new Recording(Overview.spanChart(Samples.index(Samples.findings(solution))).get(0));
    double[] ends =
        plot.data("line", Colour.SKY).stream()
            .flatMapToDouble(bar -> DoubleStream.of(bar.xs().getMin(), bar.xs().getMax()))
            .map(x -> plot.drawing.mjdAt(x, 80).orElseThrow())
            .toArray();
    assertArrayEquals(new double[] {mjd[0], mjd[2], mjd[3], mjd[4]}, ends, 1e-6);
  }
}
