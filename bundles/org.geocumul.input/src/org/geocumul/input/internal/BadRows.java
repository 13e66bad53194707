package org.geocumul.input.internal;

import static org.geocumul.api.Notice.caution;
import static org.geocumul.api.Notice.note;
import static org.geocumul.api.Notice.suspect;

import java.util.EnumMap;
import java.util.Map;
import org.geocumul.api.Mjd;
import org.geocumul.api.Notice;
import org.geocumul.input.positions.Epochs;
import org.geocumul.input.text.Wording;

/** Counts what is wrong with one station's rows, to give one warning for each kind. */
final class BadRows {
  /** The message takes the number of epochs, with the first of them. */
  @SuppressWarnings("ImmutableEnumChecker") // A notice is immutable.
  enum Kind {
    EPOCH(caution("impossible-epochs", "", "Left out %s outside " + Epochs.RANGE + ".")),
    VALUE(
        caution("invalid-values", "", "Left out values that are NaN, empty or impossible at %s.")),
    SIGMA(
        caution(
            "invalid-sigmas", "", "Left out values whose sigma is not positive or valid at %s.")),
    NO_SIGMAS(
        caution("no-sigmas", "", "Sigmas are not positive at all %s: they count as unknown.")),
    CORRELATION(
        caution("impossible-correlations", "", "Impossible correlations at %s were set to zero.")),
    FAR(
        suspect(
            "far-positions",
            "",
            "Left out %s more than 1 km from its other positions. Do two stations share the name?")),
    REPEATED(
        note("duplicates-equal", "", "Duplicate rows with equal values at %s were used once.")),
    LESS_PRECISE(
        caution(
            "duplicates-less-precise",
            "",
            "Of the duplicate rows at %s, the most precise was used.")),
    CONFLICT(
        caution("duplicates-conflict", "", "Left out duplicate rows with different values at %s."));

    private final Notice template;

    Kind(Notice template) {
      this.template = template;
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

  void report(String id, LoadWarnings warnings) {
    tallies.forEach(
        (kind, tally) -> {
          String when =
              kind == Kind.EPOCH ? "" : " (first on " + Mjd.toDate(tally.firstMjd()) + ")";
          String epochs = Wording.count(tally.count(), "epoch") + when;
          String message = Wording.format(kind.template.message(), epochs);
          warnings.all.add(new Notice(kind.template.code(), kind.template.level(), id, message));
        });
  }
}
