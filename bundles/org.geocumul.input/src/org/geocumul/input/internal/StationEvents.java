package org.geocumul.input.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Event;
import org.geocumul.api.Exclusion;
import org.geocumul.api.Mjd;
import org.geocumul.api.StationSeries;
import org.geocumul.api.run.AddedRelaxation;
import org.geocumul.api.run.Selection;
import org.geocumul.input.text.Wording;

/**
 * A station's discontinuities and periods to leave out: the catalogues', as the user edits them.
 */
final class StationEvents {
  private final Catalogues catalogues;
  private final Selection selection;
  private final Identities identities;
  private final LoadWarnings warnings;
  private final Set<Discontinuity> removalsUsed = new HashSet<>();

  StationEvents(
      Catalogues catalogues, Selection selection, Identities identities, LoadWarnings warnings) {
    this.catalogues = catalogues;
    this.selection = selection;
    this.identities = identities;
    this.warnings = warnings;
  }

  StationSeries withoutExcluded(StationSeries series) {
    String id = series.station().id();
    List<Exclusion> periods =
        new ArrayList<>(catalogues.exclusions.itemsOf(id, identities, warnings));
    selection.excluded().stream().filter(item -> means(item.station(), id)).forEach(periods::add);
    if (periods.isEmpty()) {
      return series;
    }
    StationSeries kept =
        series.keeping(row -> periods.stream().noneMatch(item -> item.covers(series.mjd(row))));
    if (kept.size() < series.size()) {
      String count = Wording.count(series.size() - kept.size(), "epoch");
      warnings.note("excluded-values", id, "Left out %s in excluded periods.", count);
    }
    return kept;
  }

  /** In order of time. One that is listed several times is given once, with all its causes. */
  List<Discontinuity> discontinuities(String id) {
    List<Discontinuity> all =
        new ArrayList<>(catalogues.discontinuities.itemsOf(id, identities, warnings));
    all.removeIf(listed -> isRemoved(listed, id));
    selection.added().stream().filter(item -> means(item.station(), id)).forEach(all::add);
    Map<Discontinuity, Set<String>> causes =
        new TreeMap<>(
            Comparator.comparingDouble(Discontinuity::mjd).thenComparing(Discontinuity::kind));
    all.forEach(item -> causes.computeIfAbsent(item, key -> new TreeSet<>()).add(item.cause()));
    List<Discontinuity> merged = new ArrayList<>();
    causes.forEach(
        (item, texts) -> {
          texts.remove("");
          String cause = String.join("; ", texts).replaceAll("\\p{Cc}", " ");
          merged.add(new Discontinuity(id, item.mjd(), item.kind(), cause));
        });
    return merged;
  }

  /** The discontinuities, and the relaxations with the steps that they imply. */
  List<Event> events(String id) {
    List<Event> all = new ArrayList<>(discontinuities(id).stream().map(Event::of).toList());
    for (AddedRelaxation added : selection.relaxations()) {
      if (means(added.station(), id)) {
        LocalDate day = Mjd.toDate(added.mjd());
        Event step =
            all.stream()
                .filter(one -> one.kind() == Event.Kind.POSITION)
                .filter(one -> Mjd.toDate(one.mjd()).equals(day))
                .findFirst()
                .orElse(Event.of(id, Event.Kind.POSITION, added.mjd()).withCause("earthquake"));
        all.remove(step);
        all.add(step.withId("eq-" + day));
        for (Event term : added.events()) {
          all.add(
              term.withStation(id).withMjd(step.mjd()).withId("eq-" + day).withCause("earthquake"));
        }
      }
    }
    all.sort(Comparator.comparingDouble(Event::mjd).thenComparing(Event::kind));
    return all;
  }

  /** Call it once the discontinuities of all these stations were asked for. */
  void warnOfIdleEdits(List<String> ids) {
    for (Discontinuity removal : selection.removed()) {
      if (!removalsUsed.contains(removal) && isAmong(removal.station(), ids)) {
        String message = "No listed discontinuity of that kind is on %s, so none was removed.";
        warnings.caution(
            "removal-unmatched", removal.station(), message, Mjd.toDate(removal.mjd()));
      }
    }
    Set<String> strangers = new TreeSet<>();
    selection.added().forEach(item -> strangers.add(item.station()));
    selection.relaxations().forEach(item -> strangers.add(item.station()));
    selection.removed().forEach(item -> strangers.add(item.station()));
    selection.excluded().forEach(item -> strangers.add(item.station()));
    strangers.removeIf(name -> isAmong(name, ids));
    if (!strangers.isEmpty()) {
      String message = "Edits for %s have no effect: the network has no such station.";
      warnings.caution("correction-unmatched", "", message, Wording.some(strangers));
    }
  }

  private boolean isRemoved(Discontinuity listed, String id) {
    List<Discontinuity> removals =
        selection.removed().stream()
            .filter(item -> item.kind() == listed.kind() && means(item.station(), id))
            .filter(item -> Mjd.toDate(item.mjd()).equals(Mjd.toDate(listed.mjd())))
            .toList();
    removalsUsed.addAll(removals);
    return !removals.isEmpty();
  }

  private boolean isAmong(String name, List<String> ids) {
    return ids.stream().anyMatch(id -> means(name, id));
  }

  private boolean means(String name, String id) {
    return name.equals(Selection.EVERY_STATION)
        || Listing.names(id, identities.marker(id)).contains(MarkerName.spelled(name));
  }
}
