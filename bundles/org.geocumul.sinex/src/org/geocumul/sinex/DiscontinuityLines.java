package org.geocumul.sinex;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.result.Position;
import org.geocumul.api.result.Solution;
import org.geocumul.input.text.SinexTime;
import org.geocumul.input.text.Wording;
import org.geocumul.sinex.internal.format.FreeText;

/**
 * The lines of SOLUTION/DISCONTINUITY. As in the IGS's list, the P intervals are the solution
 * numbers, so a velocity break ends one too. A cause is cut at the end of its line.
 */
final class DiscontinuityLines {
  private DiscontinuityLines() {}

  static List<String> of(
      Solution solution, Map<String, List<Position>> byStation, SinexOutput file) {
    Map<String, List<Discontinuity>> breaks =
        solution.discontinuities().stream().collect(Collectors.groupingBy(Discontinuity::station));
    List<String> lines = new ArrayList<>();
    byStation.forEach(
        (id, segments) -> {
          List<Discontinuity> own = breaks.getOrDefault(id, List.of());
          Map<Double, String> velocity = causes(own, Discontinuity.Kind.VELOCITY);
          Map<Double, String> position = causes(own, Discontinuity.Kind.POSITION);
          velocity.keySet().forEach(mjd -> position.putIfAbsent(mjd, FreeText.VELOCITY_ONLY));
          add(lines, file, id, 'P', position, segments);
          add(lines, file, id, 'V', velocity, List.of());
        });
    return lines;
  }

  /** By the interval's end, in time order; the last is open. */
  private static Map<Double, String> causes(List<Discontinuity> breaks, Discontinuity.Kind kind) {
    Map<Double, String> causes = new TreeMap<>(Map.of(Double.POSITIVE_INFINITY, ""));
    breaks.stream()
        .filter(event -> event.kind() == kind)
        .forEach(event -> causes.putIfAbsent(event.mjd(), SinexOutput.ascii(event.cause())));
    return causes;
  }

  /** An interval has the number of the segment in it, or else one that no segment has. */
  private static void add(
      List<String> lines,
      SinexOutput file,
      String station,
      char kind,
      Map<Double, String> causes,
      List<Position> segments) {
    BitSet used = new BitSet();
    segments.forEach(segment -> used.set(segment.segment()));
    double start = Double.NEGATIVE_INFINITY;
    for (Map.Entry<Double, String> end : causes.entrySet()) {
      double from = start;
      int number =
          segments.stream()
              .filter(segment -> segment.meanMjd() >= from && segment.meanMjd() < end.getKey())
              .mapToInt(Position::segment)
              .findFirst()
              .orElse(used.nextClearBit(1));
      used.set(number);
      String line =
          Wording.format(
              "%s %4d %c %s %s %c - %s",
              file.names().columns(station),
              number,
              file.techniqueOf(station),
              SinexTime.format(from),
              SinexTime.format(end.getKey()),
              kind,
              end.getValue());
      lines.add(line.substring(0, Math.min(line.length(), SinexOutput.WIDTH)).stripTrailing());
      start = end.getKey();
    }
  }
}
