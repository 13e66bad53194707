package org.geocumul.solver;

import java.util.Arrays;
import java.util.stream.IntStream;

/** How a system's work is cut up and what it costs. It depends on the system's shape alone. */
public final class Plan {
  /** Segments that are computed again at the same time. */
  static final int LANES = 2;

  /** Gains are kept only while the whole solve stays under this many doubles (2 GB). */
  private static final long COMFORTABLE = 1L << 28;

  private static final long BATCH_DOUBLES = 1L << 24;
  private static final int FEWEST_IN_BATCH = 6;
  private static final int MOST_IN_BATCH = 48;

  private final LinearSystem system;
  private final int batch;
  private final int segment;
  private final long[] segmentLengths;
  private final int keptSegments;
  private final long doubles;

  public Plan(LinearSystem system) {
    this(system, Probe.NONE, COMFORTABLE);
  }

  Plan(LinearSystem system, Probe probe) {
    this(system, probe, COMFORTABLE);
  }

  Plan(LinearSystem system, Probe probe, long comfortable) {
    this.system = system;
    long states = system.allStates();
    long values = system.observations().mostAtOnce();
    long parameters = system.observations().parameterCount();
    long stepLength = values * (2 * states + values) + parameters;
    batch =
        (int)
            Math.min(
                system.epochCount(),
                Math.max(FEWEST_IN_BATCH, Math.min(MOST_IN_BATCH, BATCH_DOUBLES / stepLength)));
    // L epochs a segment take LANES × L gains and T / L checkpoints; this L makes the sum least.
    double allCheckpoints =
        IntStream.range(0, system.epochCount())
            .mapToDouble(epoch -> Math.pow(system.states(epoch), 2))
            .sum();
    segment =
        (int)
            Math.max(
                FEWEST_IN_BATCH, Math.sqrt(allCheckpoints / (LANES * values * (states + values))));
    segmentLengths = new long[(system.epochCount() + segment - 1) / segment];
    for (int epoch = 0; epoch < system.epochCount(); epoch++) {
      segmentLengths[epoch / segment] += Gain.length(system, probe, epoch);
    }
    long fixed =
        parameters * (parameters + states)
            + 2L * batch * stepLength
            + (LANES + 1) * states * (states + values)
            + 4L * system.observations().count();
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
  public long bytes() {
    long parameters = system.observations().parameterCount();
    long forEpochParameters =
        system.epochParameterCount() == 0
            ? 0
            : parameters * parameters
                + 3L * EpochParameters.SKETCH * system.observations().count()
                + COMFORTABLE;
    return (doubles + forEpochParameters) * Double.BYTES;
  }

  /** The floating-point operations of the solve. */
  public double flops() {
    double total = Math.pow(system.observations().parameterCount(), 3);
    for (int epoch = 0; epoch < system.epochCount(); epoch++) {
      double n = system.states(epoch);
      double m = system.observed(epoch).length;
      double columns = system.observations().firstParameter(system.active(epoch));
      double filter = n * n * m + 2 * n * m * m + m * m * m;
      double accumulation = 2 * columns * m * (n + columns / Math.max(1, system.active(epoch)));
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
