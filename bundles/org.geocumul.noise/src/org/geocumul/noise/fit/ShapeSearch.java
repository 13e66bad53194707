package org.geocumul.noise.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.geocumul.api.Progress;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;

/**
 * Maximises a series' restricted likelihood over the shape of its colour and its ratio to the white
 * noise.
 */
final class ShapeSearch {
  private static final int MOST_EVALUATIONS = 400;
  private static final double FIRST_RADIUS = 0.7;
  private static final double LAST_RADIUS = 0.005;
  private static final Range LOG_RATIO = new Range(RatioProfile.LOWEST, 0, RatioProfile.HIGHEST);

  /** Colour that lowers the deviance by less than this says nothing of its shape. */
  private static final double DETECTION = 6;

  private final SeriesData data;
  private final List<Range> ranges;
  private final Function<double[], Ar1Sum> colours;
  private final Progress progress;
  private double[] best;
  private double leastDeviance = Double.POSITIVE_INFINITY;

  /**
   * A shape parameter, in units in which 1 is a large change.
   *
   * @param priorSigma of a normal prior about the start, whose cost is part of the deviance
   */
  record Range(double low, double start, double high, double priorSigma) {
    Range(double low, double start, double high) {
      this(low, start, high, Double.POSITIVE_INFINITY);
    }

    double penalty(double value) {
      return Math.pow((value - start) / priorSigma, 2);
    }

    boolean isOnBound(double value) {
      return value < low + 4 * LAST_RADIUS || value > high - 4 * LAST_RADIUS;
    }
  }

  record Result(List<Double> shape, double deviance, boolean converged, boolean detected) {}

  private ShapeSearch(
      SeriesData data, List<Range> shape, Function<double[], Ar1Sum> colours, Progress progress) {
    this.data = data;
    this.colours = colours;
    this.progress = progress;
    ranges = Stream.concat(shape.stream(), Stream.of(LOG_RATIO)).toList();
    best = each(Range::start);
  }

  /** {@code colours} reads the shape from the start of its argument. */
  static Result run(
      SeriesData data, List<Range> shape, Function<double[], Ar1Sum> colours, Progress progress) {
    ShapeSearch search = new ShapeSearch(data, shape, colours, progress);
    boolean converged = search.minimise();
    double white = new ScalarFilter(data, Ar1Sum.NONE).evaluate().deviance();
    return new Result(
        Arrays.stream(search.best, 0, shape.size()).boxed().toList(),
        search.leastDeviance,
        converged,
        white - search.leastDeviance > DETECTION);
  }

  private double[] each(ToDoubleFunction<Range> part) {
    return ranges.stream().mapToDouble(part).toArray();
  }

  private boolean minimise() {
    int points = (ranges.size() + 1) * (ranges.size() + 2) / 2;
    try {
      new BOBYQAOptimizer(points, FIRST_RADIUS, LAST_RADIUS)
          .optimize(
              new MaxEval(MOST_EVALUATIONS),
              new ObjectiveFunction(this::deviance),
              GoalType.MINIMIZE,
              new InitialGuess(each(Range::start)),
              new SimpleBounds(each(Range::low), each(Range::high)));
      return Double.isFinite(leastDeviance);
    } catch (MathIllegalStateException stalled) {
      return false;
    }
  }

  private double deviance(double[] point) {
    progress.checkCancelled();
    Ar1Sum colour = colours.apply(point).times(Math.exp(point[point.length - 1]));
    double deviance = new ScalarFilter(data, colour).evaluate().deviance();
    for (int i = 0; i < point.length; i++) {
      deviance += ranges.get(i).penalty(point[i]);
    }
    if (deviance < leastDeviance) {
      leastDeviance = deviance;
      best = point.clone();
    }
    return deviance;
  }
}
