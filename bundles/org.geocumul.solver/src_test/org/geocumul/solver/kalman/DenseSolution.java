package org.geocumul.solver.kalman;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.geocumul.solver.Condition;
import org.geocumul.solver.LinearForm;
import org.geocumul.solver.ValueIndex;
import org.geocumul.solver.kalman.RandomProblem.Demands;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.BlockRealMatrix;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * The definition: least squares over all values at once, with explicit θ and Lagrange multipliers.
 * A prior is one more row of the design.
 */
final class DenseSolution {
  final RealMatrix design;
  final RealMatrix noise;
  final RealMatrix weight;
  final RealMatrix covariance;
  final RealVector unknowns;
  final RealVector weightedResiduals;

  DenseSolution(RandomProblem random, Demands demands, int[] used) {
    ValueIndex all = random.index;
    design = random.design(all, true);
    noise = random.covariance(all, all, true);
    int count = design.getColumnDimension();
    RealMatrix a = design.getSubMatrix(used, IntStream.range(0, count).toArray());
    RealVector y =
        new ArrayRealVector(Arrays.stream(used).mapToDouble(random.values()::getEntry).toArray());
    weight = new LUDecomposition(noise.getSubMatrix(used, used)).getSolver().getInverse();
    List<Condition> conditions = conditions(random, demands);
    RealMatrix bordered = new BlockRealMatrix(count + conditions.size(), count + conditions.size());
    bordered.setSubMatrix(a.transposeMultiply(weight.multiply(a)).getData(), 0, 0);
    RealVector right = a.preMultiply(weight.operate(y));
    for (Condition prior : demands.onParameters()) {
      if (prior.sigma() > 0) {
        RealVector row = row(prior.form(), count).mapDivide(prior.sigma());
        bordered.setSubMatrix(
            bordered.getSubMatrix(0, count - 1, 0, count - 1).add(row.outerProduct(row)).getData(),
            0,
            0);
        right = right.add(row.mapMultiply(prior.value() / prior.sigma()));
      }
    }
    for (int j = 0; j < count; j++) {
      if (bordered.getEntry(j, j) == 0) {
        bordered.setEntry(j, j, 1);
      }
    }
    for (Condition condition : conditions) {
      int row = right.getDimension();
      RealVector factors = row(condition.form(), bordered.getRowDimension());
      bordered.setRowVector(row, factors);
      bordered.setColumnVector(row, factors);
      right = right.append(condition.value());
    }
    RealMatrix inverse = new LUDecomposition(bordered).getSolver().getInverse();
    covariance = inverse.getSubMatrix(0, count - 1, 0, count - 1);
    unknowns = inverse.operate(right).getSubVector(0, count);
    weightedResiduals = weight.operate(y.subtract(a.operate(unknowns)));
  }

  DenseSolution(RandomProblem random, Demands demands) {
    this(random, demands, IntStream.range(0, random.index.count()).toArray());
  }

  private static List<Condition> conditions(RandomProblem random, Demands demands) {
    List<Condition> conditions = new ArrayList<>(demands.onParameters());
    conditions.removeIf(prior -> prior.sigma() > 0);
    ValueIndex all = random.index;
    int q = random.partials[0].length;
    for (DoubleUnaryOperator function : demands.onEpochs()) {
      for (int j = 0; j < q; j++) {
        List<LinearForm> terms = new ArrayList<>();
        for (int t = 0; t < random.mjd.length; t++) {
          if (all.seriesAt(t).length > 0) {
            terms.add(
                LinearForm.of(all.parameterCount() + t * q + j)
                    .times(function.applyAsDouble(random.mjd[t])));
          }
        }
        conditions.add(Condition.exact(LinearForm.sum(terms), 0));
      }
    }
    return conditions;
  }

  private static RealVector row(LinearForm form, int length) {
    RealVector row = new ArrayRealVector(length);
    IntStream.range(0, form.columns().length)
        .forEach(i -> row.setEntry(form.columns()[i], form.factors()[i]));
    return row;
  }
}
