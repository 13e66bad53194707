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

/** Decides which markers are one station, and gives each station its id. */
final class Identities {
  private static final List<Function<MarkerName, String>> DISTINCTIONS =
      List.of(
          MarkerName::point,
          MarkerName::domes,
          marker -> marker.point() + " " + marker.domes(),
          marker -> marker.point() + " " + marker.domes() + " " + marker.longName());

  private final Map<MarkerName, String> ids = new HashMap<>();
  private final Map<String, MarkerName> fullest = new HashMap<>();
  private final Set<String> codes = new HashSet<>();

  Identities(Collection<MarkerName> markers, LoadWarnings warnings) {
    Map<String, List<MarkerName>> byCode =
        markers.stream()
            .distinct()
            .sorted(MarkerName.ORDER)
            .collect(Collectors.groupingBy(MarkerName::code, TreeMap::new, Collectors.toList()));
    codes.addAll(byCode.keySet());
    byCode.values().forEach(namesakes -> identify(namesakes, warnings));
    Map<String, String> bySkeleton = new HashMap<>();
    for (String code : byCode.keySet()) {
      String twin = bySkeleton.putIfAbsent(MarkerName.skeleton(code), code);
      if (twin != null) {
        String message = "%s and %s look alike, but are taken as two stations.";
        warnings.caution("similar-codes", "", message, twin, code);
      }
    }
  }

  String id(MarkerName marker) {
    return Objects.requireNonNull(ids.get(marker));
  }

  /** The fullest description of a station. */
  MarkerName marker(String id) {
    return Objects.requireNonNull(fullest.get(id));
  }

  Set<String> ids() {
    return fullest.keySet();
  }

  private void identify(List<MarkerName> namesakes, LoadWarnings warnings) {
    List<MarkerName> stations =
        namesakes.stream().filter(marker -> standsFor(marker, namesakes).equals(marker)).toList();
    Function<MarkerName, String> distinction =
        DISTINCTIONS.stream()
            .filter(field -> stations.stream().map(field).distinct().count() == stations.size())
            .findFirst()
            .orElse(MarkerName::describe);
    for (MarkerName station : stations) {
      String id = stations.size() == 1 ? station.code() : longId(station, distinction);
      fullest.put(id, station);
      ids.put(station, id);
      if (stations.size() > 1) {
        String message = "Several markers have the code %s; this one is %s.";
        warnings.note("namesakes", id, message, station.code(), station.describe());
      }
    }
    for (MarkerName marker : namesakes) {
      MarkerName station = standsFor(marker, namesakes);
      if (!station.equals(marker)) {
        ids.put(marker, id(station));
        String message = "\"%s\" in some files is taken as the marker \"%s\" of the others.";
        warnings.note(
            "namesakes-joined", id(station), message, marker.describe(), station.describe());
      }
    }
  }

  private String longId(MarkerName station, Function<MarkerName, String> distinction) {
    String id = (station.code() + " " + distinction.apply(station)).strip().replaceAll(" +", "_");
    while (fullest.containsKey(id) || (codes.contains(id) && !id.equals(station.code()))) {
      id = id.concat("_");
    }
    return id;
  }

  /** The one fuller description that a marker fits, or else the marker itself. */
  private static MarkerName standsFor(MarkerName marker, List<MarkerName> namesakes) {
    List<MarkerName> fits =
        namesakes.stream()
            .filter(marker::isPartOf)
            .filter(other -> namesakes.stream().filter(other::isPartOf).count() == 1)
            .toList();
    return fits.size() == 1 ? fits.get(0) : marker;
  }
}
