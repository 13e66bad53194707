package org.geocumul.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.geocumul.analysis.Request;
import org.geocumul.analysis.Result;
import org.geocumul.analysis.SearchFacts;
import org.geocumul.analysis.StationIndex;
import org.geocumul.analysis.StationPlot;
import org.geocumul.analysis.solution.CumulateAnalysis;
import org.geocumul.analysis.solution.EventViews;
import org.geocumul.analysis.solution.SeriesPlots;
import org.geocumul.api.Earthquake;
import org.geocumul.api.Enu;
import org.geocumul.api.Progress;
import org.geocumul.api.result.EventEstimate;
import org.geocumul.api.result.Solution;
import org.geocumul.chart.Chart;
import org.geocumul.chart.Colour;
import org.geocumul.chart.plot.Xy;
import org.geocumul.options.CommonOptions;
import org.geocumul.options.Options;
import org.junit.jupiter.api.Test;

class EventChartsTest {
  private static StationIndex index(Solution.Builder solution) {
    return Samples.index(Samples.findings(solution.build()));
  }

  private static Recording drawn(StationPlot plot) {
    return new Recording(plot.of(index(ShakenNetwork.weekly()), "A").orElseThrow());
  }

  @Test
  void everyDecisionIsInTheLegend() {
    assertTrue(
        drawn(SeriesPlots.SERIES)
            .texts()
            .containsAll(
                List.of(
                    "Listed step",
                    "Found step",
                    "Earthquake",
                    "Relaxation",
                    "Change of velocity",
                    "Excluded",
                    "Left out",
                    "Proposed date",
                    "Rejected step")));
  }

  @Test
  void theCurveFollowsARelaxationBetweenTheWeeksAndWithoutItsStepOfMetres() {
    Recording plot = drawn(SeriesPlots.SERIES);
    List<Recording.Shape> pieces = plot.data("line", Colour.BLACK);
    Xy curve = pieces.get(0).points();
    double level = plot.readY(curve.y(0), 0, 40);

    assertEquals(1, pieces.size());
    assertTrue(plot.texts().contains("+20.00 mm/yr, −3000 mm on 2010-07-20 removed"));
    for (int i = 1; i < curve.size(); i++) {
      double mjd = plot.drawing.mjdAt((curve.x(i - 1) + curve.x(i)) / 2, 150).orElseThrow();
      double middle = plot.readY((curve.y(i - 1) + curve.y(i)) / 2, 0, 40);
      assertEquals(ShakenNetwork.curvedMm(mjd), middle - level, 1.5, "at " + mjd);
    }
  }

  @Test
  void excludedValuesHaveTheirResidualsFromTheCurveInTheirGap() {
    Recording plot = drawn(SeriesPlots.RESIDUALS);
    List<Recording.Shape> dots = plot.data("dots", Colour.GREY);

    assertEquals(12, dots.size());
    for (Recording.Shape dot : dots) {
      assertEquals(ShakenNetwork.SNOW_MM, plot.readY(dot.points().y(0), 0, 2), 1e-6);
    }
  }

  @Test
  void withoutEarthquakesTheSeasonsAloneAreLeft() {
    Recording plot = drawn(SeriesPlots.ASEISMIC);
    DoubleSummaryStatistics ys = plot.data("line", Colour.BLACK).get(0).ys();

    assertEquals(10, plot.readY(ys.getMin(), 0, 4) - plot.readY(ys.getMax(), 0, 4), 0.1);
    assertTrue(SeriesPlots.ASEISMIC.of(index(Samples.solution(List.of("A"), 9)), "A").isEmpty());
  }

  @Test
  void anEarthquakeHasMapsOfItsStepsAndOfTheYearAfter() {
    List<Chart> maps = EventViews.maps(index(ShakenNetwork.weekly())).get(0);
    Recording steps = new Recording(maps.get(0));
    Recording after = new Recording(maps.get(2));

    assertEquals(
        "Horizontal displacements in the M 8.8 earthquake of 2010-07-20",
        maps.get(0).heading().title());
    assertTrue(steps.texts().containsAll(List.of("A 3000", "B 300", "Epicentre")));
    assertEquals(1, steps.data("fill", Colour.ORANGE).size());
    assertEquals(10, westward(steps, "A") / westward(steps, "B"), 1e-6);
    // 20 ln(1 + 365.25 / 2)
    assertTrue(after.texts().contains("A 104"), after.texts()::toString);
    assertFalse(after.texts().stream().anyMatch(text -> text.contains("ellipse")));
  }

  private static double westward(Recording map, String station) {
    return map.of(station, "dots").points().x(0) - map.of(station, "fill").xs().getMin();
  }

  @Test
  void aDistantEpicentreIsNamedInsteadOfShrinkingTheNetwork() {
    Earthquake far = new Earthquake("us1", ShakenNetwork.QUAKE, 35, 5, 8.8);
    Chart map =
        EventViews.maps(index(ShakenNetwork.weekly().earthquakes(List.of(far)))).get(0).get(0);

    assertTrue(map.heading().caption().contains("off the map, 1112 km from A."));
    assertFalse(new Recording(map).texts().contains("Epicentre"));
  }

  @Test
  void theReportMapsTheLargestEventsAndSaysSo() {
    List<EventEstimate> steps = new ArrayList<>();
    for (int size : IntStream.rangeClosed(1, 7).toArray()) {
      for (String station : List.of("A", "B")) {
        Enu mm = new Enu(size, 0, Double.NaN);
        steps.add(ShakenNetwork.step(station, Samples.START + size, "eq-" + size, mm));
      }
    }
    steps.add(ShakenNetwork.step("A", Samples.START + 20, "eq-alone", new Enu(99, 0, 0)));
    Solution solution = Samples.solution(List.of("A", "B"), 30).events(steps).build();

    String page =
        Report.html(
            Samples.result(CumulateAnalysis.INSTANCE, Samples.findings(solution)), Progress.NONE);

    assertTrue(page.contains("event-1-2010-01-08-horizontal.svg"));
    assertTrue(page.contains("event-5-2010-01-04-horizontal.svg"));
    assertFalse(page.contains("event-6-"));
    assertTrue(page.contains("The workbench maps all 7.") && page.contains("B: 7 events"));
  }

  @Test
  void onlyASearchSaysWhatItFound() {
    Request plain = new Request(CumulateAnalysis.INSTANCE, Options.DEFAULTS);
    Result searched =
        Samples.result(
            plain.with(CommonOptions.AUTO, true), Samples.findings(ShakenNetwork.weekly().build()));

    assertEquals(
        "1 step, 1 period to exclude, 1 listed step to move; it confirmed 0 of 1"
            + " potential step",
        SearchFacts.found(searched));
    assertEquals("", SearchFacts.found(Samples.result(plain, searched.findings())));
  }
}
