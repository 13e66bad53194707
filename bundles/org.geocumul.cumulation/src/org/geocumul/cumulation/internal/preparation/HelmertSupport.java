package org.geocumul.cumulation.internal.preparation;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.geocumul.api.InputException;
import org.geocumul.api.Network;
import org.geocumul.api.Notice;
import org.geocumul.api.Settings;
import org.geocumul.cumulation.prepared.PreparedSeries;
import org.geocumul.cumulation.prepared.PreparedStation;
import org.geocumul.frames.GreatCircle;
import org.geocumul.frames.HelmertPartials;
import org.geocumul.frames.LocalFrame;

/** Checks that a network can carry a transformation at each epoch. */
final class HelmertSupport {
  /** Across less than this, rotations and scale look like translations. */
  private static final double SMALL_EXTENT_DEG = 30;

  /**
   * With fewer values than this for each parameter, the parameters take much of the stations' own
   * motion.
   */
  private static final int VALUES_PER_PARAMETER = 5;

  private HelmertSupport() {}

  static void require(Network network, Settings settings) {
    if (settings.neighbourhood() > 0) {
      throw new InputException(
          "--helmert ties every station to every other, so it cannot go with --neighbourhood. Drop"
              + " one of them, or select fewer stations.");
    }
    if (network.series().stream().anyMatch(series -> !series.station().isLocated())) {
      throw new InputException(
          "--helmert needs the stations' coordinates. Give them with --stations.");
    }
  }

  /** Leaves out the epochs that have too few stations, until none is left. */
  static void dropWeakEpochs(
      List<WorkingSeries> working, Settings.Helmert helmert, Set<Long> dropped) {
    int fewest = helmert == Settings.Helmert.T ? 2 : 3;
    while (true) {
      Map<Long, Map<String, Integer>> components = new HashMap<>();
      for (WorkingSeries series : working) {
        for (int i = 0; i < series.size(); i++) {
          components
              .computeIfAbsent(series.slot(i), slot -> new HashMap<>())
              .merge(series.station().id(), 1, Integer::sum);
        }
      }
      int slots = components.size();
      components
          .values()
          .removeIf(stations -> Collections.frequency(stations.values(), 3) >= fewest);
      if (components.size() == slots) {
        throw new InputException(
            "--helmert "
                + helmert
                + " needs "
                + fewest
                + " stations with east, north and up at the same epoch, and no epoch has them. Add"
                + " stations, or use --helmert none.");
      }
      if (components.isEmpty()) {
        return;
      }
      dropped.addAll(components.keySet());
      working.forEach(series -> series.keep(i -> !dropped.contains(series.slot(i))));
    }
  }

  static void warnIfSmall(
      List<PreparedStation> stations,
      int epochs,
      Settings.Helmert helmert,
      Consumer<Notice> warnings) {
    List<LocalFrame> frames =
        stations.stream().map(station -> LocalFrame.at(station.station())).toList();
    double extentDeg =
        frames.stream()
            .flatMapToDouble(
                from -> frames.stream().mapToDouble(to -> GreatCircle.between(from, to).angleDeg()))
            .max()
            .orElse(0);
    if (extentDeg < SMALL_EXTENT_DEG) {
      warnings.accept(
          Notice.caution(
              "helmert-small-extent",
              "",
              String.format(Locale.ROOT, "The network spans only %.1f°: ", extentDeg)
                  + (helmert == Settings.Helmert.T
                      ? "the translations"
                      : "rotations and scale can hardly be told from translations, and the Helmert"
                          + " parameters")
                  + " absorb any motion that its stations share, such as loading."));
    }
    double values =
        stations.stream()
                .flatMap(station -> station.series().stream())
                .mapToInt(PreparedSeries::size)
                .sum()
            / (double) epochs;
    if (values < VALUES_PER_PARAMETER * HelmertPartials.count(helmert)) {
      warnings.accept(
          Notice.caution(
              "helmert-few-stations",
              "",
              String.format(
                  Locale.ROOT,
                  "An epoch has %.1f stations on average, too few to carry %d Helmert parameters"
                      + " well: they absorb part of each station's own motion, and its noise is"
                      + " poorly known.",
                  values / 3,
                  HelmertPartials.count(helmert))));
    }
  }
}
