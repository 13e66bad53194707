package org.geocumul.input.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.geocumul.api.Component;
import org.geocumul.api.Enu;
import org.geocumul.api.StationSeries;
import org.geocumul.input.internal.BadRows.Kind;
import org.geocumul.input.positions.Epochs;

/** Gives a series valid rows in increasing time, whatever their order was. */
final class Cleaning {
  /** A position this far from a station's others belongs to another place. */
  static final double FAR_METRES = 1000;

  /** Beyond any distance on the Earth. */
  static final double IMPOSSIBLE_MM = 1e11;

  /** Anything less is a zero after rounding, and would take all the weight. */
  private static final double LEAST_SIGMA_MM = 1e-9;

  private static final Comparator<SeriesRow> BEST_FIRST =
      Comparator.comparingDouble(SeriesRow::varianceMm2)
          .thenComparingDouble(SeriesRow::mjd)
          .thenComparing(row -> row.valueMm().toString());

  private final BadRows badRows;
  private final boolean absolute;
  private final Set<Component> present = EnumSet.noneOf(Component.class);
  private final Set<Component> weighted = EnumSet.noneOf(Component.class);

  private Cleaning(List<SeriesRow> rows, boolean absolute, BadRows badRows) {
    this.badRows = badRows;
    this.absolute = absolute;
    for (Component component : SeriesRow.COMPONENTS) {
      if (rows.stream().anyMatch(row -> row.has(component))) {
        present.add(component);
      }
      if (rows.stream().anyMatch(row -> row.sigmaMm(component) >= LEAST_SIGMA_MM)) {
        weighted.add(component);
      }
    }
  }

  static StationSeries clean(StationSeries series, BadRows badRows) {
    List<SeriesRow> rows = SeriesRow.allOf(series);
    Cleaning cleaning = new Cleaning(rows, series.origin().isPresent(), badRows);
    List<SeriesRow> valid = new ArrayList<>(rows.size());
    for (SeriesRow row : rows) {
      cleaning.valid(row).ifPresent(valid::add);
    }
    return assemble(series, valid, badRows);
  }

  /** Sorts valid rows, and makes one of those at the same epoch. */
  static StationSeries assemble(StationSeries like, List<SeriesRow> rows, BadRows badRows) {
    rows.sort(Comparator.comparingDouble(SeriesRow::mjd));
    StationSeries.Builder series =
        StationSeries.builder(like.station())
            .origin(like.origin().orElse(null))
            .frame(like.frame());
    int start = 0;
    while (start < rows.size()) {
      int end = start + 1;
      double limit = rows.get(start).mjd() + SeriesRow.SAME_EPOCH_DAYS;
      while (end < rows.size() && rows.get(end).mjd() < limit) {
        end++;
      }
      Optional<SeriesRow> one =
          end == start + 1
              ? Optional.of(rows.get(start))
              : oneOf(rows.subList(start, end), badRows);
      one.ifPresent(row -> row.uncertainty().addRow(series, row.mjd(), row.valueMm()));
      start = end;
    }
    return series.build();
  }

  private static Optional<SeriesRow> oneOf(List<SeriesRow> duplicates, BadRows badRows) {
    List<SeriesRow> ranked = duplicates.stream().sorted(BEST_FIRST).toList();
    SeriesRow best = ranked.get(0);
    SeriesRow whole = best;
    Kind worst = null;
    for (SeriesRow other : ranked.subList(1, ranked.size())) {
      if (whole.agreesWith(other)) {
        worst = worst == null && whole.overlaps(other) ? Kind.REPEATED : worst;
        whole = whole.completedBy(other);
      } else if (other.varianceMm2() > best.varianceMm2() && !best.agreesWith(other)) {
        worst = Kind.LESS_PRECISE;
      } else {
        badRows.count(Kind.CONFLICT, best.mjd());
        return Optional.empty();
      }
    }
    if (worst != null) {
      badRows.count(worst, best.mjd());
    }
    return Optional.of(whole);
  }

  private Optional<SeriesRow> valid(SeriesRow row) {
    if (!Epochs.isPlausible(row.mjd())) {
      badRows.count(Kind.EPOCH, row.mjd());
      return Optional.empty();
    }
    if (absolute && isFar(row.valueMm())) {
      badRows.count(Kind.FAR, row.mjd());
      return Optional.empty();
    }
    Set<Kind> found = EnumSet.noneOf(Kind.class);
    SeriesRow checked = row;
    for (Component component : present) {
      checked = checked(checked, component, found);
    }
    if (present.isEmpty()) {
      found.add(Kind.VALUE);
    } else if (!checked.isEmpty() && !checked.uncertainty().hasPossibleCorrelations()) {
      found.add(Kind.CORRELATION);
      checked = new SeriesRow(row.mjd(), checked.valueMm(), checked.uncertainty().uncorrelated());
    }
    found.forEach(kind -> badRows.count(kind, row.mjd()));
    return checked.isEmpty() ? Optional.empty() : Optional.of(checked);
  }

  private SeriesRow checked(SeriesRow row, Component component, Set<Kind> found) {
    double value = row.valueMm().get(component);
    double sigma = row.sigmaMm(component);
    if (!(Math.abs(value) < IMPOSSIBLE_MM)) {
      found.add(Kind.VALUE);
      return row.with(component, Double.NaN, Double.NaN);
    }
    if (sigma < LEAST_SIGMA_MM || sigma > IMPOSSIBLE_MM) {
      // Zeros throughout are how many programs write that they have no formal errors.
      boolean lone = weighted.contains(component);
      found.add(lone ? Kind.SIGMA : Kind.NO_SIGMAS);
      return row.with(component, lone ? Double.NaN : value, Double.NaN);
    }
    return row;
  }

  static boolean isFar(Enu mm) {
    double farMm = 1000 * FAR_METRES;
    return mm.east() * mm.east() + mm.north() * mm.north() + mm.up() * mm.up() > farMm * farMm;
  }
}
