package org.geocumul.input.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.geocumul.api.Earthquake;
import org.geocumul.api.Event;
import org.geocumul.api.Station;
import org.geocumul.input.text.EarthquakeNames;
import org.jspecify.annotations.Nullable;

/** Decides which rows of the lists speak of one earthquake, and gives it one id and one epoch. */
final class KnownEarthquakes {
  /** Lists that come from looking at the data reach beyond the radius of potential steps. */
  private static final double RADII = 2;

  /** An event under its station's id; no file lists one that an option adds. */
  record Listed(Event event, @Nullable Path file) {}

  /** One earthquake, however many lists have it. */
  static final class Identity {
    private final String id;
    private final @Nullable Earthquake catalogued;
    private final Set<String> stations = new HashSet<>();
    private final Set<Path> namedIn = new HashSet<>();
    private double mjd;
    private double magnitude;

    private Identity(String id, double mjd, @Nullable Earthquake catalogued) {
      this.id = id;
      this.mjd = mjd;
      this.catalogued = catalogued;
    }

    String id() {
      return id;
    }

    /** Its best known time, in place of an epoch that may stand for it. */
    double refine(double listedMjd) {
      return !EventTimes.isBareDay(mjd) && EventTimes.agree(listedMjd, mjd) ? mjd : listedMjd;
    }
  }

  /**
   * The rows that share an id, or that have none and share an epoch.
   *
   * @param magnitude 0 if no row states it
   * @param files those that give the id
   */
  private record Mention(
      String id, double mjd, double magnitude, Set<String> stations, Set<Path> files) {
    boolean isNamed() {
      return !id.isEmpty() && !EarthquakeNames.isDatedId(id);
    }
  }

  private record Key(String id, double mjd) {
    static Key of(Event event) {
      return new Key(event.id(), event.id().isEmpty() ? event.mjd() : 0);
    }
  }

  private final Map<String, Station> stations;
  private final Map<String, Identity> byId = new HashMap<>();
  private final NavigableMap<Double, List<Identity>> byDay = new TreeMap<>();
  private final Map<Key, Identity> byKey = new HashMap<>();
  private final Set<String> listedIds = new HashSet<>();

