package org.geocumul.analysis.variogram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.stat.StatUtils;

/** The mean correlation of one class of distance, in the sample (index 0) and in each resample. */
final class ClassCorrelation {
  private final int pairs;
  private final double weight;
  private final double median;
  private final double[] distancesDeg;
  private final double[] means;

  ClassCorrelation(List<AxesCorrelation> members, List<Resample> resamples) {
    pairs = members.size();
    distancesDeg = new double[resamples.size()];
    means = new double[resamples.size()];
    for (int r = 0; r < means.length; r++) {
      Resample resample = resamples.get(r);
      double total = 0;
      for (AxesCorrelation pair : members) {
        double share = pair.weight(resample);
        total += share;
        distancesDeg[r] += share * pair.distanceDeg();
        means[r] += share * pair.value(resample);
      }
      distancesDeg[r] /= total;
      means[r] /= total;
    }
    Resample sample = resamples.get(0);
    weight = members.stream().mapToDouble(pair -> pair.weight(sample)).sum();
    median = weightedMedian(members, sample, weight);
  }

  private static double weightedMedian(
      List<AxesCorrelation> members, Resample sample, double total) {
    List<AxesCorrelation> sorted = new ArrayList<>(members);
    sorted.sort(Comparator.comparingDouble(pair -> pair.value(sample)));
    int place = 0;
    double below = sorted.get(0).weight(sample);
    while (below < total / 2) {
      below += sorted.get(++place).weight(sample);
    }
    int upper = below > total / 2 ? place : place + 1;
    return (sorted.get(place).value(sample) + sorted.get(upper).value(sample)) / 2;
  }

  double weight() {
    return weight;
  }

  double distanceDeg(int resample) {
    return distancesDeg[resample];
  }

  double mean(int resample) {
    return means[resample];
  }

  /** With unit variances, the covariance ½ Var x + ½ Var y − γ is the correlation. */
  Variograms.Bin toBin(AxisPair axes) {
    return new Variograms.Bin(
        axes.label(),
        distancesDeg[0],
        pairs,
        1 - means[0],
        1 - median,
        Math.max(0, 1 - percentile(means, 97.5)),
        1 - percentile(means, 2.5),
        means[0]);
  }

  /** Over the resamples, which follow the sample; NaN if there are none. */
  static double percentile(double[] values, double percent) {
    return StatUtils.percentile(Arrays.copyOfRange(values, 1, values.length), percent);
  }
}
