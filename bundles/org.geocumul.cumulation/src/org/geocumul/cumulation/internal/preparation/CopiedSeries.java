package org.geocumul.cumulation.internal.preparation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geocumul.api.Component;
import org.geocumul.api.Mjd;
import org.geocumul.api.Notice;
import org.geocumul.api.StationSeries;
import org.geocumul.cumulation.trajectory.Breaks;

/**
 * Finds series that are one another's copy, wholly or for a time, whatever their origins and
 * trends. Only series whose values bend the same ways over some window are compared, so the work
 * grows with the data and not with the pairs.
 */
final class CopiedSeries {
  private static final int WINDOW = 10;
  private static final long LAST_WINDOW = (1L << WINDOW) - 1;

  /** Windows end on one day in so many. It is prime, so that weekly series meet them too. */
  private static final int WINDOW_EVERY_DAYS = 5;

  private static final int MOST_NAMED = 3;

  /** Each copy may have been rounded on its own. */
  private static final double SAME_MM = 2 * Bends.ROUNDING_MM;

  private record Values(
      String station, Component component, double[] mjd, double[] mm, double toleranceMm) {
    static Values of(StationSeries series, Component component) {
      int[] rows =
          IntStream.range(0, series.size())
              .filter(row -> Double.isFinite(series.displacementMm(row, component)))
              .toArray();
      double[] mjd = Arrays.stream(rows).mapToDouble(series::mjd).toArray();
      double[] mm =
          Arrays.stream(rows).mapToDouble(row -> series.displacementMm(row, component)).toArray();
      double tolerance = Bends.toleranceMm(Bends.of(mjd.length, i -> mjd[i], i -> mm[i]), SAME_MM);
      return new Values(series.station().id(), component, mjd, mm, tolerance);
    }
  }

  /** The bends of some of a series' rows, up to the one at {@code last}. */
  private record Window(Values series, int[] rows, int last) {
    double mjd(int i) {
      return series.mjd[rows[last - WINDOW + i]];
    }

    double mm(int i) {
      return series.mm[rows[last - WINDOW + i]];
    }
  }

  /** The epochs at which a series has the noise of another. */
  private record Match(Values own, Values other, double fromMjd, double toMjd) {}

  private final Map<Long, List<Window>> windows = new HashMap<>();
  private final Map<String, List<Match>> matches = new TreeMap<>();

  private CopiedSeries() {}

  /** The data cannot tell the original from the copy, so both are named. */
  static List<Notice> warnings(List<StationSeries> network) {
    CopiedSeries search = new CopiedSeries();
    for (StationSeries series : network) {
      Arrays.stream(Component.values())
          .map(component -> Values.of(series, component))
          .filter(values -> !Double.isNaN(values.toleranceMm()))
          .forEach(search::compareWithEarlierOnes);
    }
    return search.matches.entrySet().stream()
        .map(entry -> warning(entry.getKey(), entry.getValue()))
        .toList();
  }

  private void compareWithEarlierOnes(Values series) {
    Set<Values> compared = new HashSet<>(Set.of(series));
    int[] all = IntStream.range(0, series.mjd.length).toArray();
    scan(series, all, compared);
    // A copy may keep only some days of the week.
    for (int weekday = 0; weekday < 7; weekday++) {
      long wanted = weekday;
      int[] rows =
          Arrays.stream(all)
              .filter(row -> Math.floorMod((long) series.mjd[row], 7) == wanted)
              .toArray();
      if (rows.length < all.length) {
        scan(series, rows, compared);
      }
    }
  }

