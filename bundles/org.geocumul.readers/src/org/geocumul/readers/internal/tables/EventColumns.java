package org.geocumul.readers.internal.tables;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.geocumul.api.Event;
import org.geocumul.api.Exclusion;
import org.geocumul.api.run.AddedRelaxation;
import org.geocumul.input.text.Cautions;
import org.geocumul.input.text.EarthquakeNames;
import org.geocumul.input.text.InputRow;
import org.geocumul.input.text.InputTable;
import org.geocumul.input.text.Lines;
import org.geocumul.input.text.Numerals;
import org.geocumul.readers.internal.fields.Fields;

/** Reads the rows of a table of events: events.csv, or a table with some of its columns. */
final class EventColumns {
  /** Some users' tables describe the cause under "event", and any id marks an earthquake. */
  private static final Pattern NO_ID =
      Pattern.compile("(?i)\\W*|.*\\b(antenna|radome|receiver|firmware|equipment|unknown)\\b.*");

  private final InputTable table;
  private final TimeColumns time;
  private final int station;
  private final int kind;
  private final int use;
  private final int cause;

  EventColumns(InputTable table, Cautions cautions) {
    this.table = table;
    time = new TimeColumns(table, cautions);
    if (time.givesPeriods()) {
      throw table.headerError("A month or a week does not date a step. Add a column for the day.");
    }
    time.warnIfCoarse();
    station = StationColumn.of(table);
    kind = table.column("kind");
    use = table.column("use");
    cause = table.column("cause") >= 0 ? table.column("cause") : table.column("comment");
  }

  boolean hasUse() {
    return use >= 0;
  }

  boolean isUsed(InputRow row) {
    if (use < 0 || isYes(row.text(use))) {
      return true;
    }
    String text = row.text(use).toLowerCase(Locale.ROOT);
    if (Numerals.parse(text) == 0 || Set.of("false", "no", "n").contains(text)) {
      return false;
    }
    throw row.error(use, "is neither 1 nor 0. Write 1 to use the row, and 0 to pass over it.");
  }

  /** Empty for a row that no run wrote. */
  String decision(InputRow row) {
    return Lines.columnName(optional(row, "decision"));
  }

  /** Two for log+exp, else one. */
  List<Event> events(InputRow row) {
    String code = row.name(station);
    List<Event.Kind> kinds = kinds(row);
    if (kinds.contains(Event.Kind.EXCLUSION)) {
      return List.of(exclusion(row, code).withId(id(row)).withCause(row.text(cause)));
    }
    double mjd = time.mjd(row, 0);
    String id =
        id(row).isEmpty() && isYes(optional(row, "earthquake"))
            ? EarthquakeNames.datedId(mjd)
            : id(row);
    Event.Status status =
        decision(row).equals("potential") ? Event.Status.POTENTIAL : Event.Status.LISTED;
    return kinds.stream()
        .map(one -> Event.of(code, one, mjd).withStatus(status).withId(id))
        .map(event -> event.isRelaxation() ? event.withTau(tau(row, event, kinds)) : event)
        .map(event -> event.withCause(row.text(cause)))
        .toList();
  }

  private String id(InputRow row) {
    String id = optional(row, "event");
    return NO_ID.matcher(id).matches() ? "" : id;
  }

  /** A table that has such a column twice was readable without it. */
  private String optional(InputRow row, String name) {
    return row.text(table.names().indexOf(name));
  }

  private static boolean isYes(String text) {
    return Numerals.parse(text) == 1
        || Set.of("true", "yes", "y").contains(text.toLowerCase(Locale.ROOT));
  }

  private List<Event.Kind> kinds(InputRow row) {
    if (kind < 0) {
      refuseUnnamedKind(row);
    }
    return switch (Lines.columnName(row.text(kind))) {
      case "", "p", "position", "step" -> List.of(Event.Kind.POSITION);
      case "v", "velocity" -> List.of(Event.Kind.VELOCITY);
      case "log", "relaxation" -> AddedRelaxation.Form.LOG.terms();
      case "exp" -> AddedRelaxation.Form.EXP.terms();
      case "log_exp" -> AddedRelaxation.Form.LOG_EXP.terms();
      case "exclusion" -> List.of(Event.Kind.EXCLUSION);
      default ->
          throw row.error(
              kind, "is no kind. Write position or velocity, log, exp, log+exp or exclusion.");
    };
  }

  /** Under another name, such as type, the column would be passed over. */
  private void refuseUnnamedKind(InputRow row) {
    for (int column = 0; column < row.size(); column++) {
      if (column != station
          && row.text(column)
              .matches("(?i)v|vel|velocity" + (column == cause ? "" : "|log\\+exp|exclusion"))) {
        throw row.error(
            column, "looks like a kind. Name that column kind, or add a column of that name.");
      }
    }
    int tau = table.names().indexOf("tau_days");
    if (!Numerals.isAbsent(row.text(tau))) {
      throw row.error(tau, "is a relaxation time. Add a column kind, with log or exp in this row.");
    }
  }

  private Event.Tau tau(InputRow row, Event term, List<Event.Kind> kinds) {
    int column = table.column("tau_days");
    String[] each = row.text(column).split("(?<![eE])\\+", -1);
    boolean isPair = kinds.size() == 2 && each.length == 2;
    double days =
        isPair ? Numerals.parse(each[kinds.indexOf(term.kind())].strip()) : row.number(column);
    if (Double.isNaN(days) && !isPair) {
      refuseOtherTau(row);
      return Event.Tau.UNKNOWN;
    }
    if (!AddedRelaxation.isUsableTau(days)) {
      throw row.error(
          column,
          "is no relaxation time "
              + AddedRelaxation.TAU_RANGE
              + ". Leave it empty to have it fitted.");
    }
    int sigma = table.column("sigma_tau_days");
    if (row.number(sigma) < 0) {
      throw row.error(sigma, "is negative. Leave it empty for a time that counts as known.");
    }
    return new Event.Tau(days, !(row.number(sigma) > 0));
  }

  /** A time under another name would be fitted, where the user meant to fix it. */
  private void refuseOtherTau(InputRow row) {
    for (int column = 0; column < table.names().size(); column++) {
      if (table.names().get(column).matches("tau(_\\w+)?") && Numerals.isNumber(row.text(column))) {
        throw row.error(column, "may be a relaxation time. Give it in days, as tau_days.");
      }
    }
  }

  private Event exclusion(InputRow row, String code) {
    int last = table.column("last_date");
    if (last < 0) {
      throw row.error(
          kind,
          "needs a column last_date, with the last day to leave out or empty for an open end.");
    }
    double from = time.isEmpty(row) ? Double.NEGATIVE_INFINITY : time.mjd(row, 0);
    double to = Double.POSITIVE_INFINITY;
    if (!row.text(last).isEmpty()) {
      double mjd = Fields.epoch(row, last, row.date(last).mjd(0));
      // A spreadsheet may add 00:00 to a bare day.
      to = mjd == Math.floor(mjd) ? mjd + 1 : mjd;
    }
    if (to <= from) {
      throw row.error(last, "is before the exclusion starts. Swap the two dates.");
    }
    return Event.of(new Exclusion(code, from, to));
  }
}
