package org.geocumul.solver.kalman;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.geocumul.solver.Problem;
import org.geocumul.solver.ValueIndex;

/** How the work on a problem is cut up, and what it costs. */
final class Plan {
  /** Segments that are computed again at the same time. */
  static final int LANES = 2;

  /** Gains are kept only while the whole solve stays under this many doubles (2 GB). */
  static final long COMFORTABLE = 1L << 28;

  private static final long BATCH_DOUBLES = 1L << 24;
  private static final int FEWEST_IN_BATCH = 6;
  private static final int MOST_IN_BATCH = 48;

  private final Problem.Shape shape;
  private final ValueIndex index;
  private final int batch;
  private final int segment;
  private final long[] segmentLengths;
  private final int keptSegments;
  private final long doubles;

  Plan(Problem.Shape shape, Probe probe, long comfortable) {
    this.shape = shape;
    index = shape.index();
    long states = (long) index.seriesCount() * shape.layers();
    long values = index.mostAtOnce();
    long parameters = index.parameterCount();
    long stepLength = values * (2 * states + values) + parameters;
    batch =
        (int)
            Math.min(
                index.epochCount(),
                Math.max(FEWEST_IN_BATCH, Math.min(MOST_IN_BATCH, BATCH_DOUBLES / stepLength)));
    // Segments of e epochs take LANES × e gains and epochs / e checkpoints; this e makes the sum
    // least.
    double allCheckpoints =
        IntStream.range(0, index.epochCount())
            .mapToDouble(epoch -> Math.pow(index.started(epoch) * shape.layers(), 2))
            .sum();
    segment =
        (int)
            Math.max(
                FEWEST_IN_BATCH, Math.sqrt(allCheckpoints / (LANES * values * (states + values))));
    segmentLengths = new long[(index.epochCount() + segment - 1) / segment];
    for (int epoch = 0; epoch < index.epochCount(); epoch++) {
      segmentLengths[epoch / segment] += Gain.length(shape, probe, epoch);
    }
    long fixed =
        parameters * (parameters + states)
            + 2L * batch * stepLength
            + (LANES + 1) * states * (states + values)
            + 4L * index.count();
    long replay = LANES * longestSegment() + (long) (allCheckpoints / segment);
    long all = Arrays.stream(segmentLengths).sum();
    long room =
        all <= Math.max(replay, comfortable - fixed) && comfortable > 0
            ? all
            : comfortable - fixed - replay;
    int kept = 0;
    long keptLength = 0;
    while (kept < segmentLengths.length && keptLength + segmentLengths[kept] <= room) {
      keptLength += segmentLengths[kept++];
    }
    keptSegments = kept;
    doubles = fixed + keptLength + (keptLength == all ? 0 : replay);
  }

  /** The most memory that the solve takes. With θ(t), that includes its datum and its sigmas. */
  long bytes() {
    long parameters = index.parameterCount();
    long forEpochParameters =
        shape.epochParameters() == 0
            ? 0
            : parameters * parameters + 3L * EpochParameters.SKETCH * index.count() + COMFORTABLE;
    return (doubles + forEpochParameters) * Double.BYTES;
  }

  /** The floating-point operations of the solve. */
  double flops() {
    double total = Math.pow(index.parameterCount(), 3);
    for (int epoch = 0; epoch < index.epochCount(); epoch++) {
      double n = (double) index.started(epoch) * shape.layers();
      double m = index.seriesAt(epoch).length;
      double columns = index.firstParameter(index.started(epoch));
      double filter = n * n * m + 2 * n * m * m + m * m * m;
      double accumulation = 2 * columns * m * (n + columns / Math.max(1, index.started(epoch)));
      total +=
          (epoch / segment < keptSegments ? 1 : 4) * filter + 2 * n * m * (n + m) + accumulation;
    }
    return total;
  }

  /** Epochs whose share of the normal matrix is added in one product. */
  int batch() {
    return batch;
  }

  /** Epochs between two checkpoints of the filter. */
  int segment() {
    return segment;
  }

  int segmentCount() {
    return segmentLengths.length;
  }

  int segmentLength(int index) {
    return Math.toIntExact(segmentLengths[index]);
  }

  long longestSegment() {
    return Arrays.stream(segmentLengths).max().orElse(0);
  }

  /** The gains of this many segments, from the first, are kept. */
  int keptSegments() {
    return keptSegments;
  }
}
