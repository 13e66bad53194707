package org.example.cauchy;

import java.util.function.DoubleUnaryOperator;
import org.geocumul.api.Progress;
import org.geocumul.api.model.Correlation;
import org.geocumul.api.model.CovarianceModel;
import org.geocumul.api.model.ModelInput;
import org.geocumul.api.model.NoiseModel;
import org.geocumul.api.model.TemporalFit;
import org.geocumul.api.model.TemporalModel;
import org.geocumul.api.model.WhiteNoise;
import org.geocumul.noise.Correlations;

/** AR(1) noise, correlated between stations by a kernel of the Cauchy family: c / (1 + d / r). */
public final class CauchyModel implements CovarianceModel {
  private static final double SHARED_FRACTION = 0.4;
  private static final double KM_PER_DEGREE = 111.2;

  @Override
  public NoiseModel fit(ModelInput input, Progress progress) {
    double rangeDeg = input.settings().number("range-km") / KM_PER_DEGREE;
    DoubleUnaryOperator kernel = angleDeg -> SHARED_FRACTION / (1 + angleDeg / rangeDeg);
    Correlation correlation = Correlations.ofAngle(input, kernel, kernel);

    TemporalFit fit = input.fitEachSeries(TemporalModel.AR1, progress);
    return NoiseModel.of(fit.layers(correlation), WhiteNoise.formal(fit.whiteScales()))
        .withSeriesNoise(fit.noise());
  }
}
