package org.geocumul.cumulation.internal.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.geocumul.api.Mjd;
import org.geocumul.api.Notice;
import org.geocumul.api.result.Position;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.geocumul.cumulation.prepared.PreparedStation;
import org.geocumul.cumulation.trajectory.Relaxation;

/** Tells where a position is not the station's place at the epoch that the user may take it for. */
final class PositionWarnings {
  private static final double NEGLIGIBLE_MM = 0.05;
  private static final int MOST_NAMED = 8;

  private PositionWarnings() {}

  static List<Notice> of(List<Position> positions, PreparedNetwork network, Estimates estimates) {
    List<Notice> warnings = new ArrayList<>();
    boolean hasVelocities = network.hasVelocities();
    if (!hasVelocities && !Double.isNaN(network.settings().referenceMjd())) {
      warnings.add(
          Notice.caution(
              "epoch-unused",
              "",
              "--epoch is not used: without a velocity, a position holds at the mean epoch of its data."));
    }
    Map<String, Double> leftOutMm = new HashMap<>();
    Map<String, PreparedStation> stations = new HashMap<>();
    network.members().forEach(station -> stations.put(station.id(), station));
    for (Position position : positions) {
      PreparedStation station = Objects.requireNonNull(stations.get(position.station().id()));
      double millimetres = postSeismicMm(position, station, estimates);
      if (millimetres > NEGLIGIBLE_MM) {
        leftOutMm.merge(position.station().id(), millimetres, Math::max);
      }
    }
    if (!leftOutMm.isEmpty()) {
      warnings.add(
          Notice.caution(
              "positions-without-psd",
              "",
              "The positions in positions.csv and SINEX"
                  + (hasVelocities ? " at " + Mjd.toDate(network.referenceMjd()) : "")
                  + " leave out post-seismic motion, which by then amounts to "
                  + largest(leftOutMm)
                  + ". For a station's place on that day, add "
                  + tablesOfTerms(network)
                  + ". Fitted series and predictions include them."));
    }
    return warnings;
  }

  private static String tablesOfTerms(PreparedNetwork network) {
    List<String> tables = new ArrayList<>();
    if (network.members().stream()
        .anyMatch(one -> !network.postSeismic().termsOf(one.id()).isEmpty())) {
      tables.add("the terms of applied_postseismic.csv");
    }
    if (network.members().stream().anyMatch(one -> !one.termsOf(Relaxation.class).isEmpty())) {
      tables.add("the relaxations of events.csv");
    }
    return String.join(" and ", tables);
  }

  /** Known and estimated. */
  private static double postSeismicMm(
      Position position, PreparedStation station, Estimates estimates) {
    double mjd = position.epochMjd();
    return Math.sqrt(
        station.series().stream()
            .filter(series -> Double.isFinite(position.displacementMm().get(series.component())))
            .mapToDouble(
                series ->
                    station
                        .sampled()
                        .restoredMm(
                            series.component(),
                            mjd,
                            series
                                .trajectory()
                                .displacement(Relaxation.class, mjd)
                                .valueAt(estimates.parameters(series))))
            .map(millimetres -> millimetres * millimetres)
            .sum());
  }

  private static String largest(Map<String, Double> millimetres) {
    int unnamed = millimetres.size() - MOST_NAMED;
    return millimetres.entrySet().stream()
            .sorted(
                Map.Entry.<String, Double>comparingByValue(Comparator.reverseOrder())
                    .thenComparing(Map.Entry.comparingByKey()))
            .limit(MOST_NAMED)
            .map(
                entry ->
                    String.format(Locale.ROOT, "%.1f mm at %s", entry.getValue(), entry.getKey()))
            .collect(Collectors.joining(", "))
        + (unnamed > 0 ? ", and less at " + unnamed + " more" : "");
  }
}
