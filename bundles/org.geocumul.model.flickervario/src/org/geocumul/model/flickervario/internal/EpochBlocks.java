package org.geocumul.model.flickervario.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.geocumul.api.model.ResidualSeries;

/** The network's epochs, numbered in its usual step. */
final class EpochBlocks {
  private final double stepDays;
  private final long[] cells;
  private final Map<Integer, int[]> blocksByWidth = new ConcurrentHashMap<>();

  EpochBlocks(double[] epochsMjd) {
    double[] steps =
        IntStream.range(1, epochsMjd.length)
            .mapToDouble(i -> epochsMjd[i] - epochsMjd[i - 1])
            .sorted()
            .toArray();
    stepDays = steps.length == 0 ? 1 : steps[steps.length / 2];
    cells =
        Arrays.stream(epochsMjd)
            .mapToLong(epoch -> Math.round((epoch - epochsMjd[0]) / stepDays))
            .toArray();
  }

  double stepDays() {
    return stepDays;
  }

  int count() {
    return cells.length;
  }

  /** NaN for a block that is not more than half full. */
  double[] blockMeans(ResidualSeries series, int width) {
    int[] blocks = blocksByWidth.computeIfAbsent(width, this::blocks);
    double[] sums = new double[blocks[blocks.length - 1] + 1];
    int[] counts = new int[sums.length];
    for (int row = 0; row < series.size(); row++) {
      int block = blocks[series.epochIndex(row)];
      sums[block] += series.residualMm(row);
      counts[block]++;
    }
    Arrays.setAll(
        sums, block -> 2 * counts[block] > width ? sums[block] / counts[block] : Double.NaN);
    return sums;
  }

  /** Each epoch's block. A gap in the whole network counts as one empty block, however long. */
  private int[] blocks(int width) {
    int[] blocks = new int[cells.length];
    for (int i = 1; i < cells.length; i++) {
      blocks[i] = blocks[i - 1] + (int) Math.min(2, cells[i] / width - cells[i - 1] / width);
    }
    return blocks;
  }
}
