package org.geocumul.cumulation.internal.search;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geocumul.api.Mjd;

/** One date and one id for the steps of several stations. */
record SharedEvent(String id, double mjd) {
  boolean isEarthquake() {
    return !id.startsWith(Events.COMMON_ID);
  }

  /** With an id that none of the others has, nor any list. */
  static SharedEvent beside(
      List<SharedEvent> others, Set<String> listedIds, boolean isEarthquake, double mjd) {
    String stem = (isEarthquake ? Events.EARTHQUAKE_ID : Events.COMMON_ID) + Mjd.toDate(mjd);
    Set<String> taken = others.stream().map(SharedEvent::id).collect(Collectors.toSet());
    return new SharedEvent(
        Stream.concat(
                Stream.of(stem), IntStream.iterate(2, n -> n + 1).mapToObj(n -> stem + "-" + n))
            .filter(id -> !taken.contains(id) && !listedIds.contains(id))
            .findFirst()
            .orElseThrow(),
        mjd);
  }
}
