package org.geocumul.input.internal;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.geocumul.api.Notice;

/** Decides which markers are one station, and gives each station its id. */
final class Identities {
  private static final List<Function<Marker, String>> DISTINCTIONS =
      List.of(
          Marker::point,
          Marker::domes,
          marker -> marker.point() + " " + marker.domes(),
          marker -> marker.point() + " " + marker.domes() + " " + marker.longName());

  private final Map<Marker, String> ids = new HashMap<>();
  private final Map<String, Marker> fullest = new HashMap<>();
  private final Set<String> codes = new HashSet<>();

  Identities(Collection<Marker> markers, List<Notice> warnings) {
    Map<String, List<Marker>> byCode =
        markers.stream()
            .distinct()
            .sorted(Marker.ORDER)
            .collect(Collectors.groupingBy(Marker::code, TreeMap::new, Collectors.toList()));
    codes.addAll(byCode.keySet());
    byCode.values().forEach(namesakes -> identify(namesakes, warnings));
    Map<String, String> bySkeleton = new HashMap<>();
    for (String code : byCode.keySet()) {
      String twin = bySkeleton.putIfAbsent(Marker.skeleton(code), code);
      if (twin != null) {
        String message = "%s and %s look alike, but are taken as two stations.";
        warnings.add(Notice.caution("similar-codes", "", Words.format(message, twin, code)));
      }
    }
  }

  String id(Marker marker) {
    return Objects.requireNonNull(ids.get(marker));
  }

  /** The fullest description of a station. */
  Marker marker(String id) {
    return Objects.requireNonNull(fullest.get(id));
  }

  Set<String> ids() {
    return fullest.keySet();
  }

  private void identify(List<Marker> namesakes, List<Notice> warnings) {
    List<Marker> stations =
        namesakes.stream().filter(marker -> standsFor(marker, namesakes).equals(marker)).toList();
    Function<Marker, String> distinction =
        DISTINCTIONS.stream()
            .filter(field -> stations.stream().map(field).distinct().count() == stations.size())
            .findFirst()
            .orElse(Marker::describe);
    for (Marker station : stations) {
      String id = stations.size() == 1 ? station.code() : longId(station, distinction);
      fullest.put(id, station);
      ids.put(station, id);
      if (stations.size() > 1) {
        String message = "Several markers have the code %s; this one is %s.";
        warnings.add(
            Notice.note(
                "namesakes", id, Words.format(message, station.code(), station.describe())));
      }
    }
    for (Marker marker : namesakes) {
      Marker station = standsFor(marker, namesakes);
      if (!station.equals(marker)) {
        ids.put(marker, id(station));
        String message = "\"%s\" in some files is taken as the marker \"%s\" of the others.";
        warnings.add(
            Notice.note(
                "namesakes-joined",
                id(station),
                Words.format(message, marker.describe(), station.describe())));
      }
    }
  }

  private String longId(Marker station, Function<Marker, String> distinction) {
    String id = (station.code() + " " + distinction.apply(station)).strip().replaceAll(" +", "_");
    while (fullest.containsKey(id) || (codes.contains(id) && !id.equals(station.code()))) {
      id = id.concat("_");
    }
    return id;
  }

  /** The one fuller description that a marker fits, or else the marker itself. */
  private static Marker standsFor(Marker marker, List<Marker> namesakes) {
    List<Marker> fits =
        namesakes.stream()
            .filter(marker::isPartOf)
            .filter(other -> namesakes.stream().filter(other::isPartOf).count() == 1)
            .toList();
    return fits.size() == 1 ? fits.get(0) : marker;
  }
}
