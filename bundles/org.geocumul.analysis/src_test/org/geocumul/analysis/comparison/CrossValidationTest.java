package org.geocumul.analysis.comparison;

import static org.geocumul.analysis.Runs.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.geocumul.analysis.Runs;
import org.geocumul.api.Component;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Enu;
import org.geocumul.api.Exclusion;
import org.geocumul.api.Mjd;
import org.geocumul.api.Network;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.api.StationSeries;
import org.geocumul.api.run.Prediction;
import org.geocumul.cumulation.engine.EngineSession;
import org.geocumul.cumulation.engine.FittedNoise;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.geocumul.simulation.Region;
import org.geocumul.simulation.Simulation;
import org.geocumul.simulation.SpatialKernel;
import org.junit.jupiter.api.Test;

class CrossValidationTest {
  private static final double YEAR_START = Mjd.startOf(LocalDate.of(2007, 1, 1));
  private static final Exclusion YEAR = new Exclusion("S001", YEAR_START, YEAR_START + 365);

  private static Simulation simulation() {
    return Simulation.seeded(3).stations(4).years(5).gaps(0.05, 0).sigmaSpread(0.3);
  }

  private static List<CrossValidationScore> scores(
      Network network, boolean keepNoise, int years, String... models) {
    return Runs.compare(
            network,
            CrossValidationAnalysis.INSTANCE,
            Runs.settings("scs"),
            new Runs.Compared(List.of(models), years, 100, keepNoise))
        .rows(ScoreTables.CROSS_VALIDATION);
  }

  private static CrossValidationScore up(
      List<CrossValidationScore> scores, String model, String station) {
    return scores.stream()
        .filter(
            one ->
                one.model().equals(model)
                    && one.station().equals(station)
                    && one.component() == Component.UP)
        .findFirst()
        .orElseThrow();
  }

  private static Network without(Network network, Predicate<String> stations) {
    return network.withSeries(
        network.series().stream()
            .map(
                series ->
                    series.keeping(
                        row ->
                            !(stations.test(series.station().id())
                                && YEAR.covers(series.mjd(row)))))
            .toList());
  }

  /** Really removes the year, and predicts it by the smoother. */
  private static double rmsByRemoving(Network network, Network forNoise, Settings settings) {
    try (EngineSession session = Runs.ENGINE.open(1)) {
      String model = settings.model();
      FittedNoise noise =
          session.fit(
              session.prepare(forNoise, settings, Progress.NONE), model, Map.of(), Progress.NONE);
      PreparedNetwork rest =
          session.prepare(without(network, YEAR.station()::equals), settings, Progress.NONE);
      Map<Double, Double> predicted =
          session.predict(rest, noise, YEAR.toMjd(), Progress.NONE).stream()
              .filter(
                  one -> one.station().equals(YEAR.station()) && one.component() == Component.UP)
              .collect(
                  Collectors.toMap(
                      Prediction::mjd,
                      one -> one.trajectoryMm() + one.colouredMm() + one.whiteMm()));
      StationSeries removed = network.series().get(1);
      return Math.sqrt(
          IntStream.range(0, removed.size())
              .filter(row -> YEAR.covers(removed.mjd(row)))
              .mapToDouble(
                  row ->
                      Math.pow(
                          removed.displacementMm(row, Component.UP)
                              - predicted.get(removed.mjd(row)),
                          2))
              .average()
              .orElseThrow());
    }
  }

  @Test
  void closedFormEqualsReallyRemovingTheYear() {
    Network network =
        simulation().sigmaSpread(0).whiteKernel(new SpatialKernel(0.6, 15)).build().network();
    for (String model : List.of("white", "scs", "acs-vario", "flicker-vario")) {
      assertEquals(
          rmsByRemoving(network, network, Runs.settings(model).build()),
          up(scores(network, true, 1, model), model, "S001").rmsMm(),
          1e-6,
          model);
      assertEquals(
          rmsByRemoving(network, without(network, id -> true), Runs.settings(model).build()),
          up(scores(network, false, 1, model), model, "S001").rmsMm(),
          1e-6,
          model);
    }
  }

  @Test
  void closedFormHoldsWithTiesAndJointComponents() {
    Network network = simulation().fullCovariance().build().network().withSolutions(List.of());
    Runs.Compared strict = new Runs.Compared(List.of("acs-vario"), 1, 100, false);
    double plain = up(scores(network, false, 1, "acs-vario"), "acs-vario", "S001").rmsMm();
    for (Settings.Builder settings :
        List.of(
            Runs.settings("acs-vario").components(Settings.Components.JOINT),
            Runs.settings("acs-vario").velocityTies(List.of(List.of("S001", "S002"))))) {
      double found =
          up(
                  Runs.compare(network, CrossValidationAnalysis.INSTANCE, settings, strict)
                      .rows(ScoreTables.CROSS_VALIDATION),
                  "acs-vario",
                  "S001")
              .rmsMm();
      assertEquals(
          rmsByRemoving(network, without(network, id -> true), settings.build()), found, 1e-6);
      assertTrue(Math.abs(found - plain) > 1e-4);
    }
  }

