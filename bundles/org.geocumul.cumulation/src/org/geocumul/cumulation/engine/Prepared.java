package org.geocumul.cumulation.engine;

import java.util.List;
import org.geocumul.api.Network;
import org.geocumul.api.Notice;
import org.geocumul.api.Settings;
import org.geocumul.api.model.ResidualSeries;
import org.geocumul.api.result.Outlier;
import org.geocumul.api.run.StationSpan;

/** A network that is ready for a model and for the solver. */
public interface Prepared {
  Settings settings();

  /**
   * The values that are used: sampled, less post-seismic motion, NaN where one component was left
   * out. Prepared again with the same settings and no outlier rejection, they give the same series.
   */
  Network network();

  /** By station id, then component. */
  List<? extends UsedSeries> series();

  List<StationSpan> stations();

  double[] epochsMjd();

  /** The sampling interval. */
  double stepDays();

  List<Outlier> outliers();

  List<Notice> warnings();

  /** A series with the values that its residuals came from. */
  interface UsedSeries extends ResidualSeries {
    /** Within half a step of its epoch. */
    double mjd(int row);

    /** Less post-seismic motion. */
    double valueMm(int row);
  }
}
