package org.geocumul.input.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.geocumul.api.Earthquake;
import org.geocumul.api.Event;
import org.geocumul.api.Exclusion;
import org.geocumul.api.Mjd;
import org.geocumul.api.Station;
import org.geocumul.api.StationSeries;
import org.geocumul.api.run.AddedRelaxation;
import org.geocumul.api.run.Selection;
import org.geocumul.input.internal.KnownEarthquakes.Listed;
import org.geocumul.input.text.FileNames;
import org.geocumul.input.text.Wording;

/** The stations' events: those of the lists and of the earthquakes, as the user edits them. */
final class StationEvents {
  private static final String EARTHQUAKE = "earthquake";
  private static final int FEW_STRANGERS = 3;

  private final Catalogues catalogues;
  private final Selection selection;
  private final Identities identities;
  private final LoadWarnings warnings;
  private final EventEdits edits;
  private final EarthquakeCatalogue catalogue;
  private final Map<String, EventList> lists = new HashMap<>();

  /** By station, the ids of the catalogue's earthquakes that gave it a step. */
  private final Map<String, List<String>> felt = new HashMap<>();

  private boolean anyListed;

  StationEvents(
      Catalogues catalogues, Selection selection, Identities identities, LoadWarnings warnings) {
    this.catalogues = catalogues;
    this.selection = selection;
    this.identities = identities;
    this.warnings = warnings;
    edits = new EventEdits(selection, identities, warnings);
    catalogue = new EarthquakeCatalogue(catalogues.earthquakes, warnings);
  }

  List<Earthquake> earthquakes() {
    return catalogue.earthquakes();
  }

  /** Whether the lists have anything for the network. Known after {@link #of}. */
  boolean anyListed() {
    return anyListed;
  }

  /** Whether an earthquake of the catalogue reaches the network. Known after {@link #of}. */
  boolean anyFelt() {
    return felt.values().stream().anyMatch(ids -> !ids.isEmpty());
  }

