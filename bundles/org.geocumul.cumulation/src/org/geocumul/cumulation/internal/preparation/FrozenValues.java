package org.geocumul.cumulation.internal.preparation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geocumul.api.Component;
import org.geocumul.api.Mjd;
import org.geocumul.api.Notice;
import org.geocumul.api.StationSeries;
import org.geocumul.cumulation.prepared.SeriesRows;
import org.geocumul.noise.fit.Medians;

/**
 * Leaves out the stretches of a series that repeat one value or fill a gap with a straight line.
 * They pass for the most precise data that it has, and bend its velocity.
 */
final class FrozenValues {
  private static final int MOST_DATED = 3;

  /** So many bends on either side of a stretch tell how noisy that period is. */
  private static final int NEARBY = 50;

  /** With this share of flat values left, the series was filled in throughout. */
  private static final double MOSTLY = 0.5;

  private final StationSeries series;
  private final Consumer<Notice> warnings;
  private final Map<Component, Double> tolerancesMm = new EnumMap<>(Component.class);
  private final BitSet[] frozen = {new BitSet(), new BitSet(), new BitSet()};

  private FrozenValues(StationSeries series, Consumer<Notice> warnings) {
    this.series = series;
    this.warnings = warnings;
    for (Component component : Component.values()) {
      double tolerance =
          Bends.toleranceMm(bends(rowsWith(List.of(component)), component), Bends.ROUNDING_MM);
      if (!Double.isNaN(tolerance)) {
        tolerancesMm.put(component, tolerance);
      }
    }
  }

  static StationSeries leaveOut(StationSeries series, Consumer<Notice> warnings) {
    return new FrozenValues(series, warnings).remaining();
  }

  private StationSeries remaining() {
    // Together, the components show a shorter stretch than one can.
    List<Component> noisy = List.copyOf(tolerancesMm.keySet());
    if (noisy.size() > 1) {
      search(noisy);
    }
    noisy.forEach(component -> search(List.of(component)));
    doubt(noisy)
        .ifPresent(
            text -> warnings.accept(Notice.suspect("frozen-series", series.station().id(), text)));
    return Arrays.stream(frozen).allMatch(BitSet::isEmpty)
        ? series
        : SeriesRows.withValues(series, this::valueMm);
  }

  /** Where no stretch of measurements is left to keep. */
  private Optional<String> doubt(List<Component> noisy) {
    if (noisy.isEmpty()) {
      List<Component> present =
          Arrays.stream(Component.values())
              .filter(one -> rowsWith(List.of(one)).length > 0)
              .toList();
      double[] changes = changesMm(rowsWith(present), present);
      long repeats = Arrays.stream(changes).filter(change -> change <= Bends.ZERO_MM).count();
      return repeats >= Bends.FEWEST_TO_TELL && changes.length - repeats < Bends.FEWEST_TO_TELL
          ? Optional.of(
              "Its values are frozen throughout, or it was held fixed: its velocity is not a"
                  + " measured one.")
          : Optional.empty();
    }
    int[] rows = rowsWith(noisy);
    return flat(rows, noisy).cardinality() > MOSTLY * rows.length && stepMm(rows, noisy) == 0
        ? Optional.of(
            "Most of its values repeat or follow a line, as if frozen or filled in between fewer"
                + " measurements. Give the measured values alone.")
        : Optional.empty();
  }

  private BitSet flat(int[] rows, List<Component> components) {
    BitSet flat = new BitSet();
    flat.set(0, rows.length);
    for (Component component : components) {
      double[] bends = bends(rows, component);
      double tolerance = tolerancesMm.getOrDefault(component, Double.NaN);
      IntStream.range(0, rows.length)
          .filter(i -> !(Math.abs(bends[i]) <= tolerance))
          .forEach(flat::clear);
    }
    return flat;
  }

