package org.geocumul.ui.internal.session;

import java.util.List;
import java.util.Locale;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Exclusion;
import org.geocumul.api.InputException;
import org.geocumul.api.Mjd;
import org.geocumul.api.run.Instants;
import org.geocumul.api.run.StationSpan;
import org.geocumul.table.Numbers;
import org.geocumul.ui.internal.form.Corrections;

/** Turns typed entries into a correction of one station, or refuses them with the reason. */
public final class CorrectionEntries {
  /** A weekly mean's epoch can lie this far inside the days that it stands for. */
  private static final int SLACK_DAYS = 7;

  private final EditorSession session;
  private final StationSpan span;
  private final String station;

  public CorrectionEntries(EditorSession session, String station) {
    this.session = session;
    this.station = station;
    span =
        session.findings().stations().stream()
            .filter(candidate -> candidate.station().id().equals(station))
            .findFirst()
            .orElseThrow();
  }

  /** From a date, a kind and a cause. */
  public Discontinuity discontinuity(List<String> entries) {
    double mjd = Instants.parse(given(entries.get(0)));
    if (mjd <= span.startMjd() || mjd > span.endMjd()) {
      throw outsideTheData();
    }
    Discontinuity step =
        new Discontinuity(
            station,
            mjd,
            Discontinuity.Kind.valueOf(entries.get(1).toUpperCase(Locale.ROOT)),
            entries.get(2).strip());
    if (session.discontinuities(station).stream()
        .anyMatch(other -> Corrections.same(other, step))) {
      throw new InputException(station + " already has that discontinuity.");
    }
    return step;
  }

  /** From a first and a last day, both left out. */
  public Exclusion exclusion(List<String> entries) {
    double from = Mjd.startOf(Instants.parseDay(given(entries.get(0))));
    double to = Mjd.startOf(Instants.parseDay(given(entries.get(1))).plusDays(1));
    if (to <= from) {
      throw new InputException("The last day comes before the first.");
    }
    if (to <= span.startMjd() - SLACK_DAYS || from > span.endMjd() + SLACK_DAYS) {
      throw outsideTheData();
    }
    return new Exclusion(station, from, to);
  }

  private String given(String date) {
    if (date.isBlank()) {
      throw outsideTheData();
    }
    return date.strip();
  }

  private InputException outsideTheData() {
    return new InputException(
        "Enter a date within the data, "
            + Numbers.date(span.startMjd())
            + " to "
            + Numbers.date(span.endMjd())
            + ".");
  }
}
