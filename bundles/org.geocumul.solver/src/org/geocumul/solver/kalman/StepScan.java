package org.geocumul.solver.kalman;

import java.util.Arrays;
import java.util.List;
import org.geocumul.api.Progress;
import org.geocumul.api.run.Stages;
import org.geocumul.linalg.Arena;
import org.geocumul.linalg.Matrix;
import org.geocumul.solver.Fit;
import org.geocumul.solver.ValueIndex;

/**
 * For a step s at each epoch of each series, the score s′ W y and the information s′ W s, where W
 * is the weight matrix once every parameter is eliminated. The step's estimate is their ratio.
 */
final class StepScan {
  private final StateSpace system;
  private final List<int[]> groups;

  private final double[][][][] information;
  private final double[] diagonal;

  private StepScan(StateSpace system, List<int[]> groups) {
    this.system = system;
    this.groups = groups;
    information =
        groups.stream()
            .map(group -> new double[system.epochCount()][group.length][group.length])
            .toArray(double[][][][]::new);
    diagonal = new double[system.index().count()];
  }

  /**
   * The positions absorb a constant, so a step after an epoch is minus a step up to and with it.
   */
  static Fit.StepEvidence of(KalmanFit fit, List<int[]> groups, Progress progress) {
    StepScan scan = new StepScan(fit.system(), groups);
    Stages stages = new Stages(progress);
    scan.sweep(fit.gains(), stages.next("", 0.1));
    scan.addProducts(1, fit.datumVectors());
    fit.forEachDirection(
        Integer.MAX_VALUE,
        stages.rest(""),
        (directions, design, weighted) -> scan.addProducts(-1, weighted));
    double[][][] scores = new double[groups.size()][fit.system().epochCount()][];
    scan.forEachRunningSum(
        fit.weightedVector(),
        (group, epoch, sums) ->
            scores[group][epoch] = Arrays.stream(sums).mapToDouble(sum -> -sum[0]).toArray());
    return new Fit.StepEvidence(scores, scan.information, scan.diagonal);
  }

  /**
   * Sweeps a constant vector for each series; the running sums of a′ u give a′ Σ⁻¹ a up to each
   * epoch.
   */
  private void sweep(Gains gains, Progress progress) {
    try (Arena arena = new Arena()) {
      int count = system.seriesCount();
      States sums = new States(system, count, arena);
      Matrix dataMemory = arena.matrix(count, count);
      Matrix weightedMemory = arena.matrix(count, count);
      double[][] half = new double[count][count];
      CovarianceSmoother.sweep(
          system,
          gains,
          progress,
          step -> {
            int[] observed = system.observed(step.epoch());
            Matrix data = dataMemory.corner(count, observed.length);
            Matrix weighted = weightedMemory.corner(count, observed.length);
            data.fill((series, place) -> series == observed[place] ? 1 : 0);
            step.advance(sums, data, 0, weighted);
            for (int place = 0; place < observed.length; place++) {
              diagonal[system.index().firstOf(step.epoch()) + place] =
                  step.diagonal().get(place, place);
              for (int series = 0; series < count; series++) {
                half[observed[place]][series] += weighted.get(series, place);
              }
            }
            keep(step.epoch(), half);
          });
    }
  }

  private void keep(int epoch, double[][] half) {
    for (int group = 0; group < groups.size(); group++) {
      int[] members = groups.get(group);
      int size = members.length;
      for (int pair = 0; pair < size * size; pair++) {
        int first = members[pair / size];
        int second = members[pair % size];
        information[group][epoch][pair / size][pair % size] =
            half[first][second] + half[second][first];
      }
    }
  }

  private void addProducts(double sign, Matrix vectors) {
    PredictionVariance.addSquares(sign, vectors, diagonal);
    forEachRunningSum(
        vectors,
        (group, epoch, sums) -> {
          int size = sums.length;
          for (int pair = 0; pair < size * size; pair++) {
            double product = 0;
            for (int i = 0; i < vectors.rows(); i++) {
              product += sums[pair / size][i] * sums[pair % size][i];
            }
            information[group][epoch][pair / size][pair % size] += sign * product;
          }
        });
  }

  private void forEachRunningSum(Matrix vectors, SumVisitor visitor) {
    ValueIndex index = system.index();
    double[] column = new double[vectors.rows()];
    for (int group = 0; group < groups.size(); group++) {
      int[] members = groups.get(group);
      double[][] sums = new double[members.length][vectors.rows()];
      for (int epoch = 0; epoch < system.epochCount(); epoch++) {
        for (int a = 0; a < members.length; a++) {
          int place = Arrays.binarySearch(index.seriesAt(epoch), members[a]);
          if (place >= 0) {
            vectors.readColumn(index.firstOf(epoch) + place, column);
            for (int i = 0; i < column.length; i++) {
              sums[a][i] += column[i];
            }
          }
        }
        visitor.visit(group, epoch, sums);
      }
    }
  }

  private interface SumVisitor {
    void visit(int group, int epoch, double[][] sumsByMember);
  }
}
