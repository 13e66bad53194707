package org.geocumul.sinex.internal.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.geocumul.api.Component;
import org.geocumul.api.PostSeismicTerm;
import org.geocumul.api.input.InputSink;
import org.geocumul.sinex.internal.format.SiteCode;
import org.geocumul.sinex.internal.parse.Estimate;
import org.geocumul.sinex.internal.parse.SinexFile;

/** Pairs the amplitudes and relaxation times of ITRF and IGS post-seismic models. */
final class PostSeismicModels {
  private static final Pattern TYPE = Pattern.compile("[AT](EXP|LOG)_[ENUH]");

  private record Key(SiteCode site, double mjd, String term) {}

  private PostSeismicModels() {}

  static void report(SinexFile file, InputSink sink) {
    Map<Key, List<Estimate>> groups = new LinkedHashMap<>();
    for (Estimate line : file.estimates().all()) {
      if (TYPE.matcher(line.type()).matches() && sink.wants(file.realName(line.site()).code())) {
        Key key = new Key(line.site(), line.mjd(), line.type().substring(1));
        groups.computeIfAbsent(key, absent -> new ArrayList<>()).add(line);
      }
    }
    // Two markers that share a code and a point, one under an alias, each list their one model.
    Set<List<Object>> reported = new HashSet<>();
    groups.forEach(
        (key, lines) -> {
          List<Estimate> amplitudes =
              lines.stream().filter(line -> line.type().startsWith("A")).toList();
          List<Estimate> times =
              lines.stream().filter(line -> line.type().startsWith("T")).toList();
          if (amplitudes.size() != times.size()) {
            throw file.error(
                lines.get(lines.size() - 1).line(),
                "each A%s of %s needs a T%1$s with the same epoch, and the reverse. Add the missing"
                    + " line.",
                key.term(),
                key.site());
          }
          for (int i = 0; i < times.size(); i++) {
            PostSeismicTerm term = term(file, amplitudes.get(i), times.get(i));
            String point = file.realName(key.site()).point();
            if (reported.add(List.of(term, point, i))) {
              sink.postSeismic(term, point);
            }
          }
        });
  }

  /** The time is in years, whatever its unit says: ITRF2020 labels it m. */
  private static PostSeismicTerm term(SinexFile file, Estimate amplitude, Estimate tau) {
    if (tau.value() <= 0 || Double.isNaN(tau.mjd())) {
      throw file.error(
          tau.line(),
          "a post-seismic term needs its earthquake's epoch and a positive relaxation time. Correct"
              + " the line.");
    }
    if (!amplitude.unit().matches("m?")) {
      throw file.error(
          amplitude.line(), "the amplitude is in '%s'. SINEX gives it in m.", amplitude.unit());
    }
    Component component =
        switch (amplitude.type().charAt(5)) {
          case 'E' -> Component.EAST;
          case 'N' -> Component.NORTH;
          default -> Component.UP;
        };
    PostSeismicTerm.Shape shape =
        amplitude.type().contains("EXP")
            ? PostSeismicTerm.Shape.EXPONENTIAL
            : PostSeismicTerm.Shape.LOGARITHMIC;
    return new PostSeismicTerm(
        file.realName(amplitude.site()).code(),
        component,
        shape,
        amplitude.mjd(),
        1000 * amplitude.value(),
        tau.value());
  }
}
