package org.geocumul.analysis.variogram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.geocumul.api.InputException;
import org.geocumul.api.Notice;
import org.geocumul.api.Progress;
import org.geocumul.api.Station;
import org.geocumul.api.model.ModelInput;
import org.geocumul.api.model.ResidualSeries;
import org.geocumul.api.model.TemporalFit;
import org.geocumul.api.model.TemporalModel;
import org.geocumul.api.run.Stages;

/** The variograms of a network's innovations in space, and of its residuals in space and time. */
final class VariogramEstimator {

  private final ModelInput input;
  private final List<StationField> stations;
  private final List<List<DistanceClasses.Pair>> classes;
  private final List<Resample> resamples;

  private VariogramEstimator(ModelInput input, TemporalFit fit, VariogramOptions options) {
    this.input = input;
    stations = StationField.of(input, series -> unitVariance(fit.innovations(series)));
    classes = DistanceClasses.of(stations, options.classes());
    if (classes.isEmpty()) {
      throw noPairs();
    }
    double[] weights = DistanceClasses.densityWeights(stations, classes);
    if (!options.densityWeights()) {
      Arrays.fill(weights, 1);
    }
    resamples = Resample.draw(weights, options.resamples());
  }

  /** The innovations are those of each series alone under one AR(1) layer and white noise. */
  static Variograms of(ModelInput input, VariogramOptions options, Progress progress) {
    check(input);
    Stages stages = new Stages(progress);
    TemporalFit fit =
        input.fitEachSeries(TemporalModel.AR1, stages.next("Fitting each series", 0.6));
    return new VariogramEstimator(input, fit, options).compute(stages.rest("Variograms"));
  }

  private static void check(ModelInput input) {
    List<Station> stations =
        input.series().stream().map(ResidualSeries::station).distinct().toList();
    long located = stations.stream().filter(Station::isLocated).count();
    if (located < 2) {
      throw new InputException(
          "A variogram needs two stations with coordinates, and the selection has "
              + located
              + (stations.size() < 2 ? ". Add stations." : ". Give coordinates with --stations."));
    }
    for (Station station : stations) {
      if (!station.isLocated()) {
        String message = "No coordinates: left out of the variograms.";
        input.warn(Notice.caution("variogram-no-coordinates", station.id(), message));
      }
    }
  }

  private static InputException noPairs() {
    return new InputException(
        "A variogram needs two stations with "
            + DistanceClasses.MIN_OVERLAP
            + " epochs in common, and no two have that many. Choose stations that ran together.");
  }

  private static double[] unitVariance(double[] values) {
    double meanSquare =
        Arrays.stream(values).filter(Double::isFinite).map(x -> x * x).average().orElse(0);
    return Arrays.stream(values).map(x -> x / Math.sqrt(meanSquare)).toArray();
  }

  private Variograms compute(Progress progress) {
    List<Variograms.Bin> bins = new ArrayList<>();
    List<Variograms.Curve> curves = new ArrayList<>();
    List<Variograms.SpaceTimeBin> spaceTime = new ArrayList<>();
    SpaceTimeVariogram lagged = new SpaceTimeVariogram(input);
    for (AxisPair axes : AxisPair.values()) {
      progress.advance((double) axes.ordinal() / AxisPair.values().length);
      List<ClassCorrelation> found = overClasses(pairs -> correlate(axes, pairs, progress));
      found.forEach(one -> bins.add(one.toBin(axes)));
      if (!axes.isCross() && !found.isEmpty()) {
        curves.addAll(VariogramCurves.fit(axes, found, resamples.size(), input::warn));
        spaceTime.addAll(lagged.bins(axes, lagged.selfPairs()));
        spaceTime.addAll(overClasses(pairs -> lagged.bins(axes, pairs)));
      }
    }
    if (bins.isEmpty()) {
      throw noPairs();
    }
    return new Variograms(List.copyOf(bins), List.copyOf(curves), List.copyOf(spaceTime));
  }

  private <T> List<T> overClasses(Function<List<DistanceClasses.Pair>, List<T>> task) {
    List<List<T>> results = new ArrayList<>(Collections.nCopies(classes.size(), List.of()));
    input.inParallel(classes.size(), k -> results.set(k, task.apply(classes.get(k))));
    return results.stream().flatMap(List::stream).toList();
  }

  private List<ClassCorrelation> correlate(
      AxisPair axes, List<DistanceClasses.Pair> pairs, Progress progress) {
    int epochCount = input.epochsMjd().length;
    List<AxesCorrelation> members = new ArrayList<>();
    for (DistanceClasses.Pair pair : pairs) {
      progress.checkCancelled();
      AxesCorrelation.of(stations, pair, axes, epochCount).ifPresent(members::add);
    }
    return members.isEmpty() ? List.of() : List.of(new ClassCorrelation(members, resamples));
  }
}
