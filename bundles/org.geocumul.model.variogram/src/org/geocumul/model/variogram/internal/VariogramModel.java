package org.geocumul.model.variogram.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.geocumul.api.InputException;
import org.geocumul.api.Notice;
import org.geocumul.api.Progress;
import org.geocumul.api.model.Correlation;
import org.geocumul.api.model.CovarianceModel;
import org.geocumul.api.model.ModelInput;
import org.geocumul.api.model.NoiseModel;
import org.geocumul.api.model.TemporalFit;
import org.geocumul.api.model.TemporalModel;
import org.geocumul.api.model.WhiteNoise;
import org.geocumul.noise.Correlations;
import org.geocumul.noise.Geometry;
import org.geocumul.noise.Kernel;
import org.geocumul.noise.PairCorrelation;
import org.geocumul.noise.PairStatistics;
import org.geocumul.noise.Variogram;

/**
 * {@code acs-vario}: AR(1) noise whose correlation between stations follows a variogram (Benoist
 * 2018, §5.1).
 */
public final class VariogramModel implements CovarianceModel {
  private static final Variogram PUBLISHED_HORIZONTAL =
      new Variogram(Kernel.EXPONENTIAL, 0.235, 0.40, 17.3);
  private static final Variogram PUBLISHED_VERTICAL =
      new Variogram(Kernel.EXPONENTIAL, 0.06, 0.42, 13.8);

  /** A sill and a range need one class of distance to spare. */
  private static final int LEAST_CLASSES = 3;

  private final Map<String, String> parameters = new TreeMap<>();

  @Override
  public NoiseModel fit(ModelInput input, Progress progress) {
    boolean published = input.settings().text("variogram").equals("benoist2018");
    if (published && !input.settings().text("kernel").equals("exponential")) {
      throw new InputException(
          "The published variogram is exponential. Leave out --set kernel, or fit the variogram"
              + " with --set variogram=fitted.");
    }
    Geometry geometry = Geometry.of(input);
    TemporalFit fit = input.fitEachSeries(TemporalModel.AR1, progress.part("", 0, 0.9));
    Variogram horizontal = variogram(input, geometry, fit, true);
    progress.advance(0.95);
    Variogram vertical = variogram(input, geometry, fit, false);
    Correlation correlation =
        Correlations.ofAngle(input, horizontal::correlationAt, vertical::correlationAt);
    return NoiseModel.of(fit.layers(correlation), WhiteNoise.formal(fit.whiteScales()))
        .withSeriesNoise(fit.noise())
        .withParameters(parameters);
  }

  private Variogram variogram(
      ModelInput input, Geometry geometry, TemporalFit fit, boolean horizontal) {
    Variogram variogram = horizontal ? PUBLISHED_HORIZONTAL : PUBLISHED_VERTICAL;
    int[] members = Geometry.select(input, horizontal);
    if (members.length == 0 || geometry.isSameStation(members[0], members[members.length - 1])) {
      return variogram;
    }
    String name = horizontal ? "horizontal" : "vertical";
    String source = input.settings().text("variogram");
    if (!source.equals("benoist2018")) {
      double[][] innovations = new double[members.length][];
      input.inParallel(members.length, i -> innovations[i] = fit.innovations(members[i]));
      List<PairCorrelation> pairs =
          VariogramPoints.stationPairs(geometry, members, PairStatistics.of(innovations));
      if (source.equals("undiluted")) {
        pairs = Dilution.undo(pairs, input, fit, members);
      }
      variogram =
          fitted(
              input,
              name,
              VariogramPoints.of(pairs, input.settings().text("average").equals("median")),
              variogram);
    }
    parameters.put(name + "_nugget", number(variogram.nugget()));
    parameters.put(name + "_sill", number(variogram.sill()));
    parameters.put(name + "_range_deg", number(variogram.rangeDeg()));
    return variogram;
  }

  private static Variogram fitted(
      ModelInput input, String name, List<PairCorrelation> classes, Variogram published) {
    Kernel kernel = Kernel.named(input.settings().text("kernel"));
    if (classes.isEmpty()) {
      String message =
          String.format(
              Locale.ROOT,
              "No two stations overlap enough to fit the %s variogram; the published one is used.",
              name);
      input.warn(Notice.caution("no-overlap", "", message));
      return published;
    }
    if (classes.size() < LEAST_CLASSES) {
      String message =
          String.format(
              Locale.ROOT,
              "There are too few pairs of stations to fit the range of the %s variogram; the published"
                  + " %s° are used, and only the sill is fitted.",
              name,
              published.rangeDeg());
      input.warn(Notice.caution("variogram-few-pairs", "", message));
      return Variogram.fitSill(kernel, published.rangeDeg(), classes);
    }
    Variogram variogram = Variogram.fit(kernel, classes);
    if (variogram.isRangeOnBound()) {
      String message =
          String.format(
              Locale.ROOT,
              "The %s correlation does not fall with distance across this network; the variogram's"
                  + " range ended on its bound of %s°, which is used.",
              name,
              number(variogram.rangeDeg()));
      input.warn(Notice.note("variogram-range-on-bound", "", message));
    }
    return variogram;
  }

  private static String number(double value) {
    return String.format(Locale.ROOT, "%.3f", value);
  }
}
