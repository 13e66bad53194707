package org.geocumul.analysis.spectrum;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.geocumul.analysis.GivenResiduals;
import org.geocumul.analysis.epochs.RegularGrid;
import org.geocumul.api.Component;
import org.geocumul.api.InputException;
import org.geocumul.api.Mjd;
import org.geocumul.api.Progress;
import org.geocumul.api.Station;
import org.geocumul.api.model.Correlation;
import org.geocumul.api.model.Layer;
import org.geocumul.api.model.NoiseModel;
import org.geocumul.api.model.WhiteNoise;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Test;

class SpectraTest {
  private static final Station STATION = Station.named("AAAA");

  @Property(tries = 20, seed = "1")
  void periodogramIsHalfTheSquaresThatASinusoidExplains(
      @ForAll long seed, @ForAll @DoubleRange(min = 0, max = 1) double jitter) {
    Random random = new Random(seed);
    RegularGrid grid = new RegularGrid(50_000, 7, 60);
    double[] mjd =
        IntStream.range(0, 60)
            .filter(cell -> random.nextDouble() < 0.7)
            .mapToDouble(cell -> 50_000 + 7 * (cell + 0.99 * jitter * (random.nextDouble() - 0.5)))
            .toArray();
    double[] values = Arrays.stream(mjd).map(unused -> random.nextGaussian()).toArray();
    double[] power = LombScargle.power(grid, mjd, values);
    for (int k = 1; k < power.length - 1; k++) {
      double omega = 2 * Math.PI * grid.cyclesPerYear(k) / Mjd.DAYS_PER_YEAR;
      RealMatrix design = MatrixUtils.createRealMatrix(mjd.length, 2);
      for (int row = 0; row < mjd.length; row++) {
        design.setRow(row, new double[] {Math.cos(omega * mjd[row]), Math.sin(omega * mjd[row])});
      }
      RealVector fitted =
          design.operate(
              new QRDecomposition(design).getSolver().solve(new ArrayRealVector(values)));
      assertEquals(fitted.dotProduct(fitted) / 2, power[k], 1e-7);
    }
  }

  @Test
  void modelOfACompleteSeriesIsTheClosedFormSpectrum() {
    double[] values = autoregressive(new Random(1), 6000, 0);
    List<SpectrumPoint> spectrum =
        of(
            STATION.id(),
            Spectra.of(
                new GivenResiduals(6000, 7).add(STATION, Component.UP, values),
                model(1),
                Progress.NONE));
    double stepYears = 7 / Mjd.DAYS_PER_YEAR;
    double alpha = Math.exp(-7.0 / 30);
    for (SpectrumPoint point : spectrum) {
      double cosine = Math.cos(2 * Math.PI * point.cyclesPerYear() * stepYears);
      double coloured = 9 * (1 - alpha * alpha) / (1 + alpha * alpha - 2 * alpha * cosine);
      assertEquals(1, point.modelPower() / (2 * stepYears * (coloured + 0.25)), 0.005);
    }
    assertEquals(0.5 / stepYears, spectrum.get(spectrum.size() - 1).cyclesPerYear(), 0.6);
  }

