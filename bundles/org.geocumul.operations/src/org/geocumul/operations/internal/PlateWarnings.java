package org.geocumul.operations.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geocumul.api.Network;
import org.geocumul.api.Notice;
import org.geocumul.api.ReferenceFrame;
import org.geocumul.api.Settings;
import org.geocumul.api.StationSeries;
import org.geocumul.frames.PlateFixedFrames;

/** Velocities relative to a plate differ from global ones by centimetres a year. */
final class PlateWarnings {

  private PlateWarnings() {}

  /** If the inputs do not all turn with one plate, or with none. */
  static Optional<Notice> mixed(Network network, Settings settings) {
    Map<String, Set<String>> byPlate = new TreeMap<>(Comparator.reverseOrder());
    for (StationSeries series : network.series()) {
      for (String plate : PlateFixedFrames.plates(series)) {
        byPlate.computeIfAbsent(plate, key -> new TreeSet<>()).add(series.station().id());
      }
    }
    // A solution has a rotation of its own. Series share that of their epoch.
    if (byPlate.size() < 2 || (rotates(settings) && hasOnlySolutions(network))) {
      return Optional.empty();
    }
    List<String> groups = new ArrayList<>();
    byPlate.forEach(
        (plate, ids) ->
            groups.add(
                InputWarnings.some(ids)
                    + (ids.size() == 1 ? " is" : " are")
                    + (plate.isEmpty()
                        ? " not, as far as the files say"
                        : " fixed to plate " + plate + " (" + frames(network, plate) + ")")));
    return Optional.of(
        Notice.suspect(
            "mixed-plates",
            "",
            "The inputs are in different frames: "
                + String.join("; ", groups)
                + ". Their velocities differ by a plate's motion, and were stacked as if they did"
                + " not. "
                + (hasOnlySolutions(network)
                    ? "Estimate a transformation for each solution with --helmert TRS."
                    : "Give all series in one frame: --helmert cannot mend this.")));
  }

  /** If the result turns with a plate, or should and cannot. The inputs are not mixed. */
  static Optional<Notice> result(Network network, Settings settings) {
    Set<String> plates = new TreeSet<>();
    network.series().forEach(series -> plates.addAll(PlateFixedFrames.plates(series)));
    plates.remove("");
    String given = String.join(" and ", plates);
    String datum = network.reference().map(ReferenceFrame::name).orElse("");
    String plate = network.reference().isPresent() ? PlateFixedFrames.plate(datum) : given;
    boolean named = network.series().stream().anyMatch(series -> !series.frame().isEmpty());
    if (named && !plate.equals(given) && !rotates(settings)) {
      String message =
          ("The inputs and the datum %s differ by the turning of plate %s, which translations"
                  + " cannot take out. Use --helmert TR or TRS.")
              .formatted(datum, given.isEmpty() ? plate : given);
      return Optional.of(Notice.suspect("datum-other-plate", "", message));
    }
    if (plate.isEmpty()) {
      return Optional.empty();
    }
    String message =
        ("The velocities are plate-fixed: they and the positions are relative to plate %s (%s),"
                + " not in a global frame.")
            .formatted(plate, datum.isEmpty() ? frames(network, plate) : datum);
    return Optional.of(Notice.caution("plate-fixed", "", message));
  }

  private static boolean hasOnlySolutions(Network network) {
    Set<String> solved = new HashSet<>();
    network.solutions().forEach(solution -> solved.addAll(solution.stations()));
    return network.series().stream().allMatch(series -> solved.contains(series.station().id()));
  }

  private static boolean rotates(Settings settings) {
    return settings.helmert() != Settings.Helmert.NONE && settings.helmert() != Settings.Helmert.T;
  }

  private static String frames(Network network, String plate) {
    return network.series().stream()
        .flatMap(series -> Stream.of(series.frame().split(", ", -1)))
        .filter(frame -> !PlateFixedFrames.plate(frame).isEmpty())
        .filter(frame -> plate.contains(PlateFixedFrames.plate(frame)))
        .distinct()
        .sorted()
        .collect(Collectors.joining(", "));
  }
}
