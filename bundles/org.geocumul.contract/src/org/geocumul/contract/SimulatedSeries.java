package org.geocumul.contract;

import java.util.Random;
import org.geocumul.api.Component;
import org.geocumul.api.Station;
import org.geocumul.api.model.ResidualSeries;
import org.hipparchus.stat.regression.SimpleRegression;

/** White and AR(1) noise, partly common to the network, less its fitted line. */
record SimulatedSeries(Station station, Component component, int[] epochs, double[] residualsMm)
    implements ResidualSeries {
  private static final double WHITE_MM = 1.5;
  private static final double CARRIED_OVER = 0.7;

  static SimulatedSeries of(Station station, Component component, int[] epochs) {
    Random common = new Random(component.label().hashCode());
    Random own = new Random((station.id() + component.label()).hashCode());
    double innovationMm = 0.5 + 2 * own.nextDouble();
    double[] coloured = new double[Scenario.WEEKS];
    for (int week = 0; week < coloured.length; week++) {
      double innovation = 0.6 * common.nextGaussian() + 0.8 * own.nextGaussian();
      coloured[week] = CARRIED_OVER * coloured[Math.max(0, week - 1)] + innovationMm * innovation;
    }
    double[] values = new double[epochs.length];
    SimpleRegression line = new SimpleRegression();
    for (int row = 0; row < values.length; row++) {
      values[row] = coloured[epochs[row]] + WHITE_MM * own.nextGaussian();
      line.addData(epochs[row], values[row]);
    }
    for (int row = 0; row < values.length; row++) {
      values[row] -= line.predict(epochs[row]);
    }
    return new SimulatedSeries(station, component, epochs, values);
  }

  @Override
  public int size() {
    return epochs.length;
  }

  @Override
  public int epochIndex(int row) {
    return epochs[row];
  }

  @Override
  public double residualMm(int row) {
    return residualsMm[row];
  }

  @Override
  public double formalSigmaMm(int row) {
    return WHITE_MM;
  }

  @Override
  public int parameterCount() {
    return 2;
  }

  @Override
  public void designRow(int row, double[] into) {
    into[0] = 1;
    into[1] = (double) epochs[row] / Scenario.WEEKS;
  }
}
