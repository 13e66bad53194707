package org.geocumul.ui.internal.pages;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Exclusion;
import org.geocumul.table.Column;
import org.geocumul.table.Numbers;
import org.geocumul.ui.internal.form.Corrections;

/**
 * A correction as the table lists it.
 *
 * @param applied whether the shown result was computed with it
 */
record CorrectionRow(
    String station,
    String what,
    String when,
    String cause,
    double mjd,
    boolean applied,
    UnaryOperator<Corrections> revert) {
  static final List<Column<CorrectionRow>> COLUMNS =
      List.of(
          Column.station(CorrectionRow::station),
          Column.text("Correction", CorrectionRow::what),
          Column.text("When", CorrectionRow::when),
          Column.text("State", row -> row.applied() ? "applied" : "pending"),
          Column.text("Cause", CorrectionRow::cause));

  static List<CorrectionRow> of(Corrections now, Corrections applied) {
    List<CorrectionRow> rows = new ArrayList<>();
    Corrections pending = now.since(applied);
    for (Discontinuity step : now.added()) {
      rows.add(row(step, "added", !pending.added().contains(step), old -> old.remove(step)));
    }
    for (Discontinuity step : now.removed()) {
      rows.add(row(step, "removed", !pending.removed().contains(step), old -> old.add(step)));
    }
    for (Exclusion stretch : now.excluded()) {
      rows.add(
          new CorrectionRow(
              stretch.station(),
              "data excluded",
              days(stretch),
              "",
              stretch.fromMjd(),
              applied.excluded().contains(stretch),
              old -> old.include(stretch)));
    }
    rows.sort(Comparator.comparing(CorrectionRow::station).thenComparingDouble(CorrectionRow::mjd));
    return rows;
  }

  /** The first and the last day that it leaves out. */
  static String days(Exclusion stretch) {
    String first = Numbers.date(stretch.fromMjd());
    String last = Numbers.date(Math.ceil(stretch.toMjd()) - 1);
    return (first.isEmpty() ? "the start" : first) + " to " + (last.isEmpty() ? "the end" : last);
  }

  private static CorrectionRow row(
      Discontinuity step, String verb, boolean applied, UnaryOperator<Corrections> revert) {
    String what = step.kind().name().toLowerCase(Locale.ROOT) + " discontinuity " + verb;
    return new CorrectionRow(
        step.station(), what, Numbers.epoch(step.mjd()), step.cause(), step.mjd(), applied, revert);
  }
}
