package org.geocumul.input.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geocumul.input.text.FileNames;
import org.geocumul.input.text.Lines;
import org.geocumul.input.text.Wording;

/** What catalogues say of one kind, by station code and point. */
final class Listing<T> {
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[ _-]");
  private static final String USUAL_POINT = "A";

  /** An item, with the file that lists it. */
  record Entry<V>(String point, V item, Path file) {}

  private final String noun;
  private final Map<String, List<Entry<T>>> byCode = new HashMap<>();
  private final Map<String, Set<String>> lookAlikes = new HashMap<>();
  private final Map<String, Set<String>> longNames = new HashMap<>();

  Listing(String noun) {
    this.noun = noun;
  }

  /** The names by which users and catalogues may know a station. */
  static List<String> names(String id, MarkerName marker) {
    return Stream.of(id, marker.longName(), marker.code(), FileNames.shortCode(marker.code()))
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }

  void add(String code, String point, T item, Path file) {
    entries(MarkerName.spelled(code)).add(new Entry<>(MarkerName.point(point), item, file));
  }

  void addAll(Listing<T> other) {
    other.byCode.forEach((code, entries) -> entries(code).addAll(entries));
  }

  List<T> items() {
    return byCode.values().stream().flatMap(List::stream).map(Entry::item).toList();
  }

  /** The codes that each file lists. */
  void addCodesTo(Map<Path, Set<String>> byFile) {
    byCode.forEach(
        (code, entries) ->
            entries.forEach(
                entry -> byFile.computeIfAbsent(entry.file(), key -> new TreeSet<>()).add(code)));
  }

  boolean isEmpty() {
    return byCode.isEmpty();
  }

  List<T> itemsOf(String id, Identities network, LoadWarnings warnings) {
    return entriesOf(id, network, warnings).stream().map(Entry::item).toList();
  }

  List<Entry<T>> entriesOf(String id, Identities network, LoadWarnings warnings) {
    MarkerName marker = network.marker(id);
    List<Entry<T>> entries = new ArrayList<>();
    names(id, marker).forEach(name -> entries.addAll(byCode.getOrDefault(name, List.of())));
    Set<String> monuments = longNames.getOrDefault(marker.code(), Set.of());
    if (marker.longName().isEmpty() && monuments.size() == 1) {
      monuments.forEach(name -> entries.addAll(byCode.getOrDefault(name, List.of())));
    } else if (marker.longName().isEmpty() && !monuments.isEmpty()) {
      String message = "The %s listed for %s are not used: the series does not say which it is.";
      warnings.caution("listed-several-monuments", id, message, noun, Wording.some(monuments));
    }
    warnOfNearMisses(id, network, warnings);
    TreeSet<String> points = new TreeSet<>();
    entries.stream().map(Entry::point).filter(point -> !point.isEmpty()).forEach(points::add);
    String point = marker.point().isEmpty() ? choose(id, points, warnings) : marker.point();
    entries.removeIf(entry -> !entry.point().isEmpty() && !entry.point().equals(point));
    if (entries.isEmpty()
        && !points.isEmpty()
        && !marker.point().isEmpty()
        && id.equals(marker.code())) {
      String message = "The %s listed for point %s are not used: this marker is point %s.";
      warnings.caution("listed-other-point", id, message, noun, Wording.some(points), point);
    }
    return entries;
  }

  private void warnOfNearMisses(String id, Identities network, LoadWarnings warnings) {
    Set<String> near = new TreeSet<>(lookAlikes.getOrDefault(MarkerName.skeleton(id), Set.of()));
    if (byCode.containsKey(firstWord(id))) {
      near.add(firstWord(id));
    }
    for (String code : near) {
      if (!names(id, network.marker(id)).contains(code) && !network.ids().contains(code)) {
        String message = "The %s listed for %s are not used. If they are its own, mend that name.";
        warnings.caution("listed-similar-code", id, message, noun, Lines.quote(code));
      }
    }
  }

  private String choose(String id, Set<String> points, LoadWarnings warnings) {
    if (points.size() > 1) {
      String message = "The series has no point code, and %s are listed for points %s. %s";
      String choice = points.contains(USUAL_POINT) ? "Those of A are used." : "None is used.";
      warnings.caution("listed-several-points", id, message, noun, Wording.some(points), choice);
    }
    return points.size() == 1 ? points.iterator().next() : USUAL_POINT;
  }

  private List<Entry<T>> entries(String code) {
    if (!FileNames.shortCode(code).equals(code)) {
      longNames.computeIfAbsent(FileNames.shortCode(code), key -> new TreeSet<>()).add(code);
    }
    if (!byCode.containsKey(code)) {
      for (String form : List.of(code, firstWord(code))) {
        lookAlikes.computeIfAbsent(MarkerName.skeleton(form), key -> new TreeSet<>()).add(code);
      }
    }
    return byCode.computeIfAbsent(code, key -> new ArrayList<>());
  }

  /** ZIMM for ZIMM_FINAL, as a file's name may have it. */
  private static String firstWord(String name) {
    return BETWEEN_WORDS.split(name, 2)[0];
  }
}
