package org.geocumul.cumulation.internal.preparation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.geocumul.api.Event;
import org.geocumul.api.Exclusion;
import org.geocumul.api.Network;
import org.geocumul.api.Notice;
import org.geocumul.api.StationSeries;
import org.jspecify.annotations.Nullable;

/** What a network's events mean for its rows. */
final class GivenEvents {
  private GivenEvents() {}

  /** Without the rows in stretches to leave out, and without stations that have no others. */
  static Network withoutExcluded(Network network, Consumer<Notice> warnings) {
    Map<String, List<Exclusion>> byStation = exclusions(network);
    List<StationSeries> remaining = new ArrayList<>();
    for (StationSeries series : network.series()) {
      String id = series.station().id();
      List<Exclusion> own = byStation.getOrDefault(id, List.of());
      StationSeries kept = own.isEmpty() ? series : series.keeping(isInside(own, series).negate());
      int count = series.size() - kept.size();
      if (count > 0 && kept.size() == 0) {
        warnings.accept(
            Notice.caution(
                "excluded-station", id, "Left out: all its epochs are in excluded periods."));
        continue;
      }
      if (count > 0) {
        String epochs = count == 1 ? "1 epoch" : count + " epochs";
        warnings.accept(
            Notice.note("excluded-values", id, "Left out " + epochs + " in excluded periods."));
      }
      remaining.add(kept);
    }
    return network.withSeries(remaining);
  }

  /** The rows in those stretches alone. */
  static Network excluded(Network network) {
    Map<String, List<Exclusion>> byStation = exclusions(network);
    return Network.of(
            network.series().stream()
                .map(
                    one ->
                        one.keeping(
                            isInside(byStation.getOrDefault(one.station().id(), List.of()), one)))
                .filter(one -> one.size() > 0)
                .toList())
        .withEvents(network.events());
  }

  private static Map<String, List<Exclusion>> exclusions(Network network) {
    return network.events().stream()
        .flatMap(event -> event.exclusion().stream())
        .collect(Collectors.groupingBy(Exclusion::station));
  }

  private static IntPredicate isInside(List<Exclusion> stretches, StationSeries series) {
    return row -> stretches.stream().anyMatch(one -> one.covers(series.mjd(row)));
  }

  /**
   * Those that bear on the rows as they were given, by station and date. What the preparation
   * leaves out has no say, or a run with these events alone might keep it.
   */
  static List<Event> bearingOnData(Network network) {
    Map<String, StationSeries> byId =
        network.series().stream()
            .filter(series -> series.size() > 0)
            .collect(Collectors.toMap(series -> series.station().id(), series -> series));
    return network.events().stream()
        .filter(event -> bears(event, byId.get(event.station())))
        .sorted(
            Comparator.comparing(Event::station)
                .thenComparingDouble(Event::mjd)
                .thenComparing(Event::kind))
        .toList();
  }

  private static boolean bears(Event event, @Nullable StationSeries series) {
    if (series == null) {
      return false;
    }
    double lastMjd = series.mjd(series.size() - 1);
    return switch (event.kind()) {
      case POSITION, VELOCITY -> event.mjd() > series.mjd(0) && event.mjd() <= lastMjd;
      case LOG, EXP -> event.mjd() < lastMjd;
      case EXCLUSION -> true;
    };
  }
}
