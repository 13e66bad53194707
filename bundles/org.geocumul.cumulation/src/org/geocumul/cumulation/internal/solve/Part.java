package org.geocumul.cumulation.internal.solve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.geocumul.cumulation.prepared.PreparedSeries;
import org.geocumul.frames.HelmertPartials;
import org.geocumul.solver.LinearSystem;
import org.geocumul.solver.Noise;
import org.geocumul.solver.Series;

/**
 * The series of one linear system, in the order in which they start, and those that take their
 * result from it.
 */
final class Part {
  private final List<PreparedSeries> members;
  private final List<PreparedSeries> wanted;
  private final Map<PreparedSeries, Integer> indices = new HashMap<>();
  private final Map<String, List<PreparedSeries>> wantedByStation;
  private final int[] firstParameters;
  private final long[] slots;

  Part(List<PreparedSeries> series, Predicate<PreparedSeries> isWanted) {
    this(
        series.stream().sorted(Comparator.comparingLong(one -> one.slot(0))).toList(),
        series.stream().filter(isWanted).toList(),
        slotsOf(series));
  }

  private Part(List<PreparedSeries> members, List<PreparedSeries> wanted, long[] slots) {
    this.members = members;
    this.wanted = wanted;
    this.slots = slots;
    wantedByStation = wanted.stream().collect(Collectors.groupingBy(one -> one.station().id()));
    firstParameters = new int[members.size()];
    for (int i = 0; i < members.size(); i++) {
      indices.put(members.get(i), i);
      firstParameters[i] =
          i == 0 ? 0 : firstParameters[i - 1] + members.get(i - 1).parameterCount();
    }
  }

  /** With every slot from its first to a given one, observed or not. */
  Part filledUntil(long lastSlot) {
    return new Part(
        members,
        wanted,
        LongStream.rangeClosed(slots[0], Math.max(lastSlot, slots[slots.length - 1])).toArray());
  }

  List<PreparedSeries> members() {
    return members;
  }

  /** By station id, then component. */
  List<PreparedSeries> wanted() {
    return wanted;
  }

  List<PreparedSeries> wantedOf(String station) {
    return wantedByStation.getOrDefault(station, List.of());
  }

  int indexOf(PreparedSeries series) {
    return Objects.requireNonNull(indices.get(series));
  }

  int firstParameter(PreparedSeries series) {
    return firstParameters[indexOf(series)];
  }

  int epochCount() {
    return slots.length;
  }

  long slot(int epoch) {
    return slots[epoch];
  }

  int epochOf(long slot) {
    return Arrays.binarySearch(slots, slot);
  }

  LinearSystem system(PreparedNetwork network, Noise noise) {
    int count = HelmertPartials.count(network.settings().helmert());
    double[][] partials =
        members.stream()
            .map(
                series ->
                    count == 0
                        ? new double[0]
                        : Arrays.copyOf(
                            HelmertPartials.of(series.station(), series.component()), count))
            .toArray(double[][]::new);
    return new LinearSystem(
        members.stream().map(Member::new).toList(),
        Arrays.stream(slots).mapToDouble(network.grid()::mjd).toArray(),
        noise,
        partials);
  }

  private static long[] slotsOf(List<PreparedSeries> series) {
    Map<Integer, Long> byEpoch = new HashMap<>();
    BitSet seen = new BitSet();
    for (PreparedSeries one : series) {
      for (int row = 0; row < one.size(); row++) {
        if (!seen.get(one.epochIndex(row))) {
          seen.set(one.epochIndex(row));
          byEpoch.put(one.epochIndex(row), one.slot(row));
        }
      }
    }
    return byEpoch.values().stream().mapToLong(Long::longValue).sorted().toArray();
  }

  private final class Member implements Series {
    private final PreparedSeries series;
    private final int[] epochs;

    Member(PreparedSeries series) {
      this.series = series;
      epochs = new int[series.size()];
      int epoch = 0;
      for (int row = 0; row < epochs.length; row++) {
        while (slots[epoch] < series.slot(row)) {
          epoch++;
        }
        epochs[row] = epoch;
      }
    }

    @Override
    public int size() {
      return epochs.length;
    }

    @Override
    public int epoch(int row) {
      return epochs[row];
    }

    @Override
    public double value(int row) {
      return series.valueMm(row);
    }

    @Override
    public int parameterCount() {
      return series.parameterCount();
    }

    @Override
    public void designRow(int row, double[] into) {
      series.designRow(row, into);
    }
  }
}
