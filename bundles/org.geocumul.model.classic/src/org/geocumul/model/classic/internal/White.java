package org.geocumul.model.classic.internal;

import java.util.Arrays;
import java.util.List;
import org.geocumul.api.Progress;
import org.geocumul.api.SeriesNoise;
import org.geocumul.api.model.CovarianceModel;
import org.geocumul.api.model.ModelInput;
import org.geocumul.api.model.NoiseModel;
import org.geocumul.api.model.ResidualSeries;
import org.geocumul.api.model.WhiteNoise;

/** {@code white}: the formal covariance as it came, and nothing else. */
public final class White implements CovarianceModel {
  @Override
  public NoiseModel fit(ModelInput input, Progress progress) {
    double[] ones = new double[input.series().size()];
    Arrays.fill(ones, 1);
    return NoiseModel.of(List.of(), WhiteNoise.formal(ones))
        .withSeriesNoise(input.series().stream().map(White::describe).toList());
  }

  private static SeriesNoise describe(ResidualSeries series) {
    double none = Double.NaN;
    return new SeriesNoise(
        series.station().id(), series.component(), 1, none, none, none, none, none, none, "");
  }
}
