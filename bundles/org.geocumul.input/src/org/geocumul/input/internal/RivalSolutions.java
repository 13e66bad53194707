package org.geocumul.input.internal;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.geocumul.api.InputException;
import org.geocumul.api.Mjd;
import org.geocumul.frames.Grs80;
import org.geocumul.input.internal.HeldSolution.Position;
import org.geocumul.input.text.Wording;
import org.jspecify.annotations.Nullable;

/**
 * Finds solutions of the same observations. A stack that took both would count them twice, and one
 * that chose between them station by station would mix two frames.
 */
record RivalSolutions(Identities identities, LoadWarnings warnings) {
  /** What another form of the same file may change: rounding, and sigmas of six digits. */
  private static final double SAME_POSITION_METRES = 1e-6;

  private static final double SAME_VARIANCE_SHARE = 1e-4;

  private static final Comparator<DataArc> IN_TIME =
      Comparator.comparingDouble(DataArc::firstMjd).thenComparing(arc -> arc.solution().path());

  /**
   * Leaves out each solution that only repeats another. Solutions that state no spans all stay.
   *
   * @throws InputException for two solutions of the same data that differ
   */
  List<HeldSolution> withoutCopies(List<HeldSolution> solutions) {
    List<DataArc> stated =
        solutions.stream().flatMap(one -> DataArc.of(one).stream()).sorted(IN_TIME).toList();
    List<DataArc> arcs =
        OverlappingSequences.narrowed(stated, warnings).stream().sorted(IN_TIME).toList();
    Set<HeldSolution> copies = copies(arcs);
    return solutions.stream().filter(solution -> !copies.contains(solution)).toList();
  }

  private Set<HeldSolution> copies(List<DataArc> arcs) {
    Set<HeldSolution> copies = new HashSet<>();
    for (int i = 0; i < arcs.size(); i++) {
      DataArc first = arcs.get(i);
      double reach = Math.max(first.endMjd(), first.mjd()) + SeriesRow.SAME_EPOCH_DAYS;
      for (int j = i + 1; j < arcs.size() && arcs.get(j).firstMjd() <= reach; j++) {
        DataArc second = arcs.get(j);
        if (!copies.contains(first.solution())
            && !copies.contains(second.solution())
            && coincide(first, second)) {
          copyAmong(first, second).ifPresent(copies::add);
        }
      }
    }
    return copies;
  }

  /** Empty for parts of a network: with no station in common, or one agency's with a few ties. */
  private Optional<HeldSolution> copyAmong(DataArc first, DataArc second) {
    Map<String, Position> ours = byStation(first.solution());
    Map<String, Position> theirs = byStation(second.solution());
    List<String> common = ours.keySet().stream().filter(theirs::containsKey).sorted().toList();
    boolean tiesOnly =
        haveOneAgency(first, second) && 2 * common.size() < Math.min(ours.size(), theirs.size());
    if (common.isEmpty() || tiesOnly) {
      return Optional.empty();
    }
    if (first.startMjd() > second.endMjd() || second.startMjd() > first.endMjd()) {
      throw new InputException(
          Wording.format(
              "%s and %s give their positions at one epoch, %s, though their data differ. A stack"
                  + " needs each at the epoch of its data: get such files.",
              describe(first), describe(second), Mjd.toIso(first.mjd())));
    }
    if (!haveOneAgency(first, second)
        || !ours.keySet().equals(theirs.keySet())
        || !common.stream().allMatch(id -> areEqual(ours.get(id), theirs.get(id)))) {
      throw new InputException(
          Wording.format(
              "%s and %s are two solutions of the same data, with %s in common (%s). A stack takes"
                  + " one solution an epoch: give one %s, or combine the solutions first.",
              describe(first),
              describe(second),
              Wording.count(common.size(), "station"),
              Wording.some(common),
              haveOneAgency(first, second) ? "of the two" : "agency's files"));
    }
    boolean secondIsFuller = second.solution().hasCovariance() && !first.solution().hasCovariance();
    HeldSolution kept = secondIsFuller ? second.solution() : first.solution();
    HeldSolution copy = secondIsFuller ? first.solution() : second.solution();
    String message = "%s repeats the solution of %s, which is read once.";
    warnings.note("solution-copy", "", message, copy.path(), kept.path());
    return Optional.of(copy);
  }

  private Map<String, Position> byStation(HeldSolution solution) {
    Map<String, Position> positions = new HashMap<>();
    solution.positions().forEach(one -> positions.put(identities.id(one.marker()), one));
    return positions;
  }

  private static boolean coincide(DataArc first, DataArc second) {
    return Math.abs(first.mjd() - second.mjd()) < SeriesRow.SAME_EPOCH_DAYS
        || first.overlaps(second);
  }

  private static boolean haveOneAgency(DataArc first, DataArc second) {
    return first.solution().agency().equalsIgnoreCase(second.solution().agency());
  }

  private static boolean areEqual(@Nullable Position first, @Nullable Position second) {
    return first != null
        && second != null
        && Math.abs(first.mjd() - second.mjd()) < SeriesRow.SAME_EPOCH_DAYS
        && Grs80.distanceMetres(first.position(), second.position()) < SAME_POSITION_METRES
        && (Double.compare(first.varianceMm2(), second.varianceMm2()) == 0
            || Math.abs(first.varianceMm2() / second.varianceMm2() - 1) < SAME_VARIANCE_SHARE);
  }

  private static String describe(DataArc arc) {
    String agency = arc.solution().agency();
    return Wording.format(
        "%s (%s, %s to %s)",
        arc.solution().path(),
        agency.isEmpty() ? "no agency named" : "agency " + MarkerName.spelled(agency),
        Mjd.toIso(arc.startMjd()),
        Mjd.toIso(arc.endMjd()));
  }
}
