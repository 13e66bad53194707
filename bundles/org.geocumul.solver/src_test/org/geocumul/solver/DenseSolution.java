package org.geocumul.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.BlockRealMatrix;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * The definition: least squares over all values at once, with explicit θ and Lagrange multipliers.
 */
final class DenseSolution {
  final RealMatrix design;
  final RealMatrix noise;
  final RealMatrix weight;
  final RealMatrix covariance;
  final RealVector unknowns;
  final RealVector weightedResiduals;

  DenseSolution(RandomSystem random, Constraints constraints, int[] used) {
    Observations all = random.system.observations();
    design = random.design(all, true);
    noise = random.covariance(all, all, true);
    int count = design.getColumnDimension();
    RealMatrix a = design.getSubMatrix(used, IntStream.range(0, count).toArray());
    RealVector y =
        new ArrayRealVector(Arrays.stream(used).mapToDouble(random.values()::getEntry).toArray());
    weight = new LUDecomposition(noise.getSubMatrix(used, used)).getSolver().getInverse();
    List<Constraints.Condition> conditions = conditions(random, constraints);
    RealMatrix bordered = new BlockRealMatrix(count + conditions.size(), count + conditions.size());
    bordered.setSubMatrix(a.transposeMultiply(weight.multiply(a)).getData(), 0, 0);
    RealVector right = a.preMultiply(weight.operate(y));
    for (int j = 0; j < count; j++) {
      if (a.getColumnVector(j).getNorm() == 0) {
        bordered.setEntry(j, j, 1);
      }
    }
    for (Constraints.Condition condition : conditions) {
      int row = right.getDimension();
      condition
          .coefficients()
          .forEach(
              (column, value) -> {
                bordered.setEntry(row, column, value);
                bordered.setEntry(column, row, value);
              });
      right = right.append(condition.value());
    }
    RealMatrix inverse = new LUDecomposition(bordered).getSolver().getInverse();
    covariance = inverse.getSubMatrix(0, count - 1, 0, count - 1);
    unknowns = inverse.operate(right).getSubVector(0, count);
    weightedResiduals = weight.operate(y.subtract(a.operate(unknowns)));
  }

  DenseSolution(RandomSystem random, Constraints constraints) {
    this(random, constraints, IntStream.range(0, random.system.observations().count()).toArray());
  }

  private static List<Constraints.Condition> conditions(
      RandomSystem random, Constraints constraints) {
    List<Constraints.Condition> conditions = new ArrayList<>(constraints.onParameters());
    Observations all = random.system.observations();
    int q = random.partials[0].length;
    for (DoubleUnaryOperator function : constraints.onEpochs()) {
      for (int j = 0; j < q; j++) {
        Map<Integer, Double> terms = new HashMap<>();
        for (int t = 0; t < random.mjd.length; t++) {
          if (all.seriesAt(t).length > 0) {
            terms.put(all.parameterCount() + t * q + j, function.applyAsDouble(random.mjd[t]));
          }
        }
        conditions.add(new Constraints.Condition(terms, 0));
      }
    }
    return conditions;
  }
}