  private List<Bends.Run> runs(int[] rows, List<Component> components) {
    BitSet flat = flat(rows, components);
    List<Bends.Run> runs =
        Bends.runs(rows.length, flat::get, Math.pow(Bends.CHANCE, components.size()));
    // Coarse rounding can only rule runs out, and few series have any.
    double stepMm = runs.isEmpty() ? 0 : stepMm(rows, components);
    if (stepMm == 0) {
      return runs;
    }
    // Where the noise is under the rounding, measurements repeat for any length of time.
    List<double[]> bends = components.stream().map(one -> bends(rows, one)).toList();
    IntToDoubleFunction size =
        i -> bends.stream().mapToDouble(one -> Math.abs(one[i])).max().orElseThrow();
    return Bends.runs(rows.length, flat::get, Bends.CHANCE_IF_COARSE).stream()
        .filter(run -> usualBendBeside(run, rows.length, flat, size) > 1.01 * stepMm)
        .toList();
  }

  /** On the run's quieter side; 0 if neither has enough bends to tell. */
  private static double usualBendBeside(
      Bends.Run run, int count, BitSet flat, IntToDoubleFunction size) {
    IntStream before = IntStream.iterate(run.first(), i -> i > 0, i -> i - 1);
    IntStream after = IntStream.range(run.last(), count - 1);
    return Stream.of(before, after)
        .map(side -> side.filter(i -> !flat.get(i)).limit(NEARBY).mapToDouble(size).toArray())
        .filter(sizes -> sizes.length >= Bends.FEWEST_TO_TELL)
        .mapToDouble(Medians::of)
        .min()
        .orElse(0);
  }

  /** Rounded X, Y and Z show only in the whole rows, and a rounded height also by itself. */
  private double stepMm(int[] rows, List<Component> components) {
    List<Component> all = List.copyOf(tolerancesMm.keySet());
    return Stream.concat(
            Stream.of(changesMm(rowsWith(all), all)),
            components.stream().map(one -> changesMm(rows, List.of(one))))
        .mapToDouble(Bends::coarseStepMm)
        .max()
        .orElseThrow();
  }

  private double[] changesMm(int[] rows, List<Component> components) {
    double[] changes = new double[Math.max(0, rows.length - 1)];
    for (int i = 0; i < changes.length; i++) {
      for (Component component : components) {
        changes[i] +=
            Math.pow(
                series.displacementMm(rows[i + 1], component)
                    - series.displacementMm(rows[i], component),
                2);
      }
      changes[i] = Math.sqrt(changes[i]);
    }
    return changes;
  }

  private void search(List<Component> components) {
    int[] rows = rowsWith(components);
    List<String> stretches = new ArrayList<>();
    int count = 0;
    for (Bends.Run run : runs(rows, components)) {
      // The first value is the measurement that the others repeat or start from.
      int[] made = Arrays.copyOfRange(rows, run.first() + 1, run.last() + 1);
      components.forEach(one -> Arrays.stream(made).forEach(frozen[one.ordinal()]::set));
      stretches.add(date(made[0]) + " to " + date(made[made.length - 1]));
      count += made.length;
    }
    if (count > 0) {
      report(components, count, stretches);
    }
  }

  private void report(List<Component> components, int count, List<String> stretches) {
    int undated = stretches.size() - MOST_DATED;
    warnings.accept(
        Notice.caution(
            "frozen-values",
            series.station().id(),
            "Frozen data are left out: "
                + count
                + " epochs ("
                + components.stream().map(Component::label).collect(Collectors.joining(", "))
                + ") repeat one value or follow a straight line, from "
                + stretches.stream().limit(MOST_DATED).collect(Collectors.joining(", from "))
                + (undated > 0 ? ", and in " + undated + " more stretches." : ".")));
  }

  private String date(int row) {
    return Mjd.toDate(series.mjd(row)).toString();
  }

  private double valueMm(int row, Component component) {
    return frozen[component.ordinal()].get(row)
        ? Double.NaN
        : series.displacementMm(row, component);
  }

  private int[] rowsWith(List<Component> components) {
    IntStream rows = IntStream.range(0, series.size());
    for (Component component : components) {
      rows = rows.filter(row -> Double.isFinite(valueMm(row, component)));
    }
    return rows.toArray();
  }

  private double[] bends(int[] rows, Component component) {
    return Bends.of(
        rows.length, i -> series.mjd(rows[i]), i -> series.displacementMm(rows[i], component));
  }
}
