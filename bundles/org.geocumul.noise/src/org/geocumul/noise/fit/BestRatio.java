package org.geocumul.noise.fit;

import java.util.function.DoubleFunction;
import org.geocumul.noise.fit.ScalarFilter.Evaluation;

/**
 * The best ratio of coloured to white variance, in four passes of the filter if the start is near.
 * {@link RatioProfile} takes a dozen to give the whole likelihood.
 *
 * @param coloured the factor on the colour, in mm²
 */
record BestRatio(double logRatio, double deviance, double coloured) {
  /** Beyond these, one of the two noises is as good as absent. */
  private static final double LOWEST = -8;

  private static final double HIGHEST = 4;
  private static final double STRIDE = 0.6;

  /** Strides downhill until the least is bracketed, then takes the vertex of a parabola. */
  static BestRatio near(double start, SeriesData data, Ar1Sum colour) {
    DoubleFunction<BestRatio> at =
        x -> {
          Evaluation pass = new ScalarFilter(data, colour.times(Math.exp(x))).evaluate();
          return new BestRatio(x, pass.deviance(), Math.exp(pass.logScale() + x));
        };
    BestRatio middle = at.apply(Math.max(LOWEST + STRIDE, Math.min(HIGHEST - STRIDE, start)));
    BestRatio behind = at.apply(middle.logRatio - STRIDE);
    if (behind.deviance < middle.deviance) {
      BestRatio lower = behind;
      behind = middle;
      middle = lower;
    }
    double stride = middle.logRatio - behind.logRatio;
    BestRatio ahead = at.apply(middle.logRatio + stride);
    while (ahead.deviance < middle.deviance) {
      if (ahead.logRatio <= LOWEST || ahead.logRatio >= HIGHEST) {
        return ahead;
      }
      behind = middle;
      middle = ahead;
      ahead = at.apply(middle.logRatio + stride);
    }
    double curvature = behind.deviance + ahead.deviance - 2 * middle.deviance;
    return curvature > 0
        ? at.apply(middle.logRatio + stride * (behind.deviance - ahead.deviance) / (2 * curvature))
        : middle;
  }
}
