package org.geocumul.cumulation.internal.prepare;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.geocumul.api.Mjd;
import org.geocumul.api.Period;

/** Chooses the periodic terms that a series can tell from its other terms. */
final class PeriodicChoice {
  private static final double DRACONITIC_YEARS = 4;

  /** A term must keep this share of its variance once the others are fitted. */
  private static final double LEAST_OWN_SHARE = 0.01;

  private PeriodicChoice() {}

  /** Tells {@code notes} of what is left out, and why. */
  static Trajectory choose(
      Trajectory linear,
      double[] mjd,
      List<Period> asked,
      double stepDays,
      Consumer<String> notes) {
    double spanDays = mjd[mjd.length - 1] - mjd[0] + stepDays;
    if (spanDays < Mjd.DAYS_PER_YEAR - 1 && !asked.isEmpty()) {
      notes.accept(
          "Under 1 year of data: no periodic terms, so a seasonal signal biases the velocity.");
      return linear;
    }
    List<Period> candidates =
        asked.stream()
            .filter(
                period -> !period.draconitic() || spanDays >= DRACONITIC_YEARS * Mjd.DAYS_PER_YEAR)
            .toList();
    if (candidates.size() < asked.size()) {
      notes.accept("Under 4 years of data: no draconitic terms.");
    }
    double[][] gram = gram(linear.withPeriods(candidates).design(mjd));
    for (int column = 0; column < linear.parameterCount(); column++) {
      eliminate(gram, column);
    }
    List<Period> chosen = new ArrayList<>();
    for (int k = 0; k < candidates.size(); k++) {
      int cosine = linear.cosineColumn(k);
      boolean room = mjd.length >= 2 * linear.cosineColumn(chosen.size() + 1);
      if (room && smallestEigenvalue(gram, cosine) > LEAST_OWN_SHARE * mjd.length / 2) {
        eliminate(gram, cosine);
        eliminate(gram, cosine + 1);
        chosen.add(candidates.get(k));
      }
    }
    if (chosen.size() < candidates.size()) {
      notes.accept(
          "The epochs cannot tell these periods from the other terms, so they are left out: "
              + candidates.stream()
                  .filter(period -> !chosen.contains(period))
                  .map(period -> String.format(Locale.ROOT, "%.2f d", period.days()))
                  .collect(Collectors.joining(", "))
              + ".");
    }
    return linear.withPeriods(chosen);
  }

  /** The lower triangle of A′ A. */
  private static double[][] gram(double[][] design) {
    double[][] gram = new double[design[0].length][design[0].length];
    for (double[] row : design) {
      for (int a = 0; a < row.length; a++) {
        for (int b = 0; b <= a; b++) {
          gram[a][b] += row[a] * row[b];
        }
      }
    }
    return gram;
  }

  private static void eliminate(double[][] gram, int pivot) {
    for (int a = pivot + 1; a < gram.length; a++) {
      for (int b = pivot + 1; b <= a; b++) {
        gram[a][b] -= gram[a][pivot] * gram[b][pivot] / gram[pivot][pivot];
      }
    }
  }

  private static double smallestEigenvalue(double[][] gram, int first) {
    double a = gram[first][first];
    double d = gram[first + 1][first + 1];
    return (a + d) / 2 - Math.hypot((a - d) / 2, gram[first + 1][first]);
  }
}
