package org.geocumul.options;

import java.util.List;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Exclusion;
import org.geocumul.api.InputException;
import org.geocumul.api.run.Instants;

/** A user's corrections to the catalogues, as text. */
final class CorrectionTypes {
  private static final OptionType<Discontinuity.Kind> KIND =
      OptionTypes.choice(Discontinuity.Kind.class, "position", "Position", "velocity", "Velocity");

  static final OptionType<List<Discontinuity>> BREAKS =
      OptionType.of(
              "BREAK", CorrectionTypes::parseDiscontinuity, CorrectionTypes::formatDiscontinuity)
          .several(OptionType.Shape.REPEATED);

  static final OptionType<List<Exclusion>> STRETCHES =
      OptionType.of("STRETCH", CorrectionTypes::parseExclusion, CorrectionTypes::formatExclusion)
          .several(OptionType.Shape.REPEATED);

  private CorrectionTypes() {}

  private static String formatDiscontinuity(Discontinuity item) {
    List<String> parts =
        List.of(
            item.station(),
            Instants.format(item.mjd()),
            KIND.formatter().apply(item.kind()).get(0),
            item.cause());
    return CommaList.join(item.cause().isEmpty() ? parts.subList(0, 3) : parts);
  }

  private static Discontinuity parseDiscontinuity(String text) {
    List<String> parts = CommaList.split(text);
    if (parts.size() < 2 || parts.size() > 4 || parts.get(0).isEmpty()) {
      throw new InputException("Write '" + text + "' as STATION,DATE or STATION,DATE,velocity.");
    }
    return new Discontinuity(
        parts.get(0),
        Instants.parse(parts.get(1)),
        parts.size() > 2 ? KIND.parser().apply(parts.subList(2, 3)) : Discontinuity.Kind.POSITION,
        parts.size() > 3 ? parts.get(3) : "");
  }

  /** A bare last day is included, as it is for {@code --to}; an open end is empty. */
  private static String formatExclusion(Exclusion item) {
    double to = item.toMjd();
    return CommaList.join(
        List.of(item.station(), bound(item.fromMjd()), bound(to == Math.floor(to) ? to - 1 : to)));
  }

  private static Exclusion parseExclusion(String text) {
    List<String> parts = CommaList.split(text);
    if (parts.size() != 3 || parts.get(0).isEmpty()) {
      throw new InputException("Write '" + text + "' as STATION,FIRST-DAY,LAST-DAY.");
    }
    String last = parts.get(2);
    double from = parts.get(1).isEmpty() ? Double.NEGATIVE_INFINITY : Instants.parse(parts.get(1));
    double to =
        last.isEmpty()
            ? Double.POSITIVE_INFINITY
            : Instants.parse(last) + (Instants.isDate(last) ? 1 : 0);
    if (to <= from) {
      throw new InputException("'" + text + "' ends before it starts.");
    }
    return new Exclusion(parts.get(0), from, to);
  }

  private static String bound(double mjd) {
    return Double.isInfinite(mjd) ? "" : Instants.format(mjd);
  }
}
