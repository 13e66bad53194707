package org.geocumul.model.empirical.internal;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import org.geocumul.api.Progress;
import org.geocumul.api.SeriesNoise;
import org.geocumul.api.model.CovarianceModel;
import org.geocumul.api.model.ModelInput;
import org.geocumul.api.model.NoiseModel;
import org.geocumul.api.model.WhiteNoise;

/** {@code acs-emp2}: one white scale, the median, so that the formal covariance keeps its shape. */
public final class MedianScale implements CovarianceModel {
  @Override
  public NoiseModel fit(ModelInput input, Progress progress) {
    NoiseModel own = new OwnScales().fit(input, progress);
    double[] scales =
        own.seriesNoise().stream().mapToDouble(SeriesNoise::whiteScale).sorted().toArray();
    double median = (scales[(scales.length - 1) / 2] + scales[scales.length / 2]) / 2;
    Arrays.fill(scales, median);
    return NoiseModel.of(own.layers(), WhiteNoise.formal(scales))
        .withSeriesNoise(own.seriesNoise())
        .withParameters(Map.of("white_scale", String.format(Locale.ROOT, "%.4f", median)));
  }
}
