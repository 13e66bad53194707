package org.geocumul.analysis.spectrum;

import org.geocumul.api.Component;
import org.geocumul.api.Station;
import org.geocumul.api.model.ResidualSeries;

/** A vertical series without residuals, whose trajectory is a line and an annual term. */
record SeasonalSeries(Station station, int[] epochs, double[] years, double[] sigmasMm)
    implements ResidualSeries {

  @Override
  public Component component() {
    return Component.UP;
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
    return 0;
  }

  @Override
  public double formalSigmaMm(int row) {
    return sigmasMm[row];
  }

  @Override
  public int parameterCount() {
    return 4;
  }

  @Override
  public void designRow(int row, double[] into) {
    into[0] = 1;
    into[1] = years[row];
    into[2] = Math.cos(2 * Math.PI * years[row]);
    into[3] = Math.sin(2 * Math.PI * years[row]);
  }
}
