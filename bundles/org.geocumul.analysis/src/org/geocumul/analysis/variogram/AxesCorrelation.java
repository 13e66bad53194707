package org.geocumul.analysis.variogram;

import java.util.List;
import java.util.Optional;
import org.hipparchus.stat.StatUtils;

/** The correlation of two stations on two axes, and how each block of time bears on it. */
final class AxesCorrelation {
  private final DistanceClasses.Pair pair;
  private final int count;
  private final double value;
  private final double[] influences;

  private AxesCorrelation(DistanceClasses.Pair pair, int count, double[][] sums) {
    this.pair = pair;
    this.count = count;
    double firstSquares = StatUtils.sum(sums[0]);
    double secondSquares = StatUtils.sum(sums[1]);
    double norm = Math.sqrt(firstSquares * secondSquares);
    value = StatUtils.sum(sums[2]) / norm;
    influences = new double[Resample.TIME_BLOCKS];
    for (int block = 0; block < influences.length; block++) {
      // The derivative of Σxy / √(Σx² Σy²) by the block's weight.
      influences[block] =
          sums[2][block] / norm
              - value / 2 * (sums[0][block] / firstSquares + sums[1][block] / secondSquares);
    }
  }

  /**
   * Cross axes are pooled over both directions, u pointing to the other station each time, so that
   * the stations' order does not matter. Empty if the two share too few values.
   */
  static Optional<AxesCorrelation> of(
      List<StationField> stations, DistanceClasses.Pair pair, AxisPair axes, int epochCount) {
    StationField first = stations.get(pair.first());
    StationField second = stations.get(pair.second());
    double[][] sums = new double[3][Resample.TIME_BLOCKS];
    int count = accumulate(first, second, axes, epochCount, sums);
    if (axes.isCross()) {
      count += accumulate(second, first, axes, epochCount, sums);
    }
    return Optional.of(new AxesCorrelation(pair, count, sums))
        .filter(
            found -> found.count >= DistanceClasses.MIN_OVERLAP && Double.isFinite(found.value));
  }

  private static int accumulate(
      StationField first, StationField second, AxisPair axes, int epochCount, double[][] sums) {
    if (!first.has(axes.first()) || !second.has(axes.second())) {
      return 0;
    }
    StationField.Projection[] ends = first.towards(second, axes);
    int count = 0;
    int epoch = Math.max(first.from(), second.from());
    for (int block = 0; block < Resample.TIME_BLOCKS; block++) {
      int blockEnd = (int) ((block + 1L) * epochCount / Resample.TIME_BLOCKS);
      int end = Math.min(blockEnd, Math.min(first.to(), second.to()));
      double firstSquares = 0;
      double secondSquares = 0;
      double products = 0;
      for (; epoch < end; epoch++) {
        double x = ends[0].at(epoch);
        double y = ends[1].at(epoch);
        if (!Double.isNaN(x * y)) {
          firstSquares += x * x;
          secondSquares += y * y;
          products += x * y;
          count++;
        }
      }
      sums[0][block] += firstSquares;
      sums[1][block] += secondSquares;
      sums[2][block] += products;
    }
    return count;
  }

  double distanceDeg() {
    return pair.distanceDeg();
  }

  /** Its number of common values, times the weights of its two stations. */
  double weight(Resample resample) {
    double[] weights = resample.stationWeights();
    return count * weights[pair.first()] * weights[pair.second()];
  }

  /** To first order in the blocks' weights. */
  double value(Resample resample) {
    double sum = value;
    for (int block = 0; block < influences.length; block++) {
      sum += (resample.blockWeights()[block] - 1) * influences[block];
    }
    return sum;
  }
}
