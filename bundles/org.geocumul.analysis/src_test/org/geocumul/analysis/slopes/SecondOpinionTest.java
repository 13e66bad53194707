package org.geocumul.analysis.slopes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.Runs;
import org.geocumul.analysis.solution.CumulateAnalysis;
import org.geocumul.api.Component;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Enu;
import org.geocumul.api.Event;
import org.geocumul.api.Mjd;
import org.geocumul.api.Network;
import org.geocumul.api.Notice;
import org.geocumul.api.PostSeismicTerm;
import org.geocumul.api.StationSeries;
import org.geocumul.api.run.Selection;
import org.geocumul.simulation.SimulatedNetwork;
import org.geocumul.simulation.Simulation;
import org.junit.jupiter.api.Test;

class SecondOpinionTest {
  private static final double EVENT_MJD = Mjd.startOf(LocalDate.of(2008, 3, 2));

  private static Findings cumulate(Network network) {
    return Runs.run(network, CumulateAnalysis.INSTANCE, Runs.settings("flicker"));
  }

  private static List<SlopeComparison> slopes(Network network) {
    return cumulate(network).rows(SlopeTable.MEDIAN_SLOPES);
  }

  private static NavigableMap<Double, Double> values(StationSeries series, Component component) {
    NavigableMap<Double, Double> values = new TreeMap<>();
    for (int row = 0; row < series.size(); row++) {
      values.put(series.mjd(row), series.displacementMm(row, component));
    }
    return values;
  }

  private static double[] steps(Network network, String station) {
    return network.discontinuities().stream()
        .filter(one -> one.station().equals(station))
        .mapToDouble(Discontinuity::mjd)
        .toArray();
  }

  @Test
  void itIsThatOfTheRawValuesWhateverTheFitRejectsOrFinds() {
    Network network =
        Simulation.seeded(1).stations(2).offsets(1, 0).outliers(0.03).build().network();
    Event step = Event.of("S000", Event.Kind.POSITION, EVENT_MJD).withStatus(Event.Status.FOUND);
    List<Event> events = Stream.concat(network.events().stream(), Stream.of(step)).toList();
    SlopeComparison found = slopes(network.withEvents(events)).get(0);
    for (Component component : Component.values()) {
      MedianSlope raw =
          MedianSlope.of(values(network.series().get(0), component), steps(network, "S000"))
              .orElseThrow();
      assertEquals(raw.mmPerYear(), found.median().get(component), 1e-6);
    }
  }

  @Test
  void eachSegmentHasItsOwnAndAShortSeriesNone() {
    SimulatedNetwork simulated =
        Simulation.seeded(2).stations(2).years(12).shortSeries(1, 1.8).velocityBreaks(1).build();
    List<SlopeComparison> found = slopes(simulated.network());
    assertEquals(List.of("S000", "S000"), found.stream().map(SlopeComparison::station).toList());
    for (SlopeComparison one : found) {
      Enu truth = simulated.truth().station("S000").velocityAt(one.startMjd());
      assertEquals(truth.east(), one.median().east(), 0.6);
    }
  }

  @Test
  void postSeismicMotionIsTakenOffWhetherKnownOrEstimated() {
    Network calm = Simulation.seeded(3).stations(1).years(10).build().network();
    PostSeismicTerm term =
        new PostSeismicTerm(
            "S000", Component.EAST, PostSeismicTerm.Shape.LOGARITHMIC, EVENT_MJD, 30, 0.2);
    Network shaken = Runs.plus(calm, "S000", mjd -> new Enu(term.displacementMm(mjd), 0, 0));
    Event relaxation =
        Event.of("S000", Event.Kind.LOG, EVENT_MJD).withTau(new Event.Tau(73.05, true));
    double wanted = slopes(calm).get(0).median().east();
    assertTrue(slopes(shaken).get(0).median().east() > wanted + 3);
    assertEquals(
        wanted, slopes(shaken.withPostSeismic(List.of(term))).get(0).median().east(), 1e-3);
    assertEquals(
        wanted, slopes(shaken.withEvents(List.of(relaxation))).get(0).median().east(), 0.3);
  }

  @Test
  void onlyAVelocityThatAStepHasMovedIsDisputed() {
    Network network = Simulation.seeded(4).stations(5).years(8).build().network();
    network = Runs.withStep(network, "S003", EVENT_MJD, new Enu(0, 25, 0));
    List<Notice> cautions =
        Runs.run(network, CumulateAnalysis.INSTANCE, Runs.settings("scs")).warnings().stream()
            .filter(one -> one.code().equals("median-slope-disagrees"))
            .toList();
    assertEquals(List.of("S003"), cautions.stream().map(Notice::station).toList());
    assertTrue(cautions.get(0).message().matches(".*velocity: north [^;]*--auto\\."));
  }

  /** NGL's values are of IGS14, and of an earlier processing than the series. */
  @Test
  void itMatchesNglsMidasInEurope() throws IOException {
    Selection until2020 =
        new Selection(
            List.of("BOR1", "ZIMM"),
            null,
            LocalDate.of(2020, 9, 19),
            0,
            List.of(),
            List.of(),
            List.of());
    Network network =
        Runs.real("europe", "europe-stations.csv", List.of("ngl_steps.txt.gz"), until2020);
    for (StationSeries series : network.series()) {
      String[] midas = midasRow(series.station().id());
      for (Component c : Component.values()) {
        MedianSlope ours =
            MedianSlope.of(values(series, c), steps(network, series.station().id())).orElseThrow();
        double sigma = 1000 * Double.parseDouble(midas[11 + c.ordinal()]);
        assertEquals(
            1000 * Double.parseDouble(midas[8 + c.ordinal()]), ours.mmPerYear(), 1.5 * sigma);
        assertEquals(sigma, ours.sigmaMmPerYear(), 0.1 * sigma);
      }
    }
  }

  private static String[] midasRow(String station) throws IOException {
    Path file = Path.of(System.getProperty("geocumul.data"), "catalogues", "midas.IGS14.txt.gz");
    try (BufferedReader text =
        new BufferedReader(
            new InputStreamReader(
                new GZIPInputStream(Files.newInputStream(file)), StandardCharsets.UTF_8))) {
      return text.lines()
          .filter(row -> row.startsWith(station))
          .findFirst()
          .orElseThrow()
          .split(" +", -1);
    }
  }
}
