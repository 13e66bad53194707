package org.geocumul.sinex.internal.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Exclusion;
import org.geocumul.api.input.InputSink;
import org.geocumul.input.text.Cautions;
import org.geocumul.sinex.internal.format.FreeText;
import org.geocumul.sinex.internal.format.SiteCode;
import org.geocumul.sinex.internal.parse.SinexFile;
import org.geocumul.sinex.internal.parse.Validity;

/** Turns the intervals of SOLUTION/DISCONTINUITY into the breaks between them. */
final class Discontinuities {
  /**
   * An interval that ends with one day's data and one that starts the next day meet in one break.
   */
  private static final double SAME_BREAK_DAYS = 1.001;

  private Discontinuities() {}

  static void report(SinexFile file, InputSink sink) {
    Map<SiteCode, List<Validity>> bySite = new LinkedHashMap<>();
    Set<String> unknownKinds = new TreeSet<>();
    for (Validity interval : file.validities()) {
      SiteCode site = file.realName(interval.site());
      if (!sink.wants(site.code())) {
        continue;
      }
      switch (interval.kind()) {
        case "P", "V" -> bySite.computeIfAbsent(site, key -> new ArrayList<>()).add(interval);
        case "X" ->
            sink.exclusion(
                new Exclusion(site.code(), interval.fromMjd(), interval.toMjd()), site.point());
        default -> unknownKinds.add(interval.kind());
      }
    }
    bySite.forEach((site, intervals) -> report(site, intervals, sink));
    Cautions.of(sink)
        .warnOfAny(
            "unknown-discontinuity-kind",
            unknownKinds,
            "Discontinuities of kind %s were not used: only P, V and X are known.");
  }

  private static void report(SiteCode site, List<Validity> intervals, InputSink sink) {
    intervals.sort(
        Comparator.comparingDouble(Validity::fromMjd).thenComparingDouble(Validity::toMjd));
    for (Discontinuity.Kind kind : Discontinuity.Kind.values()) {
      List<Validity> ofKind =
          intervals.stream().filter(interval -> kind.name().startsWith(interval.kind())).toList();
      for (Map.Entry<Double, String> end : breaks(ofKind).entrySet()) {
        sink.discontinuity(
            new Discontinuity(site.code(), end.getKey(), kind, end.getValue()), site.point());
      }
    }
  }

  private static Map<Double, String> breaks(List<Validity> intervals) {
    Map<Double, String> breaks = new TreeMap<>();
    for (int i = 0; i < intervals.size(); i++) {
      Validity interval = intervals.get(i);
      breaks.putIfAbsent(interval.fromMjd(), "");
      double next = i + 1 < intervals.size() ? intervals.get(i + 1).fromMjd() : Double.NaN;
      breaks.put(
          Math.abs(next - interval.toMjd()) < SAME_BREAK_DAYS ? next : interval.toMjd(),
          interval.cause());
    }
    breaks.keySet().removeIf(mjd -> mjd.isInfinite());
    breaks.values().removeIf(FreeText.VELOCITY_ONLY::equalsIgnoreCase);
    return breaks;
  }
}
