package org.geocumul.noise;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;

/** γ(ψ) = nugget + sill (1 − kernel(ψ/range)). */
public record Variogram(Kernel kernel, double nugget, double sill, double rangeDeg) {
  private static final double SHORTEST_RANGE_DEG = 0.01;
  private static final double LONGEST_RANGE_DEG = 180;

  /** Every station keeps some noise of its own, however well its neighbours agree. */
  private static final double GREATEST_SILL = 0.97;

  private static final int SCAN = 40;

  /** Between two stations. Even at one place they do not share the nugget. */
  public double correlationAt(double angleDeg) {
    return sill / (nugget + sill) * kernel.at(angleDeg / rangeDeg);
  }

  /**
   * Fits sill × kernel(ψ/range) to correlations by weighted least squares. A regional network never
   * reaches the sill, so nugget + sill is held at 1, with a sill from 0 to 0.97.
   */
  public static Variogram fit(Kernel kernel, List<PairCorrelation> pairs) {
    DoubleUnaryOperator misfit =
        logRange -> fitSill(kernel, Math.exp(logRange), pairs).misfit(pairs);
    double low = Math.log(SHORTEST_RANGE_DEG);
    double high = Math.log(LONGEST_RANGE_DEG);
    double step = (high - low) / SCAN;
    double best = high;
    for (int i = 1; i <= SCAN; i++) {
      double next = Math.max(low, high - i * step);
      best = misfit.applyAsDouble(next) < misfit.applyAsDouble(best) ? next : best;
    }
    double logRange =
        new BrentOptimizer(1e-9, 1e-9)
            .optimize(
                new MaxEval(500),
                new UnivariateObjectiveFunction(misfit::applyAsDouble),
                GoalType.MINIMIZE,
                new SearchInterval(Math.max(low, best - step), Math.min(high, best + step), best))
            .getPoint();
    return fitSill(kernel, Math.exp(logRange), pairs);
  }

  /** Like {@link #fit}, for a known range. */
  public static Variogram fitSill(Kernel kernel, double rangeDeg, List<PairCorrelation> pairs) {
    double products = 0;
    double squares = 0;
    for (PairCorrelation pair : pairs) {
      double shape = kernel.at(pair.angleDeg() / rangeDeg);
      products += pair.weight() * shape * pair.correlation();
      squares += pair.weight() * shape * shape;
    }
    double sill = squares > 0 ? Math.max(0, Math.min(GREATEST_SILL, products / squares)) : 0;
    return new Variogram(kernel, 1 - sill, sill, rangeDeg);
  }

  /** Whether a fit ended at 0.01° or 180°, so that the pairs do not determine its range. */
  public boolean isRangeOnBound() {
    return rangeDeg < 1.001 * SHORTEST_RANGE_DEG || rangeDeg > 0.999 * LONGEST_RANGE_DEG;
  }

  private double misfit(List<PairCorrelation> pairs) {
    double sum = 0;
    for (PairCorrelation pair : pairs) {
      double difference = pair.correlation() - correlationAt(pair.angleDeg());
      sum += pair.weight() * difference * difference;
    }
    return sum;
  }
}
