package org.geocumul.sinex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.geocumul.api.Station;
import org.geocumul.input.text.Wording;
import org.geocumul.sinex.internal.format.FreeText;
import org.geocumul.sinex.internal.format.SiteCode;

/** Gives each station a code of four characters and a point code that no other has. */
final class SiteNames {
  private static final int RADIX = 36;

  private final Map<String, SiteCode> sites = new HashMap<>();
  private final List<String> comments = new ArrayList<>();

  SiteNames(List<Station> stations) {
    add(stations);
  }

  /** Earlier stations keep their codes. */
  void add(List<Station> stations) {
    Set<SiteCode> taken = new HashSet<>(sites.values());
    for (Station station : stations) {
      SiteCode own =
          new SiteCode(station.code(), station.point().isEmpty() ? "A" : station.point());
      if (own.code().matches("[A-Z0-9_]{1,4}")
          && own.point().matches("[A-Z0-9]{1,2}")
          && taken.add(own)) {
        sites.put(station.id(), own);
      }
    }
    Set<String> codes =
        taken.stream().map(SiteCode::code).collect(Collectors.toCollection(HashSet::new));
    for (Station station : stations) {
      if (!sites.containsKey(station.id())) {
        SiteCode alias = new SiteCode(freeCode(station.code(), codes), "A");
        sites.put(station.id(), alias);
        comments.addAll(
            FreeText.aliasComments(alias, new SiteCode(station.code(), station.point())));
      }
    }
  }

  boolean has(String id) {
    return sites.containsKey(id);
  }

  SiteCode of(String id) {
    return Objects.requireNonNull(sites.get(id), id);
  }

  /** The code and point in their seven columns. */
  String columns(String id) {
    return Wording.format("%-4s %2s", of(id).code(), of(id).point());
  }

  /** Those that name the stations that were renamed. */
  List<String> comments() {
    return comments;
  }

  /** The name's first four characters, of which ever more give way to a counter. */
  private static String freeCode(String name, Set<String> codes) {
    String stem =
        (SinexOutput.ascii(name).toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "") + "XXXX")
            .substring(0, 4);
    String code = stem;
    for (int counter = 1; !codes.add(code); counter++) {
      String suffix = Integer.toString(counter, RADIX).toUpperCase(Locale.ROOT);
      code = stem.substring(0, 4 - suffix.length()) + suffix;
    }
    return code;
  }
}