  StationSeries withoutExcluded(StationSeries series) {
    String id = series.station().id();
    List<Event> events = new ArrayList<>(edits.exclusions(id));
    listedIn(catalogues.exclusions, id).forEach(listed -> events.add(listed.event()));
    events.forEach(list(id)::add);
    List<Exclusion> periods = events.stream().flatMap(one -> one.exclusion().stream()).toList();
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

  /** By station and time. Call it once, with the stations at their coordinates. */
  List<Event> of(List<StationSeries> network) {
    Map<String, Station> stations = new LinkedHashMap<>();
    network.forEach(series -> stations.put(series.station().id(), series.station()));
    List<Listed> listed = new ArrayList<>();
    List<Listed> relaxing = new ArrayList<>();
    for (String id : stations.keySet()) {
      listed.addAll(listedIn(catalogues.discontinuities, id));
      edits.discontinuities(id).forEach(added -> listed.add(new Listed(added, null)));
      relaxing.addAll(listedIn(catalogues.relaxations, id));
    }
    KnownEarthquakes known = new KnownEarthquakes(catalogue.earthquakes(), listed, stations);
    listed.forEach(one -> list(one.event().station()).add(identified(one.event(), known)));
    for (StationSeries series : network) {
      EarthquakeCatalogue.Steps steps = catalogue.steps(series);
      felt.put(series.station().id(), steps.events().stream().map(Event::id).toList());
      EventList own = list(series.station().id());
      own.addPotential(steps, step -> !edits.removes(step));
      if (reconcilesDates()) {
        own.dropDoubles();
      }
      own.dropRejected();
    }
    addRelaxations(relaxing, stations.keySet(), known);
    edits.warnOfIdle(stations.keySet());
    List<Event> events =
        stations.keySet().stream().flatMap(id -> list(id).merged().stream()).toList();
    warnOfCatalogue(events, stations);
    warnOfSwitchedOff(stations.keySet());
    if (selection.only().isEmpty()) {
      warnOfStrangers();
    }
    return events;
  }

  private List<Listed> listedIn(Listing<Event> listing, String id) {
    List<Listed> listed =
        listing.entriesOf(id, identities, warnings).stream()
            .map(entry -> new Listed(entry.item().withStation(id), entry.file()))
            .toList();
    anyListed |= !listed.isEmpty();
    return listed.stream().filter(one -> !edits.removes(one.event())).toList();
  }

  /** Lists alone keep their own dates, so that a run of theirs can be repeated in any release. */
  private boolean reconcilesDates() {
    return selection.auto() || !catalogue.earthquakes().isEmpty();
  }

  private Event identified(Event event, KnownEarthquakes known) {
    KnownEarthquakes.Identity earthquake = known.of(event).orElse(null);
    if (earthquake == null) {
      return event;
    }
    Event named = event.withId(earthquake.id());
    return reconcilesDates() ? named.withMjd(earthquake.refine(event.mjd())) : named;
  }

  private void addRelaxations(List<Listed> listed, Set<String> ids, KnownEarthquakes known) {
    for (Listed row : listed) {
      Event term = row.event();
      Set<String> station = Set.of(term.station());
      String id = term.id().isEmpty() ? earthquakeAt(term.mjd(), station, known) : term.id();
      Event onset = onset(term.station(), term.mjd(), id, known);
      list(term.station()).add(following(onset, term));
    }
    List<Event> terms = new ArrayList<>();
    for (AddedRelaxation added : selection.relaxations()) {
      Set<String> stations =
          ids.stream().filter(id -> edits.appliesTo(added, id)).collect(Collectors.toSet());
      String shared = stations.isEmpty() ? "" : earthquakeAt(added.mjd(), stations, known);
      for (String station : stations) {
        Event onset = onset(station, added.mjd(), shared, known);
        added.events().forEach(term -> terms.add(following(onset, term)));
      }
    }
    terms.stream()
        .filter(term -> term.tau().isFixed())
        .forEach(term -> list(term.station()).dropRelaxations(term.kind(), term.mjd()));
    terms.forEach(term -> list(term.station()).add(term));
  }

  /** The id that most of these stations' steps of that day have, or else the earthquake's. */
  private String earthquakeAt(double mjd, Set<String> stations, KnownEarthquakes known) {
    return stations.stream()
        .flatMap(id -> list(id).stepOn(mjd).stream())
        .filter(step -> !step.id().isEmpty())
        .collect(Collectors.groupingBy(Event::id, Collectors.counting()))
        .entrySet()
        .stream()
        .max(
            Map.Entry.<String, Long>comparingByValue()
                .thenComparing(Map.Entry.comparingByKey(Comparator.reverseOrder())))
        .map(Map.Entry::getKey)
        .orElseGet(() -> known.at(mjd, stations).id());
  }

  /** The step that a relaxation starts from. It is firmly listed, unless the user removed it. */
  private Event onset(String station, double mjd, String id, KnownEarthquakes known) {
    Optional<Event> listed = list(station).stepOn(mjd);
    double epoch =
        EventTimes.isBareDay(mjd) ? known.withId(id).map(one -> one.refine(mjd)).orElse(mjd) : mjd;
    Event step =
        listed
            .orElse(Event.of(station, Event.Kind.POSITION, epoch).withCause(EARTHQUAKE))
            .withStatus(Event.Status.LISTED);
    step = step.id().isEmpty() ? step.withId(id) : step;
    if (listed.isPresent() || !edits.removes(step)) {
      list(station).add(step);
    }
    return step;
  }

  private static Event following(Event onset, Event term) {
    return term.withStation(onset.station())
        .withMjd(onset.mjd())
        .withId(onset.id())
        .withCause(term.cause().isEmpty() ? EARTHQUAKE : term.cause());
  }

  private void warnOfCatalogue(List<Event> events, Map<String, Station> stations) {
    List<String> unlocated =
        stations.values().stream().filter(one -> !one.isLocated()).map(Station::id).toList();
    if (!unlocated.isEmpty() && !catalogue.earthquakes().isEmpty()) {
      String message =
          "--earthquakes gives no steps to %s, for want of coordinates. Give --stations.";
      warnings.caution("earthquakes-unplaced", "", message, Wording.some(unlocated));
    }
    long untested =
        events.stream()
            .filter(one -> one.status() == Event.Status.POTENTIAL)
            .filter(one -> felt.getOrDefault(one.station(), List.of()).contains(one.id()))
            .count();
    if (untested > 0 && !selection.auto()) {
      String message =
          "Fitted %s of --earthquakes untested. Most are too small to see, and each costs precision:"
              + " --auto keeps only those that the data show.";
      warnings.caution("steps-untested", "", message, Wording.count(untested, "potential step"));
    }
  }

  /** In a list that was made for this network, a few other names are likely to be mistyped. */
  private void warnOfStrangers() {
    Set<String> known = new HashSet<>();
    identities.ids().forEach(id -> known.addAll(Listing.names(id, identities.marker(id))));
    Map<Path, Set<String>> byFile = new TreeMap<>();
    catalogues.discontinuities.addCodesTo(byFile);
    catalogues.relaxations.addCodesTo(byFile);
    byFile.forEach(
        (file, codes) -> {
          List<String> strangers =
              codes.stream()
                  .filter(
                      code -> !known.contains(code) && !known.contains(FileNames.shortCode(code)))
                  .toList();
          if (!strangers.isEmpty()
              && strangers.size() <= FEW_STRANGERS
              && 2 * strangers.size() < codes.size()) {
            String message =
                "The rows of %s for %s have no effect: the inputs have no such station.";
            warnings.caution(
                "correction-unmatched", "", message, file.getFileName(), Wording.some(strangers));
          }
        });
  }

  private void warnOfSwitchedOff(Set<String> ids) {
    String code = "switched-off-event";
    if (selection.auto() && ids.stream().anyMatch(id -> list(id).hasRejected())) {
      String message =
          "--auto searches again, and may find what the table of events switches off. To take the"
              + " table as it stands, give --auto=false.";
      warnings.caution(code, "", message);
    }
    for (String id : ids) {
      for (Event event : list(id).overruled()) {
        String message =
            "The table of events switches off its %s row of %s, but an option or another list"
                + " gives that event, so it is used. Take it out there too.";
        String kind = event.kind().name().toLowerCase(Locale.ROOT);
        Object date = Double.isFinite(event.mjd()) ? Mjd.toDate(event.mjd()) : "no date";
        warnings.caution(code, id, message, kind, date);
      }
    }
  }

  private EventList list(String id) {
    return lists.computeIfAbsent(id, key -> new EventList());
  }
}
