package org.geocumul.analysis.variogram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geocumul.analysis.GivenResiduals;
import org.geocumul.api.Component;
import org.geocumul.api.InputException;
import org.geocumul.api.Progress;
import org.geocumul.api.Station;
import org.geocumul.frames.GreatCircle;
import org.geocumul.frames.LocalFrame;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;

class VariogramEstimatorTest {
  private static final double RANGE_DEG = 12;
  private static final double SILL = 0.7;

  @Test
  void recoversASimulatedExponentialField() {
    Variograms found = analyse(field(new Random(1), 30, 1200, Component.values()));
    for (Variograms.Bin bin : found.bins()) {
      boolean cross = bin.axes().charAt(0) != bin.axes().charAt(1);
      double truth = cross ? 0 : correlation(bin.distanceDeg());
      assertEquals(1 - truth, bin.mean(), 0.05, bin.toString());
      assertEquals(1 - truth, bin.median(), 0.06, bin.toString());
      assertEquals(truth, bin.covariance(), 0.05);
    }
    assertEquals(9, found.curves().size());
    for (Variograms.Curve curve : found.curves()) {
      if (curve.kernel().equals("exponential")) {
        assertEquals(1 - SILL, curve.nugget(), 0.03);
        assertEquals(RANGE_DEG, curve.rangeDeg(), 1.2);
        assertEquals(curve.nugget(), curve.samples().get(0), 1e-12);
        assertEquals(
            1 - correlation(curve.lastDeg()),
            curve.samples().get(curve.samples().size() - 1),
            0.01);
      }
    }
    assertTrue(curve(found, "exponential").rmsMisfit() < curve(found, "gaussian").rmsMisfit() / 2);
  }

  @Test
  void intervalsCoverTheTruthAlthoughPairsDependOnEachOther() {
    Random random = new Random(2);
    int covered = 0;
    int bins = 0;
    double squares = 0;
    double binSquares = 0;
    for (int trial = 0; trial < 40; trial++) {
      Variograms found = analyse(field(random, 20, 240, Component.UP));
      for (Variograms.Bin bin : found.bins()) {
        double truth = 1 - correlation(bin.distanceDeg());
        covered += bin.low() <= truth && truth <= bin.high() ? 1 : 0;
        binSquares += Math.pow((bin.mean() - truth) * 2 * 1.96 / (bin.high() - bin.low()), 2);
        bins++;
      }
      Variograms.Curve curve = curve(found, "exponential");
      squares += Math.pow((curve.rangeDeg() - RANGE_DEG) / curve.sigmaRangeDeg(), 2);
    }
    assertTrue(covered >= 0.95 * bins);
    // Drawing both stations and epochs counts a pair's own error more than once: too wide, if
    // anything.
    assertEquals(0.75, Math.sqrt(binSquares / bins), 0.25);
    assertEquals(0.8, Math.sqrt(squares / 40), 0.3);
  }

  @Test
  void motionAlongTheGreatCircleShowsInUuAndUhWhateverTheOrder() {
    Random random = new Random(3);
    double[] load = noise(random, 500);
    double[] opposite = Arrays.stream(load).map(x -> -x).toArray();
    Station west = Station.named("WEST").at(0, 0, 0);
    Station east = Station.named("EAST").at(0, 5, 0);
    for (List<Station> order : List.of(List.of(west, east), List.of(east, west))) {
      GivenResiduals input = new GivenResiduals(500, 7);
      for (Station station : order) {
        input.add(station, Component.EAST, station.equals(west) ? load : opposite);
        input.add(station, Component.NORTH, noise(random, 500)).add(station, Component.UP, load);
      }
      Map<String, Double> covariances =
          analyse(input).bins().stream()
              .collect(Collectors.toMap(Variograms.Bin::axes, Variograms.Bin::covariance));
      assertEquals(-1, covariances.get("uu"), 1e-9);
      assertEquals(1, covariances.get("uh"), 1e-9);
      assertEquals(0, covariances.get("vv"), 0.15);
    }
  }

  @Test
  void densityWeightsCountAClusterAsOneStation() {
    Random random = new Random(4);
    double[] shared = noise(random, 2000);
    GivenResiduals input = new GivenResiduals(2000, 7);
    for (int i = 0; i < 10; i++) {
      input.add(
          Station.named("S" + i).at(0, i < 5 ? 0.001 * i : 10 * i, 0),
          Component.UP,
          i < 5 ? shared : noise(random, 2000));
    }
    // Ten of the 45 pairs are identical; weighted, they count for 10/25 against 5 + 10.
    assertEquals(10.0 / 45, oneClass(input, false).covariance(), 0.02);
    assertEquals(0.4 / 15.4, oneClass(input, true).covariance(), 0.02);
  }

