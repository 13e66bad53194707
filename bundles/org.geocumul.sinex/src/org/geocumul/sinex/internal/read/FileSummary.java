package org.geocumul.sinex.internal.read;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.geocumul.api.Mjd;
import org.geocumul.api.input.InputSink;
import org.geocumul.input.text.Cautions;
import org.geocumul.input.text.Wording;
import org.geocumul.sinex.internal.parse.Estimate;
import org.geocumul.sinex.internal.parse.SinexFile;
import org.geocumul.sinex.internal.parse.SinexHeader;

/** What {@code inspect} says of a file. */
final class FileSummary {
  private static final int TYPES_SHOWN = 16;

  private FileSummary() {}

  static void report(SinexFile file, InputSink sink) {
    SinexHeader header = file.header();
    if (!header.version().isEmpty()) {
      sink.fact(
          "Version",
          header.version() + (header.agency().isEmpty() ? "" : ", written by " + header.agency()));
    }
    if (Double.isFinite(header.startMjd() + header.endMjd())) {
      sink.fact("Data", Mjd.toIso(header.startMjd()) + " to " + Mjd.toIso(header.endMjd()));
    }
    if (!file.frame().isEmpty()) {
      sink.frame(file.frame());
    }
    sink.fact("Blocks", String.join(", ", file.blocks()));
    List<Estimate> parameters = file.parameters().all();
    if (!parameters.isEmpty()) {
      sink.fact("Parameters", parameters.size() + " (" + types(parameters) + ")");
      if (!header.equals(SinexHeader.ABSENT) && header.count() != parameters.size()) {
        String counts = header.count() < 0 ? "has no count of" : "counts " + header.count();
        String message = "The header %s parameters; the %d in the blocks were read.";
        Cautions.of(sink)
            .warn(
                "sinex-parameter-count",
                header.count() < 0 ? "none" : "",
                Wording.format(message, counts, parameters.size()));
      }
    }
    double varianceFactor = file.statistic("VARIANCE FACTOR");
    if (varianceFactor > 0) {
      sink.fact("Variance factor", Wording.format("%.4g", varianceFactor));
    }
  }

  private static String types(List<Estimate> parameters) {
    Map<String, Long> counts =
        parameters.stream()
            .collect(Collectors.groupingBy(Estimate::type, TreeMap::new, Collectors.counting()));
    return counts.entrySet().stream()
        .limit(TYPES_SHOWN)
        .map(type -> type.getValue() + " " + type.getKey())
        .collect(Collectors.joining(", ", "", counts.size() > TYPES_SHOWN ? ", ..." : ""));
  }
}
