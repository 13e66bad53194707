package org.geocumul.input.internal;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.geocumul.api.Mjd;
import org.geocumul.api.Notice;
import org.geocumul.api.Warning;
import org.geocumul.input.positions.Epochs;
import org.geocumul.input.text.Wording;

/** Counts what is wrong with one station's rows, to give one warning for each kind. */
final class BadRows {
  /** The message takes the number of epochs, with the first of them. */
  enum Kind {
    EPOCH("impossible-epochs", Warning.Level.CAUTION, "Left out %s outside " + Epochs.RANGE + "."),
    VALUE(
        "invalid-values",
        Warning.Level.CAUTION,
        "Left out values that are NaN, empty or impossible at %s."),
    SIGMA(
        "invalid-sigmas",
        Warning.Level.CAUTION,
        "Left out values whose sigma is not positive or valid at %s."),
    NO_SIGMAS(
        "no-sigmas",
        Warning.Level.CAUTION,
        "Sigmas are not positive at all %s: they count as unknown."),
    CORRELATION(
        "impossible-correlations",
        Warning.Level.CAUTION,
        "Impossible correlations at %s were set to zero."),
    FAR(
        "far-positions",
        Warning.Level.SUSPECT,
        "Left out %s more than 1 km from its other positions. Do two stations share the name?"),
    REPEATED(
        "duplicates-equal",
        Warning.Level.NOTE,
        "Duplicate rows with equal values at %s were used once."),
    LESS_PRECISE(
        "duplicates-less-precise",
        Warning.Level.CAUTION,
        "Of the duplicate rows at %s, the most precise was used."),
    CONFLICT(
        "duplicates-conflict",
        Warning.Level.CAUTION,
        "Left out duplicate rows with different values at %s.");

    private final String code;
    private final Warning.Level level;
    private final String message;

    Kind(String code, Warning.Level level, String message) {
      this.code = code;
      this.level = level;
      this.message = message;
    }
  }

  private record Tally(int count, double firstMjd) {
    Tally plus(Tally other) {
      return new Tally(count + other.count, Math.min(firstMjd, other.firstMjd));
    }
  }

  private final Map<Kind, Tally> tallies = new EnumMap<>(Kind.class);

  void count(Kind kind, double mjd) {
    tallies.merge(kind, new Tally(1, mjd), Tally::plus);
  }

  void report(String id, List<Notice> warnings) {
    tallies.forEach(
        (kind, tally) -> {
          String when =
              kind == Kind.EPOCH ? "" : " (first on " + Mjd.toDate(tally.firstMjd()) + ")";
          String epochs = Wording.count(tally.count(), "epoch") + when;
          warnings.add(new Notice(kind.code, kind.level, id, Wording.format(kind.message, epochs)));
        });
  }
}