  @Property(tries = 10, seed = "1")
  void modelIsTheDenseExpectationOfWeightedResiduals(@ForAll long seed) {
    Random random = new Random(seed);
    RegularGrid grid = new RegularGrid(50_000, 7, 120);
    int[] cells = IntStream.range(0, 120).filter(cell -> random.nextDouble() < 0.7).toArray();
    int size = cells.length;
    double[] years = Arrays.stream(cells).mapToDouble(cell -> 7 * cell / 365.25).toArray();
    double[] sigmas = random.doubles(size, 1, 4).toArray();
    SeasonalSeries series = new SeasonalSeries(STATION, cells, years, sigmas);
    NoiseModel model =
        NoiseModel.of(
            List.of(
                new Layer(30, new double[] {3}, Correlation.IDENTITY),
                new Layer(20_000, new double[] {10}, Correlation.IDENTITY)),
            WhiteNoise.independent(new double[] {0.5}));

    double[] power =
        new ModelPeriodogram(
                grid.transformLength(),
                cells,
                series,
                new SeriesCovariance(grid, cells, series, model, 0))
            .power();

    RealMatrix noise = MatrixUtils.createRealMatrix(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        double days = 7 * Math.abs(cells[i] - cells[j]);
        noise.setEntry(i, j, 9 * Math.exp(-days / 30) + 100 * Math.exp(-days / 20_000));
      }
      noise.addToEntry(i, i, 0.25 * sigmas[i] * sigmas[i]);
    }
    RealMatrix projector = residualProjector(series);
    RealMatrix residual = projector.multiply(noise).multiplyTransposed(projector);
    for (int k = 0; k < power.length; k++) {
      double omega = 2 * Math.PI * grid.cyclesPerYear(k);
      RealVector cosine = new ArrayRealVector(years).map(year -> Math.cos(omega * year));
      RealVector sine = new ArrayRealVector(years).map(year -> Math.sin(omega * year));
      double sum =
          cosine.dotProduct(residual.operate(cosine)) + sine.dotProduct(residual.operate(sine));
      assertEquals(sum / size, power[k], 1e-8);
    }
  }

  @Test
  void stackOfGappySeriesFollowsTheModelInEveryOctave() {
    Random random = new Random(2);
    GivenResiduals input = new GivenResiduals(1000, 7);
    for (int i = 0; i < 150; i++) {
      input.add(Station.named("S" + i), Component.UP, autoregressive(random, 1000, 0.3));
    }
    List<SpectrumPoint> spectra = Spectra.of(input, model(150), Progress.NONE);
    assertEquals(151, spectra.stream().map(SpectrumPoint::station).distinct().count());
    assertEquals("ALL", spectra.get(0).station());
    Map<Integer, Double> ratios =
        of("ALL", spectra).stream()
            .filter(point -> point.cyclesPerYear() > 0.5)
            .collect(
                Collectors.groupingBy(
                    point -> Math.getExponent(point.cyclesPerYear()),
                    Collectors.averagingDouble(point -> point.power() / point.modelPower())));
    assertEquals(6, ratios.size());
    ratios.values().forEach(ratio -> assertEquals(1, ratio, 0.06));
  }

  @Test
  void sinusoidPeaksAtItsFrequencyWithItsVariance() {
    double[] values =
        IntStream.range(0, 4000)
            .mapToDouble(day -> 2 * Math.sin(2 * Math.PI * day / 73.05))
            .toArray();
    List<SpectrumPoint> points =
        of(
            "ALL",
            Spectra.of(
                new GivenResiduals(4000, 1).add(STATION, Component.UP, values),
                model(1),
                Progress.NONE));
    double variance = 0;
    for (int i = 1; i < points.size(); i++) {
      variance +=
          points.get(i).power()
              * (points.get(i).cyclesPerYear() - points.get(i - 1).cyclesPerYear());
    }
    assertEquals(2, variance, 0.01);
    assertEquals(
        5,
        Collections.max(points, Comparator.comparingDouble(SpectrumPoint::power)).cyclesPerYear(),
        0.03);
  }

  @Test
  void tooFewValuesAreRefused() {
    GivenResiduals input =
        new GivenResiduals(3, 7).add(STATION, Component.UP, new double[] {1, -2, 1});
    InputException refusal =
        assertThrows(InputException.class, () -> Spectra.of(input, model(1), Progress.NONE));
    assertTrue(refusal.getMessage().contains("16 values"));
  }

  /** I − A (A′ W A)⁻¹ A′ W. */
  private static List<SpectrumPoint> of(String station, List<SpectrumPoint> all) {
    return all.stream().filter(point -> point.station().equals(station)).toList();
  }

  private static RealMatrix residualProjector(SeasonalSeries series) {
    double[][] rows = new double[series.size()][series.parameterCount()];
    IntStream.range(0, rows.length).forEach(row -> series.designRow(row, rows[row]));
    RealMatrix design = MatrixUtils.createRealMatrix(rows);
    double[] weights = Arrays.stream(series.sigmasMm()).map(sigma -> 1 / sigma / sigma).toArray();
    RealMatrix weighted = design.transposeMultiply(MatrixUtils.createRealDiagonalMatrix(weights));
    return MatrixUtils.createRealIdentityMatrix(rows.length)
        .subtract(
            design.multiply(MatrixUtils.inverse(weighted.multiply(design))).multiply(weighted));
  }

  private static NoiseModel model(int count) {
    return NoiseModel.of(
        List.of(
            new Layer(
                30, DoubleStream.generate(() -> 3).limit(count).toArray(), Correlation.IDENTITY)),
        WhiteNoise.independent(DoubleStream.generate(() -> 0.5).limit(count).toArray()));
  }

  private static double[] autoregressive(Random random, int count, double missing) {
    double alpha = Math.exp(-7.0 / 30);
    double state = 3 * random.nextGaussian();
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      state = alpha * state + 3 * Math.sqrt(1 - alpha * alpha) * random.nextGaussian();
      values[i] = random.nextDouble() < missing ? Double.NaN : state + 0.5 * random.nextGaussian();
    }
    return values;
  }
}
