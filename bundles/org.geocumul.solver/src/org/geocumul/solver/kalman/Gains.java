package org.geocumul.solver.kalman;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.geocumul.api.Progress;
import org.geocumul.linalg.Arena;
import org.geocumul.linalg.Matrix;
import org.geocumul.linalg.Workers;

/**
 * The filter's gains at every epoch. Those that do not fit in memory are computed again, a segment
 * at a time, from checkpoints of the covariance. For one thread at a time.
 */
final class Gains {
  private final Arena arena;
  private final StateSpace system;
  private final Probe probe;
  private final Plan plan;
  private final Workers workers;
  private final Progress cancellation;
  private final List<CovarianceFilter> filters = new ArrayList<>();
  private final List<Matrix> laneMemory = new ArrayList<>();
  private final Map<Integer, Matrix> checkpoints = new HashMap<>();
  private final Map<Integer, List<Gain>> kept = new HashMap<>();
  private final Map<Integer, List<Gain>> loaded = new ConcurrentHashMap<>();

  /** The first pass has filtered the segments from this one on. */
  private int reached;

  Gains(
      StateSpace system,
      Probe probe,
      Plan plan,
      Arena arena,
      Workers workers,
      Progress cancellation) {
    this.system = system;
    this.probe = probe;
    this.plan = plan;
    this.arena = arena;
    this.workers = workers;
    this.cancellation = cancellation;
    reached = plan.segmentCount();
  }

  Plan plan() {
    return plan;
  }

  /** For a pass from the last epoch to the first. The answer holds until the next call. */
  Gain filtering(int epoch) {
    return at(epoch, -1);
  }

  /** For a pass from the first epoch to the last. The answer holds until the next call. */
  Gain smoothing(int epoch) {
    return at(epoch, 1);
  }

  private Gain at(int epoch, int direction) {
    int segment = epoch / plan.segment();
    if (filters.isEmpty()) {
      allocate();
    }
    while (reached > segment) {
      filterFirstTime(--reached);
    }
    Map<Integer, List<Gain>> holder = segment < plan.keptSegments() ? kept : loaded;
    if (!holder.containsKey(segment)) {
      replay(segment, direction);
    }
    return Objects.requireNonNull(holder.get(segment)).get(epoch % plan.segment());
  }

  private void allocate() {
    boolean replays = plan.keptSegments() < plan.segmentCount();
    for (int lane = 0; lane < (replays ? Plan.LANES : 1); lane++) {
      filters.add(new CovarianceFilter(system, probe, arena));
      laneMemory.add(arena.matrix(replays ? Math.toIntExact(plan.longestSegment()) : 0, 1));
    }
    filters.get(0).start();
  }

  private void filterFirstTime(int segment) {
    CovarianceFilter filter = filters.get(0);
    if (segment < plan.keptSegments()) {
      kept.put(segment, filter(filter, segment, arena.matrix(plan.segmentLength(segment), 1)));
    } else {
      checkpoints.put(segment, arena.copyOf(filter.covarianceBefore(lastEpoch(segment))));
      loaded.clear();
      loaded.put(segment, filter(filter, segment, laneMemory.get(0)));
    }
  }

  /** Computes a segment again, and on the other lanes those that the pass will need next. */
  private void replay(int first, int direction) {
    if (reached > 0) {
      throw new IllegalStateException("The first pass must end before another starts");
    }
    loaded.clear();
    workers.forEach(
        Plan.LANES,
        lane -> {
          int segment = first + lane * direction;
          Matrix checkpoint = checkpoints.get(segment);
          if (checkpoint != null) {
            filters.get(lane).covarianceBefore(lastEpoch(segment)).copyFrom(checkpoint);
            loaded.put(segment, filter(filters.get(lane), segment, laneMemory.get(lane)));
          }
        });
  }

  private List<Gain> filter(CovarianceFilter filter, int segment, Matrix memory) {
    List<Gain> gains = new ArrayList<>(plan.segment());
    int used = 0;
    for (int epoch = lastEpoch(segment); epoch >= segment * plan.segment(); epoch--) {
      cancellation.checkCancelled();
      int length = (int) Gain.length(system.problem().shape(), probe, epoch);
      Gain gain = Gain.in(memory.block(used, 0, length, 1), system, probe, epoch);
      filter.step(gain);
      gains.add(gain);
      used += length;
    }
    Collections.reverse(gains);
    return gains;
  }

  private int lastEpoch(int segment) {
    return Math.min(system.epochCount(), (segment + 1) * plan.segment()) - 1;
  }
}
