package org.geocumul.sinex.internal.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.geocumul.api.Enu;
import org.geocumul.api.ReferenceFrame;
import org.geocumul.api.Station;
import org.geocumul.api.input.InputSink;
import org.geocumul.frames.LocalFrame;
import org.geocumul.input.text.Cautions;
import org.geocumul.sinex.internal.format.SiteCode;
import org.geocumul.sinex.internal.parse.Estimate;
import org.geocumul.sinex.internal.parse.SinexFile;
import org.geocumul.sinex.internal.parse.Validity;

/**
 * Gives each published position the interval in which it holds, so that it can serve as a datum.
 */
final class FrameSegments {
  private FrameSegments() {}

  static void report(SinexFile file, Markers stations, List<Marker> markers, InputSink sink) {
    Map<SiteCode, List<Validity>> listed =
        file.validities().stream()
            .filter(interval -> interval.kind().equals("P"))
            .collect(Collectors.groupingBy(Validity::site));
    Map<SiteCode, List<Marker>> bySite = new LinkedHashMap<>();
    markers.forEach(one -> bySite.computeIfAbsent(one.site(), site -> new ArrayList<>()).add(one));
    Set<SiteCode> undated = new LinkedHashSet<>();
    for (List<Marker> inTime : bySite.values()) {
      inTime.sort(Comparator.comparingDouble(marker -> marker.span().startMjd()));
      for (int i = 0; i < inTime.size(); i++) {
        Marker marker = inTime.get(i);
        Validity valid =
            listed.getOrDefault(marker.site(), List.of()).stream()
                .filter(interval -> interval.solution().equals(marker.solution()))
                .findFirst()
                .orElse(fromData(inTime, i));
        if (Double.isNaN(valid.fromMjd()) || Double.isNaN(valid.toMjd())) {
          undated.add(marker.site());
        } else {
          Station station = stations.locate(marker, marker.value());
          sink.frameSegment(
              station,
              new ReferenceFrame.Segment(
                  station.code(),
                  valid.fromMjd(),
                  valid.toMjd(),
                  stations.mjd(marker),
                  marker.value(),
                  velocityMmYr(station, marker)));
        }
      }
    }
    Cautions.of(sink)
        .warnOfAny(
            "undated-solution-numbers",
            undated,
            "Nothing says when the solution numbers of %s hold: they cannot carry a datum.");
  }

  /**
   * A solution number holds over its own data, less any overlap with its neighbours. The last runs
   * on, and the first runs back unless its number shows that earlier ones were left out.
   */
  private static Validity fromData(List<Marker> inTime, int place) {
    Marker marker = inTime.get(place);
    double from = marker.span().startMjd();
    double to = marker.span().endMjd();
    if (place > 0) {
      from = Math.max(from, inTime.get(place - 1).span().endMjd());
    } else if (Double.isNaN(from)
        || marker.velocity().isEmpty()
        || marker.solution().matches("1?")) {
      from = Double.NEGATIVE_INFINITY;
    }
    to =
        place + 1 < inTime.size()
            ? Math.min(to, inTime.get(place + 1).span().startMjd())
            : Double.POSITIVE_INFINITY;
    return new Validity(marker.site(), marker.solution(), from, Math.max(from, to), "P", "");
  }

  private static Enu velocityMmYr(Station station, Marker marker) {
    List<Estimate> axes = marker.velocity();
    return axes.isEmpty()
        ? Enu.ABSENT
        : LocalFrame.at(station)
            .toLocal(
                1000 * axes.get(0).value(), 1000 * axes.get(1).value(), 1000 * axes.get(2).value());
  }
}