  private void scan(Values series, int[] rows, Set<Values> compared) {
    double[] bends = Bends.of(rows.length, i -> series.mjd[rows[i]], i -> series.mm[rows[i]]);
    long signs = 0;
    long bent = 0;
    for (int i = 1; i < bends.length - 1; i++) {
      signs = (signs << 1 | (bends[i] > 0 ? 1 : 0)) & LAST_WINDOW;
      bent = (bent << 1 | (Math.abs(bends[i]) > series.toleranceMm ? 1 : 0)) & LAST_WINDOW;
      boolean showsNoise = i >= WINDOW && Long.bitCount(bent) > WINDOW / 2;
      long day = (long) series.mjd[rows[i]];
      if (showsNoise && (day % WINDOW_EVERY_DAYS == 0 || i == bends.length - 2)) {
        Window window = new Window(series, rows, i);
        List<Window> alike =
            windows.computeIfAbsent(day << WINDOW | signs, key -> new ArrayList<>(1));
        Window twin = alike.stream().filter(other -> agree(window, other)).findFirst().orElse(null);
        if (twin == null) {
          alike.add(window);
        } else if (compared.add(twin.series)) {
          compare(series, twin.series);
        }
      }
    }
  }

  private static boolean agree(Window first, Window second) {
    double tolerance = Math.min(first.series.toleranceMm, second.series.toleranceMm);
    IntToDoubleFunction difference = i -> first.mm(i) - second.mm(i);
    for (int i = 1; i <= WINDOW; i++) {
      if (!(Math.abs(Bends.at(i, first::mjd, difference)) <= tolerance)) {
        return false;
      }
    }
    return true;
  }

  private void compare(Values first, Values second) {
    double[] differences = new double[first.mjd.length];
    Arrays.setAll(differences, i -> first.mm[i] - valueAt(second, first.mjd[i]));
    int[] common =
        IntStream.range(0, differences.length).filter(i -> !Double.isNaN(differences[i])).toArray();
    double[] bends =
        Bends.of(common.length, i -> first.mjd[common[i]], i -> differences[common[i]]);
    double tolerance = Math.min(first.toleranceMm, second.toleranceMm);
    double[] changes =
        IntStream.range(1, first.mm.length)
            .mapToDouble(i -> Math.abs(first.mm[i] - first.mm[i - 1]))
            .toArray();
    double chance = Bends.coarseStepMm(changes) > 0 ? Bends.CHANCE_IF_COARSE : Bends.CHANCE;
    List<Bends.Run> runs = Bends.runs(common.length, i -> Math.abs(bends[i]) <= tolerance, chance);
    if (!runs.isEmpty()) {
      double from = first.mjd[common[runs.get(0).first()]];
      double to = first.mjd[common[runs.get(runs.size() - 1).last()]];
      matches
          .computeIfAbsent(first.station, id -> new ArrayList<>())
          .add(new Match(first, second, from, to));
      matches
          .computeIfAbsent(second.station, id -> new ArrayList<>())
          .add(new Match(second, first, from, to));
    }
  }

  /** Formats put the same day's value at slightly different times. NaN if it has none. */
  private static double valueAt(Values series, double mjd) {
    int next = Breaks.interval(series.mjd, mjd);
    int nearest =
        next == series.mjd.length
                || (next > 0 && mjd - series.mjd[next - 1] <= series.mjd[next] - mjd)
            ? next - 1
            : next;
    return Math.abs(series.mjd[nearest] - mjd) <= 0.5 ? series.mm[nearest] : Double.NaN;
  }

  private static Notice warning(String station, List<Match> matches) {
    List<String> others =
        matches.stream()
            .map(
                match ->
                    match.other.station
                        + (match.own.component == match.other.component
                            ? ""
                            : " " + match.other.component.label()))
            .distinct()
            .toList();
    return Notice.suspect(
        "copied-series",
        station,
        "Its values ("
            + matches.stream()
                .map(match -> match.own.component)
                .distinct()
                .sorted()
                .map(Component::label)
                .collect(Collectors.joining(", "))
            + ") from "
            + Mjd.toDate(matches.stream().mapToDouble(Match::fromMjd).min().orElseThrow())
            + " to "
            + Mjd.toDate(matches.stream().mapToDouble(Match::toMjd).max().orElseThrow())
            + " are identical, noise included, to those of "
            + others.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
            + (others.size() > MOST_NAMED ? " and others" : "")
            + ". One is a copy, which has no velocity of its own and counts the same data twice:"
            + " leave it out.");
  }
}
