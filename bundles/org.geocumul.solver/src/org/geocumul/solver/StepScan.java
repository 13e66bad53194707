package org.geocumul.solver;

import java.util.Arrays;
import java.util.List;
import org.geocumul.api.Progress;
import org.geocumul.linalg.Arena;
import org.geocumul.linalg.Matrix;

/**
 * For a step s at each epoch of each series, the score s′ W y and the information s′ W s, where W
 * is the weight matrix once every parameter is eliminated. The step's estimate is their ratio.
 */
public final class StepScan {
  private final LinearSystem system;
  private final List<int[]> groups;

  /** By group, then epoch × size (× size): the sums over the values up to and with that epoch. */
  private final double[][] scores;

  private final double[][] information;
  private final double[] diagonal;

  /** A group's series, such as one station's components, step together. */
  public StepScan(Adjustment adjustment, List<int[]> groups, Progress progress) {
    system = adjustment.system();
    this.groups = List.copyOf(groups);
    scores =
        groups.stream()
            .map(group -> new double[system.epochCount() * group.length])
            .toArray(double[][]::new);
    information =
        groups.stream()
            .map(group -> new double[system.epochCount() * group.length * group.length])
            .toArray(double[][]::new);
    diagonal = new double[system.observations().count()];
    sweep(adjustment.gains(), progress.part("", 0, 0.1));
    addProducts(1, adjustment.datumVectors());
    adjustment.forEachDirection(
        Integer.MAX_VALUE,
        progress.part("", 0.1, 1),
        (directions, design, weighted) -> addProducts(-1, weighted));
    forEachRunningSum(
        adjustment.weightedVector(),
        (group, epoch, sums) -> {
          for (int a = 0; a < sums.length; a++) {
            scores[group][epoch * sums.length + a] = sums[a][0];
          }
        });
  }

  /**
   * For a step just after an epoch. The positions absorb a constant, so it is minus a step before.
   */
  public double score(int group, int epoch, int member) {
    return -scores[group][epoch * groups.get(group).length + member];
  }

  public double information(int group, int epoch, int first, int second) {
    int size = groups.get(group).length;
    return information[group][(epoch * size + first) * size + second];
  }

  /**
   * W's diagonal at an observation: the variance of the score's change from one epoch to the next.
   */
  public double weight(int observation) {
    return diagonal[observation];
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
            data.clear();
            for (int place = 0; place < observed.length; place++) {
              data.set(observed[place], place, 1);
            }
            step.advance(sums, data, 0, weighted);
            for (int place = 0; place < observed.length; place++) {
              diagonal[system.observations().firstOf(step.epoch()) + place] =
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
        information[group][epoch * size * size + pair] = half[first][second] + half[second][first];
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
            information[group][epoch * size * size + pair] += sign * product;
          }
        });
  }

  private void forEachRunningSum(Matrix vectors, SumVisitor visitor) {
    Observations observations = system.observations();
    double[] column = new double[vectors.rows()];
    for (int group = 0; group < groups.size(); group++) {
      int[] members = groups.get(group);
      double[][] sums = new double[members.length][vectors.rows()];
      for (int epoch = 0; epoch < system.epochCount(); epoch++) {
        for (int a = 0; a < members.length; a++) {
          int place = Arrays.binarySearch(observations.seriesAt(epoch), members[a]);
          if (place >= 0) {
            vectors.readColumn(observations.firstOf(epoch) + place, column);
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
