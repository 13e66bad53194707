package org.geocumul.cumulation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.geocumul.api.Progress;
import org.geocumul.api.matrix.MatrixElements;
import org.geocumul.linalg.Workers;
import org.geocumul.solver.Condition;
import org.geocumul.solver.Fit;
import org.geocumul.solver.LinearForm;
import org.geocumul.solver.NoiseLayer;
import org.geocumul.solver.Problem;
import org.geocumul.solver.Solver;
import org.geocumul.solver.ValueIndex;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.BlockRealMatrix;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** A second solver, from the definitions: every matrix whole, θ explicit, Lagrange multipliers. */
final class DenseSolver implements Solver {

  @Override
  public Effort effort(Problem.Shape shape) {
    long values = shape.index().count();
    return new Effort(Math.pow(values, 3), 32 * values * values);
  }

  @Override
  public Fit solve(Problem problem, Workers workers, Progress progress) {
    ValueIndex index = problem.index();
    RealMatrix noise = noise(problem);
    RealMatrix design = design(problem, index);
    int count = design.getColumnDimension();
    List<Condition> conditions = new ArrayList<>(problem.conditions());
    for (int epoch : index.observedEpochs()) {
      int[] series = index.seriesAt(epoch);
      for (int a = 0; a < series.length; a++) {
        design.setSubMatrix(
            new double[][] {
              Arrays.copyOf(
                  problem.epochPartials()[series[a]],
                  Math.max(1, problem.shape().epochParameters()))
            },
            index.firstOf(epoch) + a,
            theta(problem, epoch));
      }
    }
    int[] epochs = index.observedEpochs();
    for (double[] phi : problem.epochConditions()) {
      LinearForm first =
          new LinearForm(
              Arrays.stream(epochs).map(epoch -> theta(problem, epoch)).toArray(),
              Arrays.stream(epochs).mapToDouble(epoch -> phi[epoch]).toArray());
      IntStream.range(0, problem.shape().epochParameters())
          .forEach(j -> conditions.add(Condition.exact(first.from(j), 0)));
    }
    RealMatrix weight = inverse(noise);
    RealMatrix weightedDesign = weight.multiply(design);
    RealMatrix bordered = new BlockRealMatrix(count + conditions.size(), count + conditions.size());
    bordered.setSubMatrix(design.transposeMultiply(weightedDesign).getData(), 0, 0);
    // The θ of an epoch without values is of no concern.
    IntStream.range(index.parameterCount(), count)
        .filter(j -> bordered.getEntry(j, j) == 0)
        .forEach(j -> bordered.setEntry(j, j, 1));
    RealVector values = new ArrayRealVector(problem.values());
    RealVector right = weightedDesign.preMultiply(values);
    for (Condition condition : conditions) {
      int row = right.getDimension();
      for (int i = 0; i < condition.form().columns().length; i++) {
        bordered.setEntry(row, condition.form().columns()[i], condition.form().factors()[i]);
        bordered.setEntry(condition.form().columns()[i], row, condition.form().factors()[i]);
      }
      bordered.setEntry(row, row, -Math.pow(condition.sigma(), 2));
      right = right.append(condition.value());
    }
    RealMatrix inverse = inverse(bordered);
    RealVector unknowns = held(bordered, conditions).solve(right).getSubVector(0, count);
    return new DenseFit(
        problem,
        weight,
        weightedDesign,
        inverse.getSubMatrix(0, count - 1, 0, count - 1),
        unknowns,
        weight.operate(values.subtract(design.operate(unknowns))));
  }

  private static RealMatrix noise(Problem problem) {
    ValueIndex index = problem.index();
    RealMatrix noise = layers(problem, index, index);
    for (int epoch : index.observedEpochs()) {
      MatrixElements white = problem.whiteAt(epoch);
      int count = index.seriesAt(epoch).length;
      for (int a = 0; a < count; a++) {
        for (int b = 0; b < count; b++) {
          noise.addToEntry(index.firstOf(epoch) + a, index.firstOf(epoch) + b, white.get(a, b));
        }
      }
    }
    return noise;
  }

  /** For the estimates, a held prior is exact. The conditions have the last rows. */
  private static DecompositionSolver held(RealMatrix bordered, List<Condition> conditions) {
    RealMatrix exact = bordered.copy();
    int first = bordered.getRowDimension() - conditions.size();
    IntStream.range(0, conditions.size())
        .filter(k -> conditions.get(k).isHeld())
        .forEach(k -> exact.setEntry(first + k, first + k, 0));
    return new LUDecomposition(exact).getSolver();
  }

