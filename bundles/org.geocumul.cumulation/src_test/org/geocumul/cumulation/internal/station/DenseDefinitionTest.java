package org.geocumul.cumulation.internal.station;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.geocumul.api.Event;
import org.geocumul.api.Network;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.cumulation.internal.preparation.Preparation;
import org.geocumul.linalg.Workers;
import org.geocumul.simulation.Simulation;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** The recursions of one station's fit, against generalised least squares with Σ written out. */
class DenseDefinitionTest {
  private static final int WEEKS = 45;

  private record Case(double[] mjd, double[] white, Whitener.Redness redness, Whitener whitener) {
    static Case drawn(Random random) {
      double[] mjd = new double[WEEKS];
      double[] white = new double[WEEKS];
      for (int row = 0; row < WEEKS; row++) {
        mjd[row] =
            (row == 0 ? 55_000.5 : mjd[row - 1])
                + 7 * (random.nextInt(8) == 0 ? 2 + random.nextInt(20) : 1);
        white[row] = random.nextInt(10) == 0 ? Double.NaN : 1 + 3 * random.nextDouble();
      }
      Whitener.Redness redness =
          new Whitener.Redness(3 * random.nextDouble(), 0.05 * random.nextInt(2));
      return new Case(mjd, white, redness, Whitener.on(mjd).withNoise(redness, white));
    }

    int[] used() {
      return IntStream.range(0, WEEKS).filter(row -> !Double.isNaN(white[row])).toArray();
    }

    CholeskyDecomposition factor() {
      int[] used = used();
      RealMatrix sigma = new Array2DRowRealMatrix(used.length, used.length);
      for (int a = 0; a < used.length; a++) {
        sigma.addToEntry(a, a, white[used[a]]);
        for (int b = 0; b < used.length; b++) {
          for (int k = 0; k < Whitener.TAUS_DAYS.length; k++) {
            sigma.addToEntry(
                a,
                b,
                redness.variance(k)
                    * Math.exp(-Math.abs(mjd[used[a]] - mjd[used[b]]) / Whitener.TAUS_DAYS[k]));
          }
        }
      }
      return new CholeskyDecomposition(sigma);
    }

    RealVector whitened(RealMatrix lower, IntToDoubleFunction signal) {
      RealVector values = new ArrayRealVector(Arrays.stream(used()).mapToDouble(signal).toArray());
      MatrixUtils.solveLowerTriangularSystem(lower, values);
      return values;
    }
  }

  @Property(tries = 20, seed = "14")
  void theInformationOnStepsRampsAndBoxesIsThatOfTheInverse(@ForAll long seed) {
    Case one = Case.drawn(new Random(seed));
    RealMatrix lower = one.factor().getL();
    Whitener.Information information = one.whitener.information(4);
    for (int row = 0; row < WEEKS - 4; row++) {
      int from = row;
      ToDoubleFunction<IntToDoubleFunction> dense =
          signal -> Math.pow(one.whitened(lower, signal).getNorm(), 2);
      assertEquals(dense.applyAsDouble(i -> i >= from ? 1 : 0), information.steps()[row], 1e-9);
      assertEquals(
          dense.applyAsDouble(i -> Math.max(0, one.mjd[i] - one.mjd[from]) / 365.25),
          information.ramps()[row],
          1e-9);
      assertEquals(
          dense.applyAsDouble(i -> i >= from && i < from + 3 ? 1 : 0),
          information.boxes()[row][2],
          1e-9);
    }
    assertEquals(Math.log(one.factor().getDeterminant()), one.whitener.logDeterminant(), 1e-8);
  }

  @Property(tries = 20, seed = "15")
  void theResidualsAreThoseOfGeneralisedLeastSquares(@ForAll long seed) {
    Random random = new Random(seed);
    Case one = Case.drawn(random);
    double[] values = random.doubles(WEEKS).toArray();
    List<double[]> columns = List.of(random.doubles(WEEKS).toArray(), one.mjd.clone());
    RealMatrix lower = one.factor().getL();
    RealMatrix design = new Array2DRowRealMatrix(one.used().length, 2);
    IntStream.range(0, 2)
        .forEach(k -> design.setColumnVector(k, one.whitened(lower, i -> columns.get(k)[i])));
    RealVector solved =
        new QRDecomposition(design).getSolver().solve(one.whitened(lower, i -> values[i]));

    // A repeated column must change nothing.
    double[] residuals =
        new WhitenedSeries(
                one.whitener, values, List.of(columns.get(0), columns.get(1), columns.get(0)))
            .residualsMm(new double[WEEKS], 3);

    for (int row = 0; row < WEEKS; row++) {
      assertEquals(
          values[row]
              - solved.getEntry(0) * columns.get(0)[row]
              - solved.getEntry(1) * columns.get(1)[row],
          residuals[row],
          1e-8);
    }
  }

  @Property(tries = 5, seed = "16")
  void aScanGivesWhatFittingEachSignalGains(@ForAll long seed) {
    Network network = Simulation.seeded(seed).stations(1).years(3).gaps(0.1, 0).build().network();
    Settings settings = Settings.builder().outlierSigmas(Double.POSITIVE_INFINITY).build();
    StationWeeks weeks =
        new StationWeeks(
            Preparation.prepare(network, settings, Workers.SERIAL, Progress.NONE).members().get(0),
            7);
    Event first = Event.of(weeks.id(), Event.Kind.POSITION, Dating.before(weeks, 30));
    EventFit fit =
        EventFit.of(
            new StationNoise(Observations.of(weeks), NoiseColours.guess(weeks), List.of(first)),
            List.of(first));
    Scan scan = fit.scan();
    for (int row = 5; row < weeks.size() - 9; row += 13) {
      Event step = first.withMjd(Dating.before(weeks, row));
      EventFit stepping = fit.with(List.of(step));
      double gain = fit.chiSquare() - stepping.chiSquare();
      assertEquals(gain, scan.step(row), 1e-6);
      assertEquals(gain, fit.gain(step), 1e-6);
      assertEquals(gain, stepping.losses()[1], 1e-6);
      assertEquals(
          fit.gain(Event.of(weeks.id(), Event.Kind.VELOCITY, weeks.mjd(row))),
          scan.ramp(row),
          1e-6);
      assertEquals(fit.gain(Dating.stretch(weeks, row, row + 6)), scan.box(row, 7), 1e-6);
    }
    assertEquals(0, scan.step(30));
  }
}
