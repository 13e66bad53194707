package org.geocumul.cumulation.trajectory;

/**
 * The normal matrix of a design whose columns are fitted one by one, by the sweep operator. At each
 * stage it tells what the fit does with the columns that are still left out.
 */
final class PartialFit {
  private final double[][] swept;

  PartialFit(double[][] design, double[] weights) {
    int count = design[0].length;
    swept = new double[count][count];
    for (int i = 0; i < design.length; i++) {
      for (int a = 0; a < count; a++) {
        double weighted = weights[i] * design[i][a];
        for (int b = 0; b <= a; b++) {
          swept[a][b] += weighted * design[i][b];
        }
      }
    }
    for (int a = 0; a < count; a++) {
      for (int b = 0; b < a; b++) {
        swept[b][a] = swept[a][b];
      }
    }
  }

  void add(int column) {
    double[] pivots = swept[column].clone();
    double pivot = pivots[column];
    for (int a = 0; a < swept.length; a++) {
      for (int b = 0; b < swept.length; b++) {
        swept[a][b] -= pivots[a] * pivots[b] / pivot;
      }
    }
    for (int a = 0; a < swept.length; a++) {
      swept[a][column] = pivots[a] / pivot;
      swept[column][a] = pivots[a] / pivot;
    }
    swept[column][column] = -1 / pivot;
  }

  /** Of a fitted column's coefficient. */
  double variance(int fitted) {
    return -swept[fitted][fitted];
  }

  /** How far a fitted coefficient moves if the data hold one unit of a column that is left out. */
  double bias(int fitted, int leftOut) {
    return swept[fitted][leftOut];
  }

  /** The sum of squares that the fit leaves of a column that is left out. */
  double left(int leftOut) {
    return swept[leftOut][leftOut];
  }

  /** The sum of squares that the fit leaves of a cosine and its sine, at the worst phase. */
  double leastLeftOfPair(int cosine, int sine) {
    double a = swept[cosine][cosine];
    double d = swept[sine][sine];
    return (a + d) / 2 - Math.hypot((a - d) / 2, swept[sine][cosine]);
  }
}
