package org.geocumul.noise.fit;

import java.util.List;
import org.geocumul.api.Component;
import org.geocumul.api.Station;
import org.geocumul.api.model.Layer;
import org.geocumul.api.model.ResidualSeries;

/**
 * The weight matrix Σ⁻¹ that a network's noise model gives one series taken alone. One thread may
 * use it at a time.
 */
public final class SeriesWeights {
  private final SeriesData data;
  private final ScalarFilter filter;
  private final double unitMm2;

  /**
   * Runs the filter of the covariance once.
   *
   * @param epochsMjd the network's
   * @param whiteSigmasMm by row of the series
   * @param place the series' place in the layers
   */
  public SeriesWeights(
      ResidualSeries series,
      double[] epochsMjd,
      double[] whiteSigmasMm,
      List<Layer> layers,
      int place) {
    data = new SeriesData(new WithoutTrajectory(series, whiteSigmasMm), epochsMjd);
    unitMm2 = data.typicalSigmaMm * data.typicalSigmaMm;
    Ar1Sum colour = Ar1Sum.NONE;
    for (Layer layer : layers) {
      colour = colour.plus(layer.tauDays(), Math.pow(layer.amplitudeMm(place), 2) / unitMm2);
    }
    filter = new ScalarFilter(data, colour);
  }

  /** Σ⁻¹x, for a value of x at each row of the series. */
  public double[] times(double[] x) {
    for (int row = 0; row < x.length; row++) {
      // Over a run of zeros the filter's state would decay into subnormal numbers, which are slow.
      data.rows[row][0] = x[row] / unitMm2 + 1e-100;
    }
    return filter.weightedResiduals();
  }

  /** With nothing to fit, the filter's residuals are the values themselves. */
  private static final class WithoutTrajectory implements ResidualSeries {
    private final ResidualSeries series;
    private final double[] whiteSigmasMm;

    WithoutTrajectory(ResidualSeries series, double[] whiteSigmasMm) {
      this.series = series;
      this.whiteSigmasMm = whiteSigmasMm;
    }

    @Override
    public Station station() {
      return series.station();
    }

    @Override
    public Component component() {
      return series.component();
    }

    @Override
    public int size() {
      return series.size();
    }

    @Override
    public int epochIndex(int row) {
      return series.epochIndex(row);
    }

    @Override
    public double residualMm(int row) {
      return series.residualMm(row);
    }

    @Override
    public double formalSigmaMm(int row) {
      return whiteSigmasMm[row];
    }

    @Override
    public int parameterCount() {
      return 0;
    }

    @Override
    public void designRow(int row, double[] into) {}
  }
}
