package org.geocumul.input.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.geocumul.input.text.Wording;

/**
 * Finds where one agency's successive solutions state spans that overlap. Its arcs slide, as seven
 * days do in the ILRS's daily product, or the spans are not the solutions' own: the week in each
 * day's file, or a station's whole life. Either way, only the epochs tell the solutions apart.
 */
final class OverlappingSequences {
  /** A reprocessing moves a mean epoch by hours, and successive days' are nearly a day apart. */
  private static final double LEAST_STEP_DAYS = 0.75;

  /** A span that grows by a file's data can double. A week is longer still than a daily arc. */
  private static final double LARGEST_RATIO_OF_LENGTHS = 2.1;

  private OverlappingSequences() {}

  /** The arcs, with each that is part of such a sequence cut to the day about its epoch. */
  static List<DataArc> narrowed(List<DataArc> arcs, LoadWarnings warnings) {
    Map<String, NavigableMap<Double, DataArc>> byAgency = new HashMap<>();
    for (DataArc arc : arcs) {
      byAgency.computeIfAbsent(agency(arc), name -> new TreeMap<>()).putIfAbsent(arc.mjd(), arc);
    }
    List<DataArc> narrowed = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (DataArc arc : arcs) {
      List<DataArc> overlapping =
          neighbours(arc, byAgency.getOrDefault(agency(arc), new TreeMap<>()))
              .filter(other -> areAlike(arc, other) && arc.overlaps(other))
              .toList();
      if (overlapping.stream()
          .anyMatch(
              other -> other.startMjd() == arc.startMjd() || other.endMjd() == arc.endMjd())) {
        arc.solution().disownSpans();
      }
      if (!overlapping.isEmpty()) {
        names.add(arc.solution().name());
      }
      narrowed.add(overlapping.isEmpty() ? arc : arc.dayAboutEpoch());
    }
    if (!names.isEmpty()) {
      warnings.caution(
          "overlapping-solutions",
          "",
          "Successive solutions state spans of data that overlap (%s). They are stacked at their"
              + " epochs, as independent: if they do share data, the formal errors are too small.",
          Wording.some(names));
    }
    return narrowed;
  }

  private static Stream<DataArc> neighbours(DataArc arc, NavigableMap<Double, DataArc> byEpoch) {
    return Stream.concat(
            Stream.ofNullable(byEpoch.floorEntry(arc.mjd() - LEAST_STEP_DAYS)),
            Stream.ofNullable(byEpoch.ceilingEntry(arc.mjd() + LEAST_STEP_DAYS)))
        .map(Map.Entry::getValue);
  }

  private static boolean areAlike(DataArc first, DataArc second) {
    return Math.max(first.days(), second.days())
        <= LARGEST_RATIO_OF_LENGTHS * Math.min(first.days(), second.days());
  }

  private static String agency(DataArc arc) {
    return MarkerName.spelled(arc.solution().agency());
  }
}
