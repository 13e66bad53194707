package org.geocumul.input.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Event;
import org.geocumul.api.Mjd;
import org.geocumul.api.run.AddedRelaxation;
import org.geocumul.api.run.Selection;
import org.geocumul.input.text.Wording;

/** What the user's options add to a station's events, and take from them. */
final class EventEdits {
  private final Selection selection;
  private final Identities identities;
  private final LoadWarnings warnings;
  private final Set<Discontinuity> removalsUsed = new HashSet<>();

  EventEdits(Selection selection, Identities identities, LoadWarnings warnings) {
    this.selection = selection;
    this.identities = identities;
    this.warnings = warnings;
  }

  List<Event> exclusions(String id) {
    return selection.excluded().stream()
        .filter(item -> means(item.station(), id))
        .map(item -> Event.of(item).withStation(id))
        .toList();
  }

  /** A removal makes an exception to what is added at every station. */
  List<Event> discontinuities(String id) {
    return selection.added().stream()
        .filter(item -> means(item.station(), id))
        .filter(item -> !isForAll(item.station()) || !removes(Event.of(item).withStation(id)))
        .map(item -> Event.of(item).withStation(id))
        .toList();
  }

  /** One for every station gives way to a removal, and to a station's own of that day. */
  boolean appliesTo(AddedRelaxation added, String id) {
    if (!isForAll(added.station())) {
      return means(added.station(), id);
    }
    return !removes(Event.of(id, Event.Kind.POSITION, added.mjd()))
        && selection.relaxations().stream()
            .filter(other -> !isForAll(other.station()) && means(other.station(), id))
            .noneMatch(other -> EventTimes.isSameDay(other.mjd(), added.mjd()));
  }

  /** A listed relaxation goes with its day's step. */
  boolean removes(Event listed) {
    Event.Kind kind = listed.isRelaxation() ? Event.Kind.POSITION : listed.kind();
    List<Discontinuity> removals =
        selection.removed().stream()
            .filter(
                item -> Event.of(item).kind() == kind && means(item.station(), listed.station()))
            .filter(item -> EventTimes.isSameDay(item.mjd(), listed.mjd()))
            .toList();
    removalsUsed.addAll(removals);
    if (!removals.isEmpty() && listed.isRelaxation()) {
      String message = "Its listed %s relaxation of %s was removed with the step.";
      String shape = listed.kind() == Event.Kind.LOG ? "logarithmic" : "exponential";
      warnings.note(
          "relaxation-removed", listed.station(), message, shape, Mjd.toDate(listed.mjd()));
    }
    return !removals.isEmpty();
  }

  /** Call it once the events of all these stations are together. */
  void warnOfIdle(Set<String> ids) {
    for (Discontinuity removal : selection.removed()) {
      if (!removalsUsed.contains(removal) && isAmong(removal.station(), ids)) {
        String message = "No listed discontinuity of that kind is on %s, so none was removed.";
        String station = isForAll(removal.station()) ? "" : removal.station();
        warnings.caution("removal-unmatched", station, message, Mjd.toDate(removal.mjd()));
      }
    }
    Set<String> strangers = new TreeSet<>();
    Stream.concat(selection.added().stream(), selection.removed().stream())
        .forEach(item -> strangers.add(item.station()));
    selection.excluded().forEach(item -> strangers.add(item.station()));
    selection.relaxations().forEach(item -> strangers.add(item.station()));
    strangers.removeIf(name -> isAmong(name, ids));
    if (!strangers.isEmpty()) {
      String message = "Edits for %s have no effect: the network has no such station.";
      warnings.caution("correction-unmatched", "", message, Wording.some(strangers));
    }
  }

  private static boolean isForAll(String name) {
    return name.equals(Selection.EVERY_STATION);
  }

  private boolean isAmong(String name, Set<String> ids) {
    return ids.stream().anyMatch(id -> means(name, id));
  }

  private boolean means(String name, String id) {
    return isForAll(name)
        || Listing.names(id, identities.marker(id)).contains(MarkerName.spelled(name));
  }
}