  private record DenseFit(
      Problem problem,
      RealMatrix weight,
      RealMatrix weightedDesign,
      RealMatrix cofactors,
      RealVector unknowns,
      RealVector weighted)
      implements Fit {

    @Override
    public double[] parameters() {
      return Arrays.copyOf(unknowns.toArray(), problem.index().parameterCount());
    }

    @Override
    public double covariance(int first, int second) {
      return cofactors.getEntry(first, second);
    }

    @Override
    public double[] residuals() {
      return new ArrayRealVector(problem.values())
          .subtract(design(problem, problem.index()).operate(unknowns))
          .toArray();
    }

    @Override
    public double[] weightedResiduals() {
      return weighted.toArray();
    }

    @Override
    public double[] coloured(ValueIndex targets, Progress cancellation) {
      return layers(problem, targets, problem.index()).operate(weighted).toArray();
    }

    @Override
    public double[] predictionVariances(ValueIndex targets, Progress progress) {
      RealMatrix cross = layers(problem, targets, problem.index());
      RealMatrix leverage = design(problem, targets).subtract(cross.multiply(weightedDesign));
      return diagonal(
          layers(problem, targets, targets)
              .subtract(cross.multiply(weight).multiplyTransposed(cross))
              .add(leverage.multiply(cofactors).multiplyTransposed(leverage)));
    }

    @Override
    public EpochEstimates epochParameters(boolean exactInTheMean, Progress progress) {
      return new EpochEstimates(byEpoch(unknowns.toArray()), byEpoch(diagonal(cofactors)));
    }

    /** Only for blocks whose trajectories the other values determine. */
    @Override
    public List<double[]> removalErrors(List<int[]> blocks, Progress progress) {
      RealMatrix reduced = reduced();
      return blocks.stream()
          .map(
              block ->
                  inverse(reduced.getSubMatrix(block, block))
                      .operate(Arrays.stream(block).mapToDouble(weighted::getEntry).toArray()))
          .toList();
    }

    @Override
    public StepEvidence stepEvidence(List<int[]> groups, Progress progress) {
      RealMatrix reduced = reduced();
      ValueIndex index = problem.index();
      double[][][] scores = new double[groups.size()][index.epochCount()][];
      double[][][][] information = new double[groups.size()][index.epochCount()][][];
      for (int group = 0; group < groups.size(); group++) {
        int[] members = groups.get(group);
        RealMatrix steps = new BlockRealMatrix(members.length, index.count());
        for (int epoch = index.epochCount() - 1; epoch >= 0; epoch--) {
          scores[group][epoch] = steps.operate(weighted).toArray();
          information[group][epoch] = steps.multiply(reduced).multiplyTransposed(steps).getData();
          for (int a = 0; a < members.length; a++) {
            int place = Arrays.binarySearch(index.seriesAt(epoch), members[a]);
            if (place >= 0) {
              steps.setEntry(a, index.firstOf(epoch) + place, 1);
            }
          }
        }
      }
      return new StepEvidence(scores, information, diagonal(reduced));
    }

    @Override
    public void close() {}

    private RealMatrix reduced() {
      return weight.subtract(weightedDesign.multiply(cofactors).multiplyTransposed(weightedDesign));
    }

    private double[][] byEpoch(double[] all) {
      return IntStream.range(0, problem.index().epochCount())
          .mapToObj(
              epoch -> Arrays.copyOfRange(all, theta(problem, epoch), theta(problem, epoch + 1)))
          .toArray(double[][]::new);
    }
  }

  /** The first column of an epoch's θ. */
  private static int theta(Problem problem, int epoch) {
    return problem.index().parameterCount() + epoch * problem.shape().epochParameters();
  }

  /** A, with zeros for the columns of θ and for one more, so that there is always such a column. */
  private static RealMatrix design(Problem problem, ValueIndex at) {
    RealMatrix design = new BlockRealMatrix(at.count(), theta(problem, at.epochCount()) + 1);
    for (int i = 0; i < at.seriesCount(); i++) {
      double[][] partials = new double[1][at.series(i).parameterCount()];
      for (int row = 0; row < at.series(i).size(); row++) {
        at.series(i).designRow(row, partials[0]);
        design.setSubMatrix(partials, at.of(i, row), at.firstParameter(i));
      }
    }
    return design;
  }

  private static RealMatrix layers(Problem problem, ValueIndex left, ValueIndex right) {
    RealMatrix covariance = new BlockRealMatrix(left.count(), right.count());
    for (NoiseLayer layer : problem.layers()) {
      for (int t = 0; t < left.epochCount(); t++) {
        for (int s = 0; s < right.epochCount(); s++) {
          double decay =
              Math.exp(
                  -Math.abs(problem.epochsMjd()[t] - problem.epochsMjd()[s]) / layer.tauDays());
          for (int a = 0; a < left.seriesAt(t).length; a++) {
            for (int b = 0; b < right.seriesAt(s).length; b++) {
              covariance.addToEntry(
                  left.firstOf(t) + a,
                  right.firstOf(s) + b,
                  decay * layer.covariance(left.seriesAt(t)[a], right.seriesAt(s)[b]));
            }
          }
        }
      }
    }
    return covariance;
  }

  private static double[] diagonal(RealMatrix matrix) {
    return IntStream.range(0, matrix.getRowDimension())
        .mapToDouble(i -> matrix.getEntry(i, i))
        .toArray();
  }

  private static RealMatrix inverse(RealMatrix matrix) {
    return new LUDecomposition(matrix).getSolver().getInverse();
  }
}
