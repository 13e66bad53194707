package org.geocumul.cumulation.internal.problem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.geocumul.cumulation.prepared.PreparedSeries;
import org.geocumul.solver.Fit;
import org.geocumul.solver.LinearForm;
import org.geocumul.solver.SeriesDesign;
import org.geocumul.solver.ValueIndex;

/** The series of one problem, and those of them that take their result from it. */
public final class Subnetwork {

  private final List<PreparedSeries> members;
  private final List<PreparedSeries> wanted;
  private final IdentityHashMap<PreparedSeries, Integer> places = new IdentityHashMap<>();
  private final long[] slots;
  private final ValueIndex index;

  private Subnetwork(List<PreparedSeries> members, List<PreparedSeries> wanted, long[] slots) {
    this.members = members;
    this.wanted = wanted;
    this.slots = slots;
    members.forEach(series -> places.put(series, places.size()));
    index = new ValueIndex(members.stream().map(this::design).toList(), slots.length);
  }

  static Subnetwork of(
      PreparedNetwork network, List<PreparedSeries> series, Predicate<PreparedSeries> isWanted) {
    BitSet epochs = new BitSet();
    series.forEach(one -> Arrays.stream(one.epochs()).forEach(epochs::set));
    return new Subnetwork(
        series.stream().sorted(Comparator.comparingLong(one -> one.slot(0))).toList(),
        series.stream().filter(isWanted).toList(),
        epochs.stream().mapToLong(epoch -> network.slots()[epoch]).toArray());
  }

  /** With every slot from its first to a given one, observed or not. */
  public Subnetwork filledUntil(long lastSlot) {
    long last = Math.max(lastSlot, slots[slots.length - 1]);
    return new Subnetwork(members, wanted, LongStream.rangeClosed(slots[0], last).toArray());
  }

  /** As the problem lists them: in the order in which they start. */
  public List<PreparedSeries> members() {
    return members;
  }

  /** By station id, then component. */
  public List<PreparedSeries> wanted() {
    return wanted;
  }

  /** The places of the wanted series among the members, station by station. */
  public List<int[]> wantedStations() {
    return wanted.stream()
        .collect(
            Collectors.groupingBy(PreparedSeries::sampled, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(station -> station.stream().mapToInt(this::placeOf).toArray())
        .toList();
  }

  public int placeOf(PreparedSeries series) {
    return Objects.requireNonNull(places.get(series));
  }

  public ValueIndex index() {
    return index;
  }

  /** A form on one series' parameters, as one on the problem's. */
  public LinearForm inProblem(PreparedSeries series, LinearForm form) {
    return form.from(index.firstParameter(placeOf(series)));
  }

  /** Those of its trajectory, without the errors of relaxation times. */
  public double[] parametersOf(PreparedSeries series, Fit fit) {
    int first = index.firstParameter(placeOf(series));
    return Arrays.copyOfRange(fit.parameters(), first, first + series.parameterCount());
  }

  public long slot(int epoch) {
    return slots[epoch];
  }

  /** As {@link Arrays#binarySearch(long[], long)} answers. */
  public int epochOf(long slot) {
    return Arrays.binarySearch(slots, slot);
  }

  private SeriesDesign design(PreparedSeries series) {
    int[] epochs = new int[series.size()];
    int epoch = 0;
    for (int row = 0; row < epochs.length; row++) {
      while (slots[epoch] < series.slot(row)) {
        epoch++;
      }
      epochs[row] = epoch;
    }
    return new SeriesDesign(
        epochs, series.mjd(), new TrajectoryPartials(series.solvedTrajectory()));
  }
}
