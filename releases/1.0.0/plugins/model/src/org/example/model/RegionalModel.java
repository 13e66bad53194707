package org.example.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.geocumul.api.Progress;
import org.geocumul.api.Warning;
import org.geocumul.api.model.Correlation;
import org.geocumul.api.model.CovarianceModel;
import org.geocumul.api.model.Layer;
import org.geocumul.api.model.ModelInput;
import org.geocumul.api.model.ModelSettings;
import org.geocumul.api.model.NoiseModel;
import org.geocumul.api.model.ResidualSeries;
import org.geocumul.api.model.TemporalFit;
import org.geocumul.api.model.TemporalModel;
import org.geocumul.api.model.WhiteNoise;
import org.geocumul.noise.Correlations;
import org.geocumul.noise.Geometry;
import org.geocumul.noise.Kernel;
import org.geocumul.noise.PairCorrelation;
import org.geocumul.noise.PairStatistics;
import org.geocumul.noise.Variogram;

/** Noise whose correlation falls with distance, and a slow layer in each series alone. */
public final class RegionalModel implements CovarianceModel {
  private static final double SLOW_FRACTION = 0.2;

  @Override
  public NoiseModel fit(ModelInput input, Progress progress) {
    ModelSettings settings = input.settings();
    TemporalModel family = settings.flag("flicker") ? TemporalModel.FLICKER : TemporalModel.AR1;
    TemporalFit fit = input.fitEachSeries(family, progress.part("Fitting each series", 0, 0.9));
    String shape = settings.text("kernel");
    Kernel kernel = shape.equals("cauchy") ? ranges -> 1 / (1 + ranges) : Kernel.named(shape);
    Variogram variogram =
        Variogram.fitSill(kernel, settings.number("range-deg"), verticalPairs(input, fit));

    double[] slowMm = new double[input.series().size()];
    input.inParallel(slowMm.length, i -> slowMm[i] = SLOW_FRACTION * rmsMm(input.series().get(i)));
    List<Layer> layers =
        new ArrayList<>(
            fit.layers(
                Correlations.ofAngle(input, variogram::correlationAt, variogram::correlationAt)));
    layers.add(new Layer(settings.integer("slow-days"), slowMm, Correlation.IDENTITY));

    input.warn(Warning.note("", "Remark: " + settings.text("remark")));
    progress.advance(1);
    return NoiseModel.of(layers, WhiteNoise.independent(fit.whiteScales()))
        .withSeriesNoise(fit.noise())
        .withParameters(Map.of("sill", Double.toString(variogram.sill())));
  }

  private static List<PairCorrelation> verticalPairs(ModelInput input, TemporalFit fit) {
    double[][] innovations = new double[input.series().size()][];
    input.inParallel(innovations.length, i -> innovations[i] = fit.innovations(i));
    PairStatistics statistics = PairStatistics.of(innovations);
    Geometry geometry = Geometry.of(input);
    List<PairCorrelation> pairs = new ArrayList<>();
    for (int first : Geometry.select(input, false)) {
      for (int second : Geometry.select(input, false)) {
        if (first < second) {
          pairs.add(
              new PairCorrelation(
                  geometry.angleDeg(first, second),
                  statistics.correlation(first, second),
                  statistics.overlap(first, second)));
        }
      }
    }
    return pairs;
  }

  private static double rmsMm(ResidualSeries series) {
    double squares = 0;
    for (int row = 0; row < series.size(); row++) {
      squares += series.residualMm(row) * series.residualMm(row);
    }
    return Math.sqrt(squares / (series.size() - series.parameterCount()));
  }
}
