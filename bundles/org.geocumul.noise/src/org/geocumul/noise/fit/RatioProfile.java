package org.geocumul.noise.fit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.geocumul.api.Progress;
import org.geocumul.noise.fit.ScalarFilter.Evaluation;

/**
 * A series' restricted likelihood as a function of x, the logarithm of the ratio of its coloured to
 * its white variance. The function is so smooth that a dozen passes of the filter give all of it
 * that matters: its maximum, and what a prior needs.
 */
final class RatioProfile {
  static final double LOWEST = -12;
  static final double HIGHEST = 7.5;

  /** The filter runs at every sixth point of the grid; the rest is interpolated. */
  private static final int REFINEMENT = 6;

  private static final double NODE_SPACING = 0.75;
  private static final int LAST_NODE = (int) Math.round((HIGHEST - LOWEST) / NODE_SPACING);
  private static final int STENCIL = 6;
  static final int POINTS = LAST_NODE * REFINEMENT + 1;

  /** Beyond this rise of the deviance, no prior brings a ratio back. */
  private static final double NEGLIGIBLE = 20;

  /** A kind of noise whose absence costs less deviance than this was not seen. */
  private static final double SEEN = 2;

  private final int first;
  private final double[] likelihoods;
  private final double[] scales;
  private final Variances best;
  private final double leastDeviance;
  private final int freedom;

  /** In mm²: the white noise of a value of typical formal error, and the factor on the colour. */
  record Variances(double white, double coloured) {}

  RatioProfile(SeriesData data, Ar1Sum colour, Progress progress) {
    Nodes nodes =
        new Nodes(
            x -> {
              progress.checkCancelled();
              return new ScalarFilter(data, colour.times(Math.exp(x))).evaluate();
            });
    int centre = nodes.lowest();
    int low = nodes.edge(centre, -1);
    int high = nodes.edge(centre, 1);
    nodes.useAround(low, high);
    first = low * REFINEMENT;
    double[] deviances = new double[(high - low) * REFINEMENT + 1];
    Arrays.setAll(deviances, i -> nodes.at(logRatio(first + i), Evaluation::deviance));
    int least = 0;
    for (int i = 0; i < deviances.length; i++) {
      least = deviances[i] < deviances[least] ? i : least;
    }
    double x = vertex(logRatio(first + least), at -> nodes.at(at, Evaluation::deviance));
    leastDeviance = nodes.at(x, Evaluation::deviance);
    double scale = Math.exp(nodes.at(x, Evaluation::logScale));
    best = new Variances(scale, scale * Math.exp(x));
    likelihoods = Arrays.stream(deviances).map(d -> Math.exp((leastDeviance - d) / 2)).toArray();
    scales = new double[deviances.length];
    Arrays.setAll(scales, i -> Math.exp(nodes.at(logRatio(first + i), Evaluation::logScale)));
    freedom = data.freedom();
  }

  static double logRatio(int point) {
    return LOWEST + point * NODE_SPACING / REFINEMENT;
  }

  Variances mostLikely() {
    return best;
  }

  double leastDeviance() {
    return leastDeviance;
  }

  boolean showsColour() {
    return first > 0 || likelihoods[0] < Math.exp(-SEEN / 2);
  }

  boolean showsWhite() {
    return first + likelihoods.length < POINTS
        || likelihoods[likelihoods.length - 1] < Math.exp(-SEEN / 2);
  }

  /** Adds the posterior probability of each point of the grid to {@code sums}. */
  void addPosterior(double[] prior, double[] sums) {
    double total = 0;
    for (int i = 0; i < likelihoods.length; i++) {
      total += likelihoods[i] * prior[first + i];
    }
    for (int i = 0; i < likelihoods.length; i++) {
      sums[first + i] += likelihoods[i] * prior[first + i] / total;
    }
  }

  /** Means, not modes: the variance of an error is the mean of the variances that it may have. */
  Variances posteriorMean(double[] prior) {
    double[] posterior = new double[POINTS];
    addPosterior(prior, posterior);
    double white = 0;
    double coloured = 0;
    for (int i = 0; i < scales.length; i++) {
      double share = posterior[first + i] * scales[i] * freedom / (freedom - 2);
      white += share;
      coloured += share * Math.exp(logRatio(first + i));
    }
    return new Variances(white, coloured);
  }

  /** Newton's steps from a point of the grid, within its cell. */
  private static double vertex(double start, DoubleUnaryOperator function) {
    double cell = NODE_SPACING / REFINEMENT;
    double h = cell / 16;
    double x = start;
    for (int step = 0; step < 2; step++) {
      double before = function.applyAsDouble(x - h);
      double after = function.applyAsDouble(x + h);
      double curvature = before + after - 2 * function.applyAsDouble(x);
      x += curvature > 0 ? h * (before - after) / (2 * curvature) : 0;
      x = Math.max(Math.max(LOWEST, start - cell), Math.min(Math.min(HIGHEST, start + cell), x));
    }
    return x;
  }

  /** The passes of the filter, each made when first needed. */
  private static final class Nodes {
    private final DoubleFunction<Evaluation> filter;
    private final Map<Integer, Evaluation> known = new HashMap<>();
    private int firstUsed;
    private int lastUsed;

    Nodes(DoubleFunction<Evaluation> filter) {
      this.filter = filter;
    }

    int lowest() {
      int node = (int) Math.round(-LOWEST / NODE_SPACING);
      for (int stride = 2; stride > 0; stride--) {
        for (int step : new int[] {stride, -stride}) {
          while (node + step >= 0
              && node + step <= LAST_NODE
              && get(node + step).deviance() < get(node).deviance()) {
            node += step;
          }
        }
      }
      return node;
    }

    int edge(int centre, int direction) {
      int node = centre;
      while (node + direction >= 0
          && node + direction <= LAST_NODE
          && get(node).deviance() < get(centre).deviance() + NEGLIGIBLE) {
        node += direction;
      }
      return node;
    }

    void useAround(int low, int high) {
      int margin = Math.max(0, (STENCIL - (high - low)) / 2);
      firstUsed = low - margin;
      lastUsed = high + margin;
    }

    /** Lagrange's polynomial through the nearest nodes in use. */
    double at(double x, ToDoubleFunction<Evaluation> quantity) {
      double place = (x - LOWEST) / NODE_SPACING;
      int from = (int) Math.floor(place) - STENCIL / 2 + 1;
      from = Math.max(firstUsed, Math.min(lastUsed - STENCIL + 1, from));
      double sum = 0;
      for (int i = from; i < from + STENCIL; i++) {
        double weight = 1;
        for (int j = from; j < from + STENCIL; j++) {
          weight *= i == j ? 1 : (place - j) / (i - j);
        }
        sum += weight * quantity.applyAsDouble(get(i));
      }
      return sum;
    }

    private Evaluation get(int node) {
      return known.computeIfAbsent(node, key -> filter.apply(LOWEST + key * NODE_SPACING));
    }
  }
}
