package org.geocumul.input.text;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.geocumul.api.InputException;
import org.jspecify.annotations.Nullable;

/** One row of a table. Columns count from 0; column -1, which a table lacks, is always empty. */
public final class InputRow {
  private static final String FORMULA_STARTS = "=+-@\t\r";

  /** Other scripts, read as Windows-1252, give signs, runs of accents, or no plain letter. */
  private static final Pattern GARBLED =
      Pattern.compile(
          "[^\\p{ASCII}À-ÖØ-öø-ÿ]|([^\\p{ASCII}Çç])(?!\\1)\\P{ASCII}|^(?=.*\\P{ASCII})[^A-Za-z]+$");

  private final InputTable table;
  private final int line;
  private final List<String> cells;

  InputRow(InputTable table, RowSource.Cells cells) {
    this.table = table;
    line = cells.line();
    this.cells = cells.texts();
  }

  public int line() {
    return line;
  }

  public int size() {
    return cells.size();
  }

  /** Trimmed, and without the apostrophe that keeps a spreadsheet from taking it as a formula. */
  public String text(int column) {
    String text = cell(column);
    int marks = 0;
    while (marks < text.length() && text.charAt(marks) == '\'') {
      marks++;
    }
    boolean guarded =
        marks > 0 && marks < text.length() && FORMULA_STARTS.indexOf(text.charAt(marks)) >= 0;
    return guarded ? text.substring(1) : text;
  }

  public String text(String name) {
    return text(table.column(name));
  }

  public String requiredText(int column) {
    if (cell(column).isEmpty()) {
      throw error(column, "is empty. Fill it in, or remove the row.");
    }
    return text(column);
  }

  /** A station's name, in capitals. A garbled one could match another station, or none. */
  public String name(int column) {
    String text = requiredText(column);
    if (table.input() instanceof TextFile file
        && file.firstLegacyLine() > 0
        && GARBLED.matcher(text).find()) {
      throw error(
          column,
          "is in a code page that the file does not name (line "
              + file.firstLegacyLine()
              + " is not UTF-8). Save the file as UTF-8: \"CSV UTF-8\" in a spreadsheet, or iconv"
              + " -t UTF-8 -f CP1251 (or GBK, CP932, CP949, ...).");
    }
    return Normalizer.normalize(text, Normalizer.Form.NFKC).toUpperCase(Locale.ROOT);
  }

  /** NaN for an empty cell, NaN or n/a. */
  public double number(int column) {
    if (column < 0) {
      return Double.NaN;
    }
    if (column >= cells.size()) {
      throw error("The row ends before " + label(column) + ". It is cut short: mend or remove it.");
    }
    String text = text(column);
    double value = Numerals.parse(text);
    if (Double.isNaN(value)) {
      if (Numerals.isAbsent(text)) {
        return value;
      }
      throw error(column, "is not a number. Write it as in -12.5, without a unit.");
    }
    if (!table.notation().isClear(text, cells)) {
      throw error(
          column,
          "is ambiguous: its mark may be decimal or group thousands. Write all numbers with a"
              + " decimal point and without grouping.");
    }
    return value;
  }

  public double number(String name) {
    return number(table.column(name));
  }

  public double finiteNumber(int column) {
    double value = number(column);
    if (!Double.isFinite(value)) {
      throw error(column, "must be a finite number. Fill it in, or remove the row.");
    }
    return value;
  }

  public int integer(int column) {
    double value = finiteNumber(column);
    if (value != (int) value) {
      throw error(column, "must be a whole number. Mend or remove the row.");
    }
    return (int) value;
  }

  public Dates.Stamp date(int column) {
    String text = cell(column);
    Dates.Stamp stamp = Dates.parse(text, true);
    if (Dates.hasYearLast(text) && Dates.isDate(text)) {
      return inTableOrder(column, stamp, Dates.parse(text, false));
    }
    if (stamp == null) {
      throw error(
          column,
          Numerals.isNumber(text)
              ? "is a number, not a date. Write dates as YYYY-MM-DD; in a series, a column of day"
                  + " numbers or decimal years is named mjd or year."
              : "is not a date. Write it as YYYY-MM-DD, or start the line with # if it is no"
                  + " data.");
    }
    return stamp;
  }

  public InputException error(String cause) {
    return new InputException(table.input().path(), line, cause);
  }

  /** An error that starts with the cell's text and column; the predicate ends the sentence. */
  public InputException error(int column, String predicate) {
    return error(Lines.quote(cell(column)) + " in " + label(column) + " " + predicate);
  }

  private Dates.Stamp inTableOrder(
      int column, Dates.@Nullable Stamp dayFirst, Dates.@Nullable Stamp monthFirst) {
    if (dayFirst != null && Objects.equals(dayFirst, monthFirst)) {
      return dayFirst;
    }
    Boolean order = table.notation().isDayFirst(column, cells);
    if (order == null) {
      throw error(
          column,
          "is ambiguous: no date in the file shows whether the day or the month comes first. Write"
              + " dates as YYYY-MM-DD.");
    }
    Dates.Stamp stamp = order ? dayFirst : monthFirst;
    if (stamp == null) {
      throw error(
          column, "has day and month in another order than other rows. Write dates as YYYY-MM-DD.");
    }
    return stamp;
  }

  private String cell(int column) {
    return column < 0 || column >= cells.size() ? "" : cells.get(column);
  }

  private String label(int column) {
    List<String> names = table.names();
    boolean named = column >= 0 && column < names.size() && !names.get(column).isEmpty();
    return "column " + (named ? names.get(column) : String.valueOf(column + 1));
  }
}
