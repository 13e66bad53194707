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
import org.geocumul.input.internal.Flaws.Kind;
import org.geocumul.input.positions.Epochs;

/** Gives a series valid rows in increasing time, whatever their order was. */
final class Cleaning {
  /** A position this far from a station's others belongs to another place. */
  static final double FAR_METRES = 1000;

  /** Beyond any distance on the Earth. */
  private static final double IMPOSSIBLE_MM = 1e11;

  /** Anything less is a zero after rounding, and would take all the weight. */
  private static final double LEAST_SIGMA_MM = 1e-9;

  private static final Comparator<Sample> BEST_FIRST =
      Comparator.comparingDouble(Sample::varianceMm2)
          .thenComparingDouble(Sample::mjd)
          .thenComparing(sample -> sample.valueMm().toString());

  private final Flaws flaws;
  private final boolean absolute;
  private final Set<Component> present = EnumSet.noneOf(Component.class);
  private final Set<Component> weighted = EnumSet.noneOf(Component.class);

  private Cleaning(List<Sample> samples, boolean absolute, Flaws flaws) {
    this.flaws = flaws;
    this.absolute = absolute;
    for (Component component : Sample.COMPONENTS) {
      if (samples.stream().anyMatch(sample -> sample.has(component))) {
        present.add(component);
      }
      if (samples.stream().anyMatch(sample -> sample.sigmaMm(component) >= LEAST_SIGMA_MM)) {
        weighted.add(component);
      }
    }
  }

  static StationSeries clean(StationSeries series, Flaws flaws) {
    List<Sample> samples = Sample.allOf(series);
    Cleaning cleaning = new Cleaning(samples, series.origin().isPresent(), flaws);
    List<Sample> valid = new ArrayList<>(samples.size());
    for (Sample sample : samples) {
      cleaning.valid(sample).ifPresent(valid::add);
    }
    return assemble(series, valid, flaws);
  }

  /** Sorts valid rows, and makes one of those at the same epoch. */
  static StationSeries assemble(StationSeries like, List<Sample> samples, Flaws flaws) {
    samples.sort(Comparator.comparingDouble(Sample::mjd));
    StationSeries.Builder series =
        StationSeries.builder(like.station())
            .origin(like.origin().orElse(null))
            .frame(like.frame());
    int start = 0;
    while (start < samples.size()) {
      int end = start + 1;
      double limit = samples.get(start).mjd() + Sample.SAME_EPOCH_DAYS;
      while (end < samples.size() && samples.get(end).mjd() < limit) {
        end++;
      }
      Optional<Sample> one =
          end == start + 1
              ? Optional.of(samples.get(start))
              : oneOf(samples.subList(start, end), flaws);
      one.ifPresent(row -> row.uncertainty().addRow(series, row.mjd(), row.valueMm()));
      start = end;
    }
    return series.build();
  }

  private static Optional<Sample> oneOf(List<Sample> duplicates, Flaws flaws) {
    List<Sample> ranked = duplicates.stream().sorted(BEST_FIRST).toList();
    Sample best = ranked.get(0);
    Sample whole = best;
    Kind worst = null;
    for (Sample other : ranked.subList(1, ranked.size())) {
      if (whole.agreesWith(other)) {
        worst = worst == null && whole.overlaps(other) ? Kind.REPEATED : worst;
        whole = whole.completedBy(other);
      } else if (other.varianceMm2() > best.varianceMm2() && !best.agreesWith(other)) {
        worst = Kind.LESS_PRECISE;
      } else {
        flaws.count(Kind.CONFLICT, best.mjd());
        return Optional.empty();
      }
    }
    if (worst != null) {
      flaws.count(worst, best.mjd());
    }
    return Optional.of(whole);
  }

  private Optional<Sample> valid(Sample sample) {
    if (!Epochs.isPlausible(sample.mjd())) {
      flaws.count(Kind.EPOCH, sample.mjd());
      return Optional.empty();
    }
    if (absolute && isFar(sample.valueMm())) {
      flaws.count(Kind.FAR, sample.mjd());
      return Optional.empty();
    }
    Set<Kind> found = EnumSet.noneOf(Kind.class);
    Sample checked = sample;
    for (Component component : present) {
      checked = checked(checked, component, found);
    }
    if (present.isEmpty()) {
      found.add(Kind.VALUE);
    } else if (!checked.isEmpty() && !checked.uncertainty().hasPossibleCorrelations()) {
      found.add(Kind.CORRELATION);
      checked = new Sample(sample.mjd(), checked.valueMm(), checked.uncertainty().uncorrelated());
    }
    found.forEach(kind -> flaws.count(kind, sample.mjd()));
    return checked.isEmpty() ? Optional.empty() : Optional.of(checked);
  }

  private Sample checked(Sample sample, Component component, Set<Kind> found) {
    double value = sample.valueMm().get(component);
    double sigma = sample.sigmaMm(component);
    if (!(Math.abs(value) < IMPOSSIBLE_MM)) {
      found.add(Kind.VALUE);
      return sample.with(component, Double.NaN, Double.NaN);
    }
    if (sigma < LEAST_SIGMA_MM || sigma > IMPOSSIBLE_MM) {
      // Zeros throughout are how many programs write that they have no formal errors.
      boolean lone = weighted.contains(component);
      found.add(lone ? Kind.SIGMA : Kind.NO_SIGMAS);
      return sample.with(component, lone ? Double.NaN : value, Double.NaN);
    }
    return sample;
  }

  static boolean isFar(Enu mm) {
    double farMm = 1000 * FAR_METRES;
    return mm.east() * mm.east() + mm.north() * mm.north() + mm.up() * mm.up() > farMm * farMm;
  }
}