  @Test
  void spaceTimeVariogramOfAPropagatingSignalIsItsClosedForm() {
    double[] signal = noise(new Random(5), 4002);
    GivenResiduals input =
        new GivenResiduals(4000, 7)
            .add(Station.named("A").at(0, 0, 0), Component.UP, Arrays.copyOfRange(signal, 2, 4002))
            .add(Station.named("B").at(0, 3, 0), Component.UP, Arrays.copyOf(signal, 4000));
    List<Variograms.SpaceTimeBin> bins = analyse(input).spaceTime();
    assertEquals(18, bins.size());
    for (Variograms.SpaceTimeBin bin : bins) {
      boolean self = bin.distanceDeg() == 0;
      double expected = self && bin.lagDays() == 0 ? 0 : !self && bin.lagDays() == 14 ? 0.5 : 1;
      assertEquals(expected, bin.semivarianceMm2(), 0.07, bin.toString());
    }
  }

  @Test
  void repeatsItself() {
    GivenResiduals input = field(new Random(6), 6, 100, Component.UP);
    assertEquals(analyse(input), analyse(input));
  }

  @Test
  void saysWhatIsMissing() {
    Random random = new Random(7);
    GivenResiduals input = field(random, 1, 100, Component.UP);
    assertTrue(refusal(input).contains("Add stations"));
    input.add(Station.named("LOST"), Component.UP, noise(random, 100));
    assertTrue(refusal(input).contains("--stations"));
    double[] brief = noise(random, 100);
    Arrays.fill(brief, 5, 100, Double.NaN);
    input.add(Station.named("LATE").at(1, 1, 0), Component.UP, brief);
    assertTrue(refusal(input).contains("epochs in common"));
    assertEquals("LOST", input.warnings().get(0).station());
  }

  private static String refusal(GivenResiduals input) {
    return assertThrows(InputException.class, () -> analyse(input)).getMessage();
  }

  private static Variograms.Bin oneClass(GivenResiduals input, boolean weighted) {
    return VariogramEstimator.of(input, new VariogramOptions(1, 0, weighted), Progress.NONE)
        .bins()
        .get(0);
  }

  private static Variograms analyse(GivenResiduals input) {
    return VariogramEstimator.of(input, new VariogramOptions(15, 100, false), Progress.NONE);
  }

  private static Variograms.Curve curve(Variograms found, String kernel) {
    return found.curves().stream()
        .filter(curve -> curve.axes().equals("hh") && curve.kernel().equals(kernel))
        .findFirst()
        .orElseThrow();
  }

  private static double correlation(double distanceDeg) {
    return SILL * Math.exp(-distanceDeg / RANGE_DEG);
  }

  private static double[] noise(Random random, int count) {
    return DoubleStream.generate(random::nextGaussian).limit(count).toArray();
  }

  /** Around the pole, where east and north turn most from station to station. */
  private static GivenResiduals field(
      Random random, int count, int epochs, Component... components) {
    List<Station> stations =
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    Station.named("S" + i)
                        .at(90 - 20 * Math.sqrt(random.nextDouble()), 360 * random.nextDouble(), 0))
            .toList();
    int width = components.length;
    RealMatrix covariance = MatrixUtils.createRealIdentityMatrix(count * width);
    for (int i = 0; i < count * width; i++) {
      for (int j = 0; j < i / width * width; j++) {
        GreatCircle circle =
            GreatCircle.between(
                LocalFrame.at(stations.get(i / width)), LocalFrame.at(stations.get(j / width)));
        double value =
            correlation(circle.angleDeg())
                * circle.alignment(components[i % width], components[j % width]);
        covariance.setEntry(i, j, value);
        covariance.setEntry(j, i, value);
      }
    }
    double[][] white =
        Stream.generate(() -> noise(random, epochs)).limit(count * width).toArray(double[][]::new);
    RealMatrix values =
        new CholeskyDecomposition(covariance).getL().multiply(MatrixUtils.createRealMatrix(white));
    GivenResiduals input = new GivenResiduals(epochs, 7);
    for (int i = 0; i < count * width; i++) {
      double scale = 1 + i % 4;
      double[] row =
          Arrays.stream(values.getRow(i))
              .map(x -> random.nextDouble() < 0.1 ? Double.NaN : scale * x)
              .toArray();
      input.add(stations.get(i / width), components[i % width], row);
    }
    return input;
  }
}
