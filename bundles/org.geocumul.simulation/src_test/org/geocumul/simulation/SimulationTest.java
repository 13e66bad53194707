package org.geocumul.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geocumul.api.Component;
import org.geocumul.api.Enu;
import org.geocumul.api.InputException;
import org.geocumul.api.InputSolution;
import org.geocumul.api.Progress;
import org.geocumul.api.ReferenceFrame;
import org.geocumul.api.StationSeries;
import org.geocumul.api.result.HelmertEstimate;
import org.geocumul.api.result.Outlier;
import org.geocumul.frames.GreatCircle;
import org.geocumul.frames.LocalFrame;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulationTest {
  private static final Enu ONES = new Enu(1, 1, 1);

  private static double[] errors(SimulatedNetwork simulated, int station, Component component) {
    StationSeries series = simulated.series().get(station);
    TrueStation truth = simulated.truth().stations().get(station);
    return IntStream.range(0, series.size())
        .mapToDouble(
            row ->
                series.displacementMm(row, component)
                    - truth.trajectoryMm(component, series.mjd(row)))
        .toArray();
  }

  @Test
  void theSeedDecides() {
    assertArrayEquals(
        errors(Simulation.seeded(1).build(), 3, Component.UP),
        errors(Simulation.seeded(1).build(), 3, Component.UP));
    assertNotEquals(
        errors(Simulation.seeded(1).build(), 3, Component.UP)[0],
        errors(Simulation.seeded(2).build(), 3, Component.UP)[0]);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 64, 65, 100})
  void powerLawNoiseIsTheFractionalSum(int epochs) {
    double[] white = new Random(epochs).doubles(epochs).toArray();
    double[] walk = new ColouredNoise.PowerLaw(ONES, 2).filter(epochs, 7).apply(white);
    UnaryOperator<double[]> flicker = new ColouredNoise.PowerLaw(ONES, 1).filter(epochs, 7);
    // Half an integration, twice, is a whole one.
    assertArrayEquals(walk, flicker.apply(flicker.apply(white)), 1e-12);
    for (int t = 0; t < epochs; t++) {
      assertEquals(Math.sqrt(7 / 365.25) * StatUtils.sum(white, 0, t + 1), walk[t], 1e-12);
    }
  }

  @Test
  void autoregressiveNoiseHasItsVarianceMemoryAndKernel() {
    SpatialKernel kernel = new SpatialKernel(0.9, 30);
    SimulatedNetwork simulated =
        Simulation.seeded(3)
            .stations(2)
            .region(new Region(75, 85, -90, 90))
            .daily()
            .years(40)
            .white(ONES, 0)
            .coloured(new ColouredNoise.Autoregressive(new Enu(2, 2, 5), 2))
            .kernels(kernel, new SpatialKernel(0.5, 30))
            .build();
    double[] up = errors(simulated, 0, Component.UP);
    PearsonsCorrelation pearson = new PearsonsCorrelation();
    assertEquals(25, StatUtils.variance(up), 1.3);
    assertEquals(
        Math.exp(-0.5),
        pearson.correlation(Arrays.copyOf(up, up.length - 1), Arrays.copyOfRange(up, 1, up.length)),
        0.02);
    GreatCircle circle =
        GreatCircle.between(
            LocalFrame.at(simulated.series().get(0).station()),
            LocalFrame.at(simulated.series().get(1).station()));
    for (Component a : Component.values()) {
      for (Component b : Component.values()) {
        double expected =
            (a.isHorizontal() ? 0.9 : 0.5)
                * Math.exp(-circle.angleDeg() / 30)
                * circle.alignment(a, b);
        assertEquals(
            expected, pearson.correlation(errors(simulated, 0, a), errors(simulated, 1, b)), 0.04);
      }
    }
  }

  @Test
  void whiteNoiseIsDrawnFromEachSolutionsMatrix() {
    SimulatedNetwork simulated =
        Simulation.seeded(4)
            .stations(3)
            .daily()
            .years(20)
            .coloured()
            .white(new Enu(1, 2, 4), 1.5)
            .sigmaSpread(0.5)
            .whiteKernel(new SpatialKernel(0.9, 40))
            .fullCovariance()
            .build();
    double[][] errors =
        IntStream.range(0, 9)
            .mapToObj(i -> errors(simulated, i / 3, Component.values()[i % 3]))
            .toArray(double[][]::new);
    List<InputSolution> solutions = simulated.network().solutions();
    RealMatrix mean = MatrixUtils.createRealMatrix(9, 9);
    for (int t = 0; t < solutions.size(); t++) {
      RealMatrix covariance = MatrixUtils.createRealMatrix(9, 9);
      RealVector error = new ArrayRealVector(9);
      for (int k = 0; k < 81; k++) {
        covariance.setEntry(k / 9, k % 9, solutions.get(t).covarianceMm2(k / 9, k % 9));
        error.setEntry(k / 9, errors[k / 9][t] / 1.5);
      }
      MatrixUtils.solveLowerTriangularSystem(new CholeskyDecomposition(covariance).getL(), error);
      mean = mean.add(error.outerProduct(error).scalarMultiply(1.0 / solutions.size()));
    }
    for (int k = 0; k < 81; k++) {
      assertEquals(k / 9 == k % 9 ? 1 : 0, mean.getEntry(k / 9, k % 9), 0.06);
    }
  }

  @Test
  void framesShiftByTheirTrueParametersWhichHaveNoMeanOrTrend() {
    SimulatedNetwork simulated =
        Simulation.seeded(5).coloured().white(ONES, 0).shiftingFrames(5).build();
    List<HelmertEstimate> helmert = simulated.truth().helmert();
    List<Double> p = helmert.get(10).values();
    TrueStation station = simulated.truth().stations().get(2);
    Vector3D mm =
        new Vector3D(
                station.origin().xMetres(), station.origin().yMetres(), station.origin().zMetres())
            .scalarMultiply(1000);
    Vector3D shift =
        new Vector3D(p.get(0), p.get(1), p.get(2))
            .add(1e-9 * p.get(6), mm)
            .add(
                Math.toRadians(1 / 3.6e6),
                new Vector3D(p.get(3), p.get(4), p.get(5)).crossProduct(mm));
    assertTrue(shift.getNorm() > 1);
    for (Component c : Component.values()) {
      assertEquals(
          LocalFrame.at(station.station()).toLocal(shift.getX(), shift.getY(), shift.getZ()).get(c),
          errors(simulated, 2, c)[10],
          1e-9);
    }
    assertEquals(0, helmert.stream().mapToDouble(h -> h.values().get(0)).sum(), 1e-9);
    assertEquals(
        0, helmert.stream().mapToDouble(h -> h.values().get(6) * (h.mjd() - 54_000)).sum(), 1e-6);
  }

  @Test
  void theTrueFrameFollowsEveryBreak() {
    SimulatedNetwork simulated =
        Simulation.seeded(6)
            .periods(List.of())
            .coloured()
            .white(ONES, 0)
            .offsets(1, 1)
            .velocityBreaks(1)
            .gaps(0.1, 1)
            .build();
    assertEquals(16, simulated.network().discontinuities().size());
    assertEquals(8, simulated.truth().discontinuities(false).size());
    StationSeries series = simulated.series().get(0);
    List<ReferenceFrame.Segment> segments = simulated.truth().frame().segments().subList(0, 4);
    for (int row = 0; row < series.size(); row++) {
      double mjd = series.mjd(row);
      ReferenceFrame.Segment segment =
          segments.stream()
              .filter(s -> mjd >= s.fromMjd() && mjd < s.toMjd())
              .findFirst()
              .orElseThrow();
      double east =
          LocalFrame.at(series.station())
              .displacementMm(series.origin().orElseThrow(), segment.position())
              .east();
      assertEquals(
          series.displacementMm(row, Component.EAST),
          east + segment.velocityMmYr().east() * (mjd - segment.epochMjd()) / 365.25,
          1e-5);
    }
  }

  @Test
  void shortSeriesOutliersAndTheVerticalAlone() {
    SimulatedNetwork simulated =
        Simulation.seeded(7)
            .verticalOnly()
            .coloured()
            .white(ONES, 0)
            .shortSeries(1, 2)
            .outliers(0.02)
            .build();
    assertEquals(
        List.of(313, 104),
        List.of(simulated.series().get(6).size(), simulated.series().get(7).size()));
    assertEquals(Double.NaN, simulated.series().get(0).displacementMm(0, Component.EAST));
    double[] added =
        IntStream.range(0, 8)
            .boxed()
            .flatMapToDouble(s -> Arrays.stream(errors(simulated, s, Component.UP)))
            .filter(error -> Math.abs(error) > 1)
            .toArray();
    assertTrue(added.length > 20);
    assertArrayEquals(
        added,
        simulated.truth().outliers().stream().mapToDouble(Outlier::residualMm).toArray(),
        1e-9);
  }

  @Test
  void impossibleSizesAreRefused() {
    assertThrows(InputException.class, Simulation.seeded(1).stations(0)::build);
    assertThrows(InputException.class, Simulation.seeded(1).years(Double.NaN)::build);
    assertThrows(InputException.class, Simulation.seeded(1).years(-1)::build);
  }

  @ParameterizedTest
  @EnumSource(SimulationFiles.Format.class)
  void everyFileSaysThatItIsSimulatedEvenOfOneEpoch(
      SimulationFiles.Format format, @TempDir Path folder) throws IOException {
    SimulationFiles.write(
        SimulationFiles.typical(8, format).stations(1).years(0.02).build(),
        format,
        folder,
        Progress.NONE);
    try (Stream<Path> walk = Files.walk(folder)) {
      List<Path> files = walk.filter(Files::isRegularFile).toList();
      assertEquals(format == SimulationFiles.Format.CSV ? 4 : 6, files.size());
      for (Path file : files) {
        assertTrue(Files.readString(file).contains("Simulated by Geocumul"), file::toString);
      }
    }
  }
}
