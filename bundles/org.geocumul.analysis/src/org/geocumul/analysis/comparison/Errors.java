package org.geocumul.analysis.comparison;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.geocumul.analysis.Findings;
import org.geocumul.api.Component;
import org.geocumul.api.InputException;
import org.geocumul.api.Notice;
import org.geocumul.api.model.ResidualSeries;
import org.geocumul.cumulation.engine.FittedNoise;
import org.geocumul.noise.fit.ExactFit;

/** One contender's errors, and their sums over exactly the values that every contender has. */
final class Errors {
  /** A removed value, or the start of a window. */
  private record Key(String station, Component component, double mjd) {}

  /** {@code sigma} is NaN where none is stated. */
  record Miss(double error, double sigma) {}

  /** The errors of one station, or of all, in one component. */
  record Group(String station, Component component, List<Miss> misses) {
    double rms() {
      return Math.sqrt(mean(miss -> miss.error() * miss.error()));
    }

    double meanAbsolute() {
      return mean(miss -> Math.abs(miss.error()));
    }

    double zRms() {
      return Math.sqrt(mean(miss -> Math.pow(miss.error() / miss.sigma(), 2)));
    }

    private double mean(ToDoubleFunction<Miss> measure) {
      return misses.stream().mapToDouble(measure).average().orElse(Double.NaN);
    }
  }

  /** Makes a row of the result from a group and the first contender's. */
  @FunctionalInterface
  interface Row<T> {
    T of(String model, Group group, Group baseline);
  }

  private static final Comparator<Key> ORDER =
      Comparator.comparing(Key::station)
          .thenComparing(Key::component)
          .thenComparingDouble(Key::mjd);

  private final Map<Key, Miss> misses = new TreeMap<>(ORDER);
  private final List<List<Notice>> warningsOfEachFit = new ArrayList<>();

  /** Without errors yet, but with the warnings of a fit. */
  static Errors ofFit(FittedNoise noise) {
    Errors errors = new Errors();
    errors.warningsOfEachFit.add(noise.warnings());
    return errors;
  }

  void add(String station, Component component, double mjd, double error, double sigma) {
    misses.put(new Key(station, component, mjd), new Miss(error, sigma));
  }

  /**
   * By contender; then the pooled groups, and each station's.
   *
   * @param cases each holds every contender's errors, in the trial's order
   */
  static <T> List<T> table(Trial trial, List<List<Errors>> cases, Row<T> row) {
    List<Errors> totals = new ArrayList<>();
    for (Contender contender : trial.contenders()) {
      Errors total = new Errors();
      for (List<Errors> one : cases) {
        total.misses.putAll(one.get(totals.size()).misses);
        total.warningsOfEachFit.addAll(one.get(totals.size()).warningsOfEachFit);
      }
      trial.relay(contender, total.warningsOfEachFit);
      totals.add(total);
    }
    Set<Key> common = new HashSet<>(totals.get(0).misses.keySet());
    totals.forEach(total -> common.retainAll(total.misses.keySet()));
    dropExactSeries(trial, common);
    List<Group> baseline = totals.get(0).groups(common);
    List<T> rows = new ArrayList<>();
    for (int m = 0; m < totals.size(); m++) {
      List<Group> groups = totals.get(m).groups(common);
      for (int g = 0; g < groups.size(); g++) {
        rows.add(row.of(trial.contenders().get(m).id(), groups.get(g), baseline.get(g)));
      }
    }
    return rows;
  }

  /** Their errors of zero would flatter every model in the pooled scores. */
  private static void dropExactSeries(Trial trial, Set<Key> keys) {
    for (ResidualSeries series : trial.whole().series()) {
      String id = series.station().id();
      if (ExactFit.of(series)
          && keys.removeIf(
              key -> key.station().equals(id) && key.component() == series.component())) {
        if (keys.isEmpty()) {
          throw new InputException(
              "The series that could be scored fit their trajectories exactly, so they have no noise to judge a model by. Give measured series.");
        }
        String message = "Its series without noise, as of a station held fixed, are not scored.";
        trial.warnings().accept(Notice.note("fixed-station-unscored", id, message));
      }
    }
  }

  static double changePercent(double value, double baseline) {
    return baseline > 0 ? 100 * (value / baseline - 1) : Double.NaN;
  }

  private List<Group> groups(Set<Key> common) {
    Map<Component, List<Miss>> pooled = new EnumMap<>(Component.class);
    Map<Key, List<Miss>> own = new TreeMap<>(ORDER);
    misses.forEach(
        (key, miss) -> {
          if (common.contains(key)) {
            pooled.computeIfAbsent(key.component(), unused -> new ArrayList<>()).add(miss);
            own.computeIfAbsent(
                    new Key(key.station(), key.component(), 0), unused -> new ArrayList<>())
                .add(miss);
          }
        });
    List<Group> groups = new ArrayList<>();
    pooled.forEach(
        (component, all) -> groups.add(new Group(Findings.ALL_STATIONS, component, all)));
    own.forEach((key, some) -> groups.add(new Group(key.station(), key.component(), some)));
    return groups;
  }
}
