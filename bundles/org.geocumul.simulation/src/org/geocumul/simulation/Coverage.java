package org.geocumul.simulation;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.hipparchus.random.RandomGenerator;

/** Draws the epochs at which each station observes. */
final class Coverage {
  private final Simulation recipe;
  private final RandomGenerator random;

  Coverage(Simulation recipe) {
    this.recipe = recipe;
    random = recipe.stream("coverage");
  }

  /** One of the two whole numbers around a mean. */
  static int count(double mean, RandomGenerator random) {
    return (int) (mean + random.nextDouble());
  }

  /** Increasing, and never empty. */
  int[] draw(int station) {
    int from = 0;
    int to = recipe.epochs();
    if (station >= recipe.stations - recipe.shortCount) {
      int length = Math.max(1, Math.min(to, recipe.epochsIn(recipe.shortYears)));
      from = random.nextInt(to - length + 1);
      to = from + length;
    } else if (random.nextDouble() < recipe.lateShare) {
      from = random.nextInt(to / 2 + 1);
    }
    BitSet present = new BitSet();
    IntStream.range(from, to)
        .filter(t -> random.nextDouble() >= recipe.missingShare)
        .forEach(present::set);
    for (int gap = count(recipe.longGapsPerStation, random); gap > 0; gap--) {
      int start = from + random.nextInt(to - from);
      present.clear(start, start + (int) ((to - from) * (0.02 + 0.08 * random.nextDouble())));
    }
    present.set(from);
    present.set(to - 1);
    return present.stream().toArray();
  }
}