  /**
   * If no estimate sees them, the mean square error is exactly quadratic in a shift of the removed
   * values.
   */
  @Test
  void strictPredictionDoesNotDependOnTheRemovedValues() {
    Network network = simulation().build().network();
    for (boolean keepNoise : List.of(false, true)) {
      double[] squares =
          DoubleStream.of(-3, 0, 3)
              .mapToObj(
                  mm -> Runs.plus(network, "S001", mjd -> new Enu(0, 0, YEAR.covers(mjd) ? mm : 0)))
              .mapToDouble(
                  shifted ->
                      Math.pow(
                          up(scores(shifted, keepNoise, 1, "acs-vario"), "acs-vario", "S001")
                              .rmsMm(),
                          2))
              .toArray();
      double departure = Math.abs(squares[0] - 2 * squares[1] + squares[2] - 2 * 9);
      assertEquals(keepNoise, departure > 1e-6, "departure " + departure);
    }
  }

  @Test
  void commonModeLeavesTheNoiseOfOwnAndOthersWhiteParts() {
    Network network =
        Simulation.seeded(4)
            .stations(5)
            .years(12)
            .verticalOnly()
            .white(new Enu(1, 1, 1), 1)
            .kernels(SpatialKernel.NONE, new SpatialKernel(0.999999, 1e7))
            .build()
            .network();
    List<CrossValidationScore> scores = scores(network, false, 0, "white", "common-mode");
    assertEquals(Math.sqrt(1 + 1.0 / 4), up(scores, "common-mode", "ALL").rmsMm(), 0.25);
    assertEquals(Math.hypot(1, 3.5), up(scores, "white", "ALL").rmsMm(), 0.5);
  }

  @Test
  void allModelsAreScoredOnTheSameValuesAndPooled() {
    Network network = simulation().daily().offsets(2, 0).outliers(0.01).build().network();
    Runs.Compared comparison =
        new Runs.Compared(List.of("scs", "acs-vario", "common-mode"), 0, 100, false);
    Settings.Builder settings =
        Runs.settings("scs")
            .sampling(Settings.Sampling.WEEKLY)
            .modelSettings(Map.of("kernel", "matern"));
    List<CrossValidationScore> scores =
        Runs.compare(network, CrossValidationAnalysis.INSTANCE, settings.threads(1), comparison)
            .rows(ScoreTables.CROSS_VALIDATION);
    CrossValidationScore pooled = up(scores, "acs-vario", "ALL");
    double squares = 0;
    for (String station : List.of("S000", "S001", "S002", "S003")) {
      CrossValidationScore own = up(scores, "acs-vario", station);
      assertEquals(own.count(), up(scores, "scs", station).count());
      assertEquals(own.count(), up(scores, "common-mode", station).count());
      squares += own.count() * own.rmsMm() * own.rmsMm();
    }
    assertEquals(Math.sqrt(squares / pooled.count()), pooled.rmsMm(), 1e-9);
    assertEquals(
        100 * (pooled.rmsMm() / up(scores, "scs", "ALL").rmsMm() - 1),
        pooled.changePercent(),
        1e-9);
    assertEquals(
        scores,
        Runs.compare(network, CrossValidationAnalysis.INSTANCE, settings.threads(3), comparison)
            .rows(ScoreTables.CROSS_VALIDATION));
  }

  @Test
  void valuesBetweenTwoStepsOfTheRemovedYearAreLeftOut() {
    Network network = simulation().gaps(0, 0).build().network();
    Network broken =
        network.withDiscontinuities(
            DoubleStream.of(70, 140)
                .mapToObj(
                    day ->
                        new Discontinuity(
                            "S001", YEAR_START + day, Discontinuity.Kind.POSITION, ""))
                .toList());
    for (boolean keepNoise : List.of(true, false)) {
      assertEquals(52 - 10, up(scores(broken, keepNoise, 1, "scs"), "scs", "S001").count());
    }
  }

  @Test
  void framesThatShiftDoNotCountAsErrors() {
    Simulation global =
        Simulation.seeded(5).stations(12).years(3).region(Region.GLOBAL).fullCovariance();
    Runs.Compared comparison = new Runs.Compared(List.of("scs"), 1, 100, false);
    Settings.Builder settings = Runs.settings("scs").helmert(Settings.Helmert.TRS);
    double[] rms =
        DoubleStream.of(0.001, 50)
            .mapToObj(
                mm ->
                    Runs.compare(
                        global.shiftingFrames(mm).build().network(),
                        CrossValidationAnalysis.INSTANCE,
                        settings,
                        comparison))
            .mapToDouble(
                found -> up(found.rows(ScoreTables.CROSS_VALIDATION), "scs", "ALL").rmsMm())
            .toArray();
    assertEquals(rms[0], rms[1], 0.05);
  }

  @Test
  void saysWhatIsMissing() {
    Network network = simulation().build().network();
    assertRefused(
        "two years of others",
        () -> scores(simulation().years(2).build().network(), false, 0, "scs"));
    assertRefused("no model 'best'", () -> scores(network, true, 0, "scs", "best"));
    assertRefused("once", () -> scores(network, true, 0, "scs", "scs"));
    assertRefused(
        "two stations",
        () -> scores(simulation().stations(1).build().network(), true, 0, "common-mode"));
    assertRefused(
        "setting 'kernel'",
        () ->
            Runs.compare(
                network,
                CrossValidationAnalysis.INSTANCE,
                Runs.settings("scs").modelSettings(Map.of("kernel", "matern")),
                new Runs.Compared(List.of("scs"), 0, 100, true)));
  }
}