  KnownEarthquakes(List<Earthquake> catalogue, List<Listed> listed, Map<String, Station> stations) {
    this.stations = stations;
    catalogue.forEach(one -> register(new Identity(one.id(), one.mjd(), one)));
    Map<Key, Mention> mentions = new HashMap<>();
    listed.stream()
        .filter(one -> isOfEarthquake(one.event()))
        .collect(Collectors.groupingBy(one -> Key.of(one.event())))
        .forEach((key, rows) -> mentions.put(key, mention(key.id(), rows)));
    mentions.keySet().forEach(key -> listedIds.add(key.id()));
    Comparator<Mention> surestFirst =
        Comparator.comparing((Mention one) -> !byId.containsKey(one.id()))
            .thenComparing(one -> !one.isNamed())
            .thenComparing(one -> one.id().isEmpty())
            .thenComparing(one -> EventTimes.isBareDay(one.mjd()))
            .thenComparingInt(one -> -one.stations().size())
            .thenComparingDouble(Mention::mjd)
            .thenComparing(Mention::id);
    mentions.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(surestFirst))
        .toList()
        .forEach(entry -> byKey.put(entry.getKey(), identify(entry.getValue())));
  }

  /** The earthquake of one of the listed events. */
  Optional<Identity> of(Event event) {
    return Optional.ofNullable(isOfEarthquake(event) ? byKey.get(Key.of(event)) : null);
  }

  Optional<Identity> withId(String id) {
    return Optional.ofNullable(byId.get(id));
  }

  /** The one that these stations felt at that time; a new one if no list has it. */
  Identity at(double mjd, Set<String> felt) {
    return identify(new Mention("", mjd, 0, felt, Set.of()));
  }

  private static boolean isOfEarthquake(Event event) {
    return event.kind() != Event.Kind.EXCLUSION
        && Double.isFinite(event.mjd())
        && (event.isOfEarthquake()
            || (event.id().isEmpty() && EarthquakeNames.isMentionedIn(event.cause())));
  }

  /** Its time is that of its first day, with the time of day if some row has it. */
  private static Mention mention(String id, List<Listed> rows) {
    double[] epochs = rows.stream().mapToDouble(row -> row.event().mjd()).sorted().toArray();
    double mjd = epochs[0];
    for (int at = 1; at < epochs.length && EventTimes.isBareDay(mjd); at++) {
      mjd = EventTimes.isSameDay(mjd, epochs[at]) ? epochs[at] : mjd;
    }
    double magnitude =
        rows.stream()
            .mapToDouble(row -> EarthquakeNames.magnitudeIn(row.event().cause()))
            .max()
            .orElse(0);
    Mention mention = new Mention(id, mjd, magnitude, new HashSet<>(), new HashSet<>());
    for (Listed row : rows) {
      mention.stations().add(row.event().station());
      if (!id.isEmpty() && row.file() != null) {
        mention.files().add(row.file());
      }
    }
    return mention;
  }

  private Identity identify(Mention mention) {
    Identity identity =
        withId(mention.isNamed() ? mention.id() : "")
            .or(() -> likeliest(mention))
            .orElseGet(() -> register(new Identity(freeId(mention), mention.mjd(), null)));
    if (EventTimes.isBareDay(identity.mjd) && EventTimes.isSameDay(identity.mjd, mention.mjd())) {
      identity.mjd = mention.mjd();
    }
    identity.magnitude = Math.max(identity.magnitude, mention.magnitude());
    identity.stations.addAll(mention.stations());
    identity.namedIn.addAll(mention.files());
    return identity;
  }

  /** A file that gives two ids means two earthquakes. */
  private Optional<Identity> likeliest(Mention mention) {
    double day = Math.floor(mention.mjd());
    return byDay.subMap(day - 1, true, day + 1, true).values().stream()
        .flatMap(List::stream)
        .filter(one -> EventTimes.agree(one.mjd, mention.mjd()))
        .filter(one -> Collections.disjoint(one.namedIn, mention.files()))
        .filter(one -> isInReach(one, mention))
        .max(
            Comparator.comparing((Identity one) -> one.id.equals(mention.id()))
                .thenComparingDouble(one -> strength(one, mention))
                .thenComparingLong(one -> shared(one, mention))
                .thenComparingDouble(
                    one ->
                        mention.magnitude() > 0
                            ? -Math.abs(one.magnitude - mention.magnitude())
                            : one.magnitude));
  }

  private boolean isInReach(Identity known, Mention mention) {
    Earthquake catalogued = known.catalogued;
    boolean bothTimed = !EventTimes.isBareDay(known.mjd) && !EventTimes.isBareDay(mention.mjd());
    List<Station> located = located(mention);
    if (catalogued == null || located.isEmpty()) {
      return bothTimed || shared(known, mention) > 0 || (catalogued == null && !mention.isNamed());
    }
    return shared(known, mention) > 0
        || located.stream().anyMatch(one -> EarthquakeCatalogue.reaches(catalogued, one, RADII));
  }

  private double strength(Identity known, Mention mention) {
    Earthquake catalogued = known.catalogued;
    return catalogued == null
        ? 0
        : located(mention).stream()
            .mapToDouble(one -> EarthquakeCatalogue.strength(catalogued, one))
            .max()
            .orElse(0);
  }

  private static long shared(Identity known, Mention mention) {
    return mention.stations().stream().filter(known.stations::contains).count();
  }

  private List<Station> located(Mention mention) {
    return mention.stations().stream()
        .flatMap(id -> Optional.ofNullable(stations.get(id)).stream())
        .filter(Station::isLocated)
        .toList();
  }

  private String freeId(Mention mention) {
    return !mention.id().isEmpty() && !byId.containsKey(mention.id())
        ? mention.id()
        : EarthquakeNames.unique(
            EarthquakeNames.datedId(mention.mjd()),
            id -> byId.containsKey(id) || listedIds.contains(id));
  }

  private Identity register(Identity identity) {
    byId.put(identity.id, identity);
    byDay.computeIfAbsent(Math.floor(identity.mjd), day -> new ArrayList<>()).add(identity);
    return identity;
  }
}
