package org.geocumul.model.flickervario.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.geocumul.api.Progress;
import org.geocumul.api.model.Correlation;
import org.geocumul.api.model.CovarianceModel;
import org.geocumul.api.model.Layer;
import org.geocumul.api.model.ModelInput;
import org.geocumul.api.model.NoiseModel;
import org.geocumul.api.model.TemporalFit;
import org.geocumul.api.model.WhiteNoise;
import org.geocumul.noise.Correlations;
import org.geocumul.noise.Geometry;

/**
 * {@code flicker-vario}: power-law noise and white noise, each with its own correlation between
 * stations.
 */
public final class FlickerVario implements CovarianceModel {
  /** Slower layers decide the velocities, and a pair's own correlation says too little of them. */
  private static final double SLOWEST_BLENDED_STEPS = 15;

  /**
   * What the pairs show may not take a combination of series below this share of its variance under
   * the kernel.
   */
  private static final double LEAST_SHARE = 0.5;

  /** What a formal sigma has above this many times its median is trouble at that station alone. */
  private static final double SHARED_MEDIANS = 1.25;

  private final Map<String, String> parameters = new TreeMap<>();

  // By a series' place in the input.
  private SpatialFit[] groupOf = new SpatialFit[0];
  private int[] placeInGroup = new int[0];

  @Override
  public NoiseModel fit(ModelInput input, Progress progress) {
    Geometry geometry = Geometry.of(input);
    TemporalFit fit =
        input.fitEachSeries(
            PowerLawSettings.read(input.settings(), input::isSettingGiven).pooled(),
            progress.part("", 0, 0.5));
    fitGroups(input, geometry, OwnNoise.of(input, fit), progress.part("", 0.5, 0.8));
    Correlation slow = Correlations.of(input, smooth(SpatialFit::coloured));
    progress.advance(0.85);
    Correlation fast = blended(input, SpatialFit::coloured);
    progress.advance(0.92);
    double slowestDays = SLOWEST_BLENDED_STEPS * new EpochBlocks(input.epochsMjd()).stepDays();
    List<Layer> layers =
        fit.layers(slow).stream()
            .map(layer -> layer.tauDays() > slowestDays ? layer : layer.withCorrelation(fast))
            .toList();
    WhiteNoise white =
        isWhiteFormal(input)
            ? WhiteNoise.formal(fit.whiteScales())
            : WhiteNoise.correlated(
                fit.whiteScales(),
                blended(input, SpatialFit::white),
                input.series().stream()
                    .mapToDouble(one -> SHARED_MEDIANS * OwnNoise.medianSigmaMm(one))
                    .toArray());
    return NoiseModel.of(layers, white).withSeriesNoise(fit.noise()).withParameters(parameters);
  }

  private void fitGroups(
      ModelInput input, Geometry geometry, List<OwnNoise> noise, Progress progress) {
    groupOf = new SpatialFit[noise.size()];
    placeInGroup = new int[noise.size()];
    for (boolean horizontal : new boolean[] {false, true}) {
      int[] members = Geometry.select(input, horizontal);
      if (members.length > 0) {
        Progress part = horizontal ? progress.part("", 0.2, 1) : progress.part("", 0, 0.2);
        List<OwnNoise> own = Arrays.stream(members).mapToObj(noise::get).toList();
        SpatialFit group =
            SpatialFit.fit(input, new PairLayout(geometry, members, horizontal), own, part);
        for (int i = 0; i < members.length; i++) {
          groupOf[members[i]] = group;
          placeInGroup[members[i]] = i;
        }
        String name = horizontal ? "horizontal" : "vertical";
        parameters.put(name + "_coloured_correlation", group.coloured().kernel().describe());
        parameters.put(
            name + "_white_correlation",
            isWhiteFormal(input)
                ? "that of the formal covariance"
                : group.white().kernel().describe());
      }
    }
  }

  private Correlations.Entry smooth(Function<SpatialFit, CorrelationField> field) {
    return (i, j) -> field.apply(groupOf[i]).correlation(placeInGroup[i], placeInGroup[j]);
  }

  private Correlation blended(ModelInput input, Function<SpatialFit, CorrelationField> field) {
    Correlations.Entry smooth = smooth(field);
    return Correlations.atLeast(
        input,
        (i, j) ->
            smooth.between(i, j)
                + groupOf[i].departures().between(placeInGroup[i], placeInGroup[j]),
        LEAST_SHARE,
        smooth);
  }

  private static boolean isWhiteFormal(ModelInput input) {
    String choice = input.settings().text("white");
    return choice.equals("auto") ? input.hasCovarianceBetweenStations() : choice.equals("formal");
  }
}
