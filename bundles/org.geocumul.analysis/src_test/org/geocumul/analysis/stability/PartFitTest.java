package org.geocumul.analysis.stability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.geocumul.analysis.Groups;
import org.geocumul.analysis.Runs;
import org.geocumul.api.AddedWhite;
import org.geocumul.api.Component;
import org.geocumul.api.Enu;
import org.geocumul.api.Mjd;
import org.geocumul.api.Network;
import org.geocumul.api.PostSeismicTerm;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.api.model.Layer;
import org.geocumul.cumulation.engine.EngineSession;
import org.geocumul.cumulation.engine.FittedNoise;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.geocumul.cumulation.prepared.PreparedSeries;
import org.geocumul.cumulation.trajectory.Trajectory;
import org.geocumul.linalg.Workers;
import org.geocumul.simulation.ColouredNoise;
import org.geocumul.simulation.Simulation;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;

/** The parts' velocities against generalised least squares on the dense covariance matrix. */
class PartFitTest {
  private static final double ADDED_MM = 4;
  private static final double EVENT_MJD = Mjd.startOf(LocalDate.of(2006, 3, 2));

  @Test
  void theyAreThoseOfTheDenseDefinition() {
    PostSeismicTerm known =
        new PostSeismicTerm(
            "S001", Component.UP, PostSeismicTerm.Shape.LOGARITHMIC, EVENT_MJD, 30, 0.2);
    Network simulated =
        Simulation.seeded(1)
            .stations(2)
            .years(10)
            .verticalOnly()
            .gaps(0.6, 1)
            .sigmaSpread(0.4)
            .offsets(2, 0)
            .coloured(new ColouredNoise.PowerLaw(new Enu(3, 3, 10), 1.3))
            .build()
            .network();
    Network network =
        Runs.plus(simulated, "S001", mjd -> new Enu(0, 0, known.displacementMm(mjd)))
            .withPostSeismic(List.of(known));
    Settings settings =
        Runs.settings("flicker")
            .modelSettings(Map.of("index", "1.3"))
            .addedWhite(List.of(new AddedWhite("*", new Enu(0, 0, ADDED_MM))))
            .build();
    try (EngineSession session = Runs.ENGINE.open(1)) {
      PreparedNetwork prepared = session.prepare(network, settings, Progress.NONE);
      EngineSession.Cumulated cumulated = session.cumulate(network, settings, Progress.NONE);
      List<PartChange> all = Stability.of(prepared, cumulated, Workers.SERIAL).changes();
      assertEquals(List.of(2, 3, 3, 2, 3, 3), all.stream().map(PartChange::parts).toList());
      for (PreparedSeries series : prepared.series()) {
        RealMatrix weights =
            MatrixUtils.inverse(covariance(series, prepared.epochsMjd(), cumulated.noise()));
        Groups.by(
                all.stream().filter(one -> one.station().equals(series.station().id())).toList(),
                PartChange::parts)
            .values()
            .forEach(changes -> check(series, weights, changes));
      }
    }
  }

  private static RealMatrix covariance(
      PreparedSeries series, double[] epochsMjd, FittedNoise noise) {
    int place = noise.placeOf(series);
    RealMatrix covariance =
        MatrixUtils.createRealDiagonalMatrix(
            series.byRow(
                row ->
                    Math.pow(noise.model().white().scale(place) * series.formalSigmaMm(row), 2)
                        + ADDED_MM * ADDED_MM));
    RealMatrix dense = new Array2DRowRealMatrix(covariance.getData());
    for (Layer layer : noise.model().layers()) {
      for (int i = 0; i < series.size(); i++) {
        for (int j = 0; j < series.size(); j++) {
          double days = Math.abs(epochsMjd[series.epochIndex(i)] - epochsMjd[series.epochIndex(j)]);
          dense.addToEntry(
              i, j, layer.covarianceMm2(place, place) * Math.exp(-days / layer.tauDays()));
        }
      }
    }
    return dense;
  }

  /** Here each part has a velocity of its own, in place of the series' one and its changes. */
  private static void check(PreparedSeries series, RealMatrix weights, List<PartChange> changes) {
    Trajectory trajectory = series.solvedTrajectory();
    List<double[]> columns = new ArrayList<>();
    columns.add(timeWithin(series, changes.get(0).startMjd(), changes.get(0).splitMjd()));
    changes.forEach(one -> columns.add(timeWithin(series, one.splitMjd(), one.endMjd())));
    RealMatrix own = new Array2DRowRealMatrix(trajectory.design(series.mjd()));
    IntStream.range(0, trajectory.parameterCount())
        .filter(column -> column != trajectory.column(trajectory.rates().get(0), 0))
        .forEach(column -> columns.add(own.getColumn(column)));
    RealMatrix transposed = new Array2DRowRealMatrix(columns.toArray(double[][]::new));
    RealMatrix weighted = transposed.multiply(weights);
    RealMatrix covariance = MatrixUtils.inverse(weighted.multiplyTransposed(transposed));
    double[] velocities = covariance.operate(weighted.operate(series.byRow(series::valueMm)));
    for (int k = 0; k < changes.size(); k++) {
      PartChange found = changes.get(k);
      double before = covariance.getEntry(k, k);
      double after = covariance.getEntry(k + 1, k + 1);
      assertEquals(velocities[k], found.before(), 1e-6);
      assertEquals(velocities[k + 1], found.after(), 1e-6);
      assertEquals(Math.sqrt(before), found.sigmaBefore(), 1e-6);
      assertEquals(Math.sqrt(after), found.sigmaAfter(), 1e-6);
      assertEquals(
          Math.sqrt(before + after - 2 * covariance.getEntry(k, k + 1)), found.sigmaChange(), 1e-6);
    }
  }

  private static double[] timeWithin(PreparedSeries series, double from, double to) {
    return series.byRow(row -> (Math.min(to, Math.max(from, series.mjd(row))) - from) / 365.25);
  }

  @Property(tries = 200, seed = "5")
  void partsFollowOneAnotherAndEachHasAYearOrMore(@ForAll long seed) {
    Random random = new Random(seed);
    double longestGap = Math.pow(10, 1 + 2.5 * random.nextDouble());
    double[] mjd =
        DoubleStream.iterate(50_000, t -> t + 1 + longestGap * Math.pow(random.nextDouble(), 4))
            .limit(random.nextInt(400))
            .toArray();
    for (Division division : Division.of(mjd)) {
      List<Double> bounds = division.boundsMjd();
      assertEquals(mjd[0], bounds.get(0));
      assertEquals(mjd[mjd.length - 1], bounds.get(division.parts()));
      for (int k = 0; k < division.parts(); k++) {
        assertTrue(bounds.get(k + 1) - bounds.get(k) > 365, bounds::toString);
      }
    }
  }

  @Test
  void aPauseCountsAsAYearAndYearlyCampaignsInFull() {
    double[] paused =
        IntStream.range(0, 8000).filter(day -> day < 500 || day > 6000).asDoubleStream().toArray();
    assertEquals(List.of(new Division(List.of(0.0, 6568.0, 7999.0))), Division.of(paused));
    assertEquals(
        List.of(730.0), Division.of(new double[] {0, 365, 730, 1095, 1460}).get(0).cutsMjd());
    assertEquals(List.of(), Division.of(new double[] {0, 1, 2, 5000, 5001, 5002}));
  }
}
