package org.geocumul.analysis.variogram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.geocumul.analysis.epochs.RegularGrid;
import org.geocumul.api.model.ModelInput;
import org.geocumul.api.model.ResidualSeries;
import org.geocumul.noise.fit.ExactFit;

/** Half the mean squared difference of the residuals of two stations at two epochs. */
final class SpaceTimeVariogram {
  /** A larger class is represented by this many of its pairs, evenly spread over its distances. */
  private static final int MAX_PAIRS = 400;

  private static final int[] LAG_STEPS = {0, 1, 2, 4, 8, 16, 32, 64, 128};

  private final RegularGrid grid;
  private final List<StationField> stations;
  private final int[] lags;

  SpaceTimeVariogram(ModelInput input) {
    grid = RegularGrid.of(input);
    double[] epochsMjd = input.epochsMjd();
    List<ResidualSeries> series = input.series();
    stations = StationField.of(input, index -> onGrid(series.get(index), epochsMjd, grid));
    lags = Arrays.stream(LAG_STEPS).filter(lag -> 4 * lag <= grid.size()).toArray();
  }

  private static double[] onGrid(ResidualSeries series, double[] epochsMjd, RegularGrid grid) {
    double[] values = new double[grid.size()];
    Arrays.fill(values, Double.NaN);
    if (ExactFit.of(series)) {
      return values;
    }
    for (int row = 0; row < series.size(); row++) {
      values[grid.cell(epochsMjd[series.epochIndex(row)])] = series.residualMm(row);
    }
    return values;
  }

  /** The class at no distance: each station with itself, where u is east and v north. */
  List<DistanceClasses.Pair> selfPairs() {
    return IntStream.range(0, stations.size())
        .mapToObj(station -> new DistanceClasses.Pair(station, station, 0))
        .toList();
  }

  /** One bin a lag. Each station of a pair leads in turn. */
  List<Variograms.SpaceTimeBin> bins(AxisPair axes, List<DistanceClasses.Pair> members) {
    List<DistanceClasses.Pair> usable =
        members.stream()
            .filter(pair -> stations.get(pair.first()).has(axes.first()))
            .filter(pair -> stations.get(pair.second()).has(axes.first()))
            .toList();
    int used = Math.min(MAX_PAIRS, usable.size());
    double[] squares = new double[lags.length];
    long[] counts = new long[lags.length];
    double distanceDeg = 0;
    for (int i = 0; i < used; i++) {
      DistanceClasses.Pair pair = usable.get((int) ((i + 0.5) * usable.size() / used));
      distanceDeg += pair.distanceDeg() / used;
      accumulate(pair.first(), pair.second(), axes, squares, counts);
      if (pair.first() != pair.second()) {
        accumulate(pair.second(), pair.first(), axes, squares, counts);
      }
    }
    List<Variograms.SpaceTimeBin> bins = new ArrayList<>();
    for (int i = 0; i < lags.length; i++) {
      if (counts[i] > 0) {
        bins.add(
            new Variograms.SpaceTimeBin(
                axes.label(),
                distanceDeg,
                lags[i] * grid.stepDays(),
                counts[i],
                squares[i] / (2.0 * counts[i])));
      }
    }
    return bins;
  }

  private void accumulate(
      int leader, int follower, AxisPair axes, double[] squares, long[] counts) {
    StationField first = stations.get(leader);
    StationField second = stations.get(follower);
    StationField.Projection[] ends = first.towards(second, axes);
    // At lag 0 both orders give the same differences, which count once.
    for (int i = leader > follower ? 1 : 0; i < lags.length; i++) {
      int lag = lags[i];
      int end = Math.min(first.to(), second.to() - lag);
      double sum = 0;
      int count = 0;
      for (int epoch = Math.max(first.from(), second.from() - lag); epoch < end; epoch++) {
        double difference = ends[0].at(epoch) - ends[1].at(epoch + lag);
        if (!Double.isNaN(difference)) {
          sum += difference * difference;
          count++;
        }
      }
      squares[i] += sum;
      counts[i] += count;
    }
  }
}
