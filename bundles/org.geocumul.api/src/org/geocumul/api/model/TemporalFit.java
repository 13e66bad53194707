package org.geocumul.api.model;

import java.util.List;
import org.geocumul.api.SeriesNoise;

/**
 * Each series' own noise, as AR(1) layers that the network shares. Geocumul implements this, and
 * may add methods.
 */
public interface TemporalFit {
  List<SeriesNoise> noise();

  /** The layers, each with the given correlation between series. */
  List<Layer> layers(Correlation correlation);

  /** Each series' β. */
  double[] whiteScales();

  /**
   * A series' smoothed coloured innovations over their model standard deviation, at every epoch of
   * the network; NaN where it was not observed. Smoothing leaves their variance below 1.
   */
  double[] innovations(int series);
}
