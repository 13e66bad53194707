package org.geocumul.readers.internal.tables;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.geocumul.api.InputException;
import org.geocumul.api.Mjd;
import org.geocumul.input.text.Cautions;
import org.geocumul.input.text.Dates;
import org.geocumul.input.text.InputRow;
import org.geocumul.input.text.InputTable;
import org.geocumul.input.text.Numerals;
import org.geocumul.input.text.Wording;
import org.geocumul.readers.internal.fields.Fields;

/** A table's columns of time. The first way to the epoch gives it, and the others check it. */
public final class TimeColumns {
  private static final List<String> PLAIN_NAMES = List.of("mjd", "date", "year");
  private static final double JD_OF_MJD_0 = 2_400_000.5;

  /** Programs differ by more than a day in what they mean by a decimal year. */
  private static final double DECIMAL_YEAR_DAYS = 2;

  /** The ways to the epoch, in the order in which they count. */
  private enum Rank {
    MJD,
    DATE,
    YEAR,
    OTHER_DAY,
    SPLIT_DATE,
    DECIMAL_YEAR,
    PERIOD
  }

  private interface Epoch {
    /** The second argument is the time of day that a bare date stands for. */
    double in(InputRow row, double bareFraction);
  }

  private record Source(Rank rank, int column, Epoch mjd) {
    boolean isDecimalYear() {
      return rank == Rank.YEAR || rank == Rank.DECIMAL_YEAR;
    }
  }

  private final InputTable table;
  private final Cautions cautions;
  private final List<TimeName> names;
  private final TimeOfDay timeOfDay;
  private final List<Source> sources = new ArrayList<>();
  private final List<Source> checks;

  TimeColumns(InputTable table, Cautions cautions) {
    this.table = table;
    this.cautions = cautions;
    // Each of these names may be there only once.
    List.of("mjd", "date", "year", "time").forEach(table::column);
    names = new ArrayList<>(TimeName.of(table.names()));
    for (int column = 0; column < names.size(); column++) {
      if (names.get(column) == TimeName.UNSPECIFIC) {
        names.set(column, byCells(column));
      } else if (names.contains(TimeName.YEAR)) {
        names.set(column, besideYear(column));
      }
    }
    timeOfDay = new TimeOfDay(table.names(), names);
    findSources();
    checks = new ArrayList<>(sources.subList(1, sources.size()));
  }

  public static boolean areAmong(List<String> names) {
    return TimeName.giveAnEpoch(TimeName.of(names));
  }

  /** Whether the time is under one of the names that the manual leads with. */
  static boolean arePlainlyAmong(List<String> names) {
    return PLAIN_NAMES.stream().anyMatch(names::contains);
  }

  /** The second argument is the time of day that a bare date stands for. */
  double mjd(InputRow row, double bareFraction) {
    Source source = sources.get(0);
    boolean hasBoth = sources.size() > 1 && sources.get(1).rank() == Rank.DATE;
    if (hasBoth && !Double.isFinite(row.number(source.column()))) {
      source = sources.get(1);
    }
    double mjd = Fields.epoch(row, source.column(), source.mjd().in(row, bareFraction));
    if (!checks.isEmpty()) {
      Source first = source;
      checks.removeIf(other -> !other.equals(first) && !confirms(other, first, row, mjd));
    }
    return mjd;
  }

  boolean isEmpty(InputRow row) {
    return sources.stream().allMatch(source -> row.text(source.column()).isEmpty());
  }

  /** Whether the rows' time is no more than a year's number. */
  boolean givesWholeYears() {
    int column = sources.get(0).column();
    return names.get(column) == TimeName.YEAR && !hasFractions(column);
  }

  /** Whether the time is a month or a week, which does not tell the day. */
  boolean givesPeriods() {
    return sources.get(0).rank() == Rank.PERIOD;
  }

  void warnIfCoarse() {
    if (givesPeriods()) {
      cautions.warn(
          "coarse-time",
          "No column gives the day, so each row is put at the middle of its month or week.");
    } else if (givesWholeYears()) {
      cautions.warn(
          "coarse-time",
          "The years are whole, so each row is put at the start of 1 January. Give a decimal year,"
              + " or name other columns month and day, or doy.");
    }
  }

  private void findSources() {
    SplitDates split = new SplitDates(table, names);
    for (int column = 0; column < names.size(); column++) {
      addWhole(column, split.dividesYear());
    }
    boolean hasDay = sources.stream().anyMatch(source -> source.rank() != Rank.DECIMAL_YEAR);
    split.ways(hasDay ? Cautions.NONE : cautions).forEach(way -> add(Rank.SPLIT_DATE, way));
    if (sources.isEmpty()) {
      split.periods().forEach(way -> add(Rank.PERIOD, way));
    }
    addWholeYears(split.dividesYear());
    sources.sort(Comparator.comparing(Source::rank));
    if (sources.get(0).rank() == Rank.SPLIT_DATE) {
      split.refuseRepeatedParts();
    }
    int first = sources.get(0).column();
    if (names.get(first) == TimeName.DATE) {
      LookalikeDates.refuseDayFirst(table, first);
    } else if (sources.size() == 1 && sources.get(0).isDecimalYear()) {
      LookalikeDates.warnOfYearAndDay(table, first, cautions);
    }
  }

  private void addWhole(int column, boolean yearIsPart) {
    boolean plain = PLAIN_NAMES.contains(table.names().get(column));
    switch (names.get(column)) {
      case MJD -> add(plain ? Rank.MJD : Rank.OTHER_DAY, column, (row, bare) -> mjdIn(row, column));
      case JULIAN_DATE ->
          add(Rank.OTHER_DAY, column, (row, bare) -> row.finiteNumber(column) - JD_OF_MJD_0);
      case DATE ->
          add(
              plain ? Rank.DATE : Rank.OTHER_DAY,
              new SplitDates.Way(column, row -> row.date(column)));
      case DECIMAL_YEAR -> addDecimalYear(Rank.DECIMAL_YEAR, column);
      case YEAR -> {
        if (hasFractions(column)) {
          addDecimalYear(plain && !yearIsPart ? Rank.YEAR : Rank.DECIMAL_YEAR, column);
        }
      }
      default -> {}
    }
  }

  private void addWholeYears(boolean yearIsPart) {
    int year = names.indexOf(TimeName.YEAR);
    if (!sources.isEmpty()) {
      return;
    }
    if (year < 0) {
      throw table.unrecognised(
          "No column is known to hold the time. Name it date, mjd, jd or year (decimal), or name"
              + " its parts year, month and day.");
    }
    if (yearIsPart) {
      throw table.headerError(
          "The date is not whole: there is a year and a day, but no month. Name the month's column"
              + " month, or the day's doy if it counts through the year.");
    }
    addDecimalYear(Rank.YEAR, year);
  }

  private void addDecimalYear(Rank rank, int column) {
    add(rank, column, (row, bare) -> Fields.decimalYear(row, column));
  }

  private void add(Rank rank, SplitDates.Way way) {
    add(
        rank,
        way.column(),
        (row, bare) -> {
          double time = timeOfDay.dayFraction(row);
          return way.stamp().apply(row).mjd(Double.isNaN(time) ? bare : time);
        });
  }

  private void add(Rank rank, int column, Epoch epoch) {
    sources.add(new Source(rank, column, epoch));
  }

  private double mjdIn(InputRow row, int column) {
    double mjd = row.finiteNumber(column);
    boolean isDayOnly = mjd % 1 == 0 && timeOfDay.isCounted() && !names.contains(TimeName.DATE);
    double time = isDayOnly ? timeOfDay.dayFraction(row) : Double.NaN;
    return Double.isNaN(time) ? mjd : mjd + time;
  }

  /** False once the other column has been warned of, so that it is warned of only once. */
  private boolean confirms(Source other, Source first, InputRow row, double mjd) {
    if (Numerals.isAbsent(row.text(other.column()))) {
      return true;
    }
    if (other.rank() == Rank.DATE) {
      Fields.requireSameTime(
          row, first.column(), mjd - row.date(other.column()).mjd(Fields.NOON), 1);
      return true;
    }
    LocalDate found;
    try {
      double otherMjd = Fields.epoch(row, other.column(), other.mjd().in(row, Fields.NOON));
      double days = first.isDecimalYear() || other.isDecimalYear() ? DECIMAL_YEAR_DAYS : 1;
      if (Math.abs(otherMjd - mjd) <= days) {
        return true;
      }
      found = Mjd.toDate(otherMjd);
    } catch (InputException noDate) {
      found = null;
    }
    String used = table.names().get(first.column());
    String checked = table.names().get(other.column());
    String message =
        "The columns of time disagree, first on line %d: %s gives %s and is used, but %s gives %s."
            + " Check which is right.";
    cautions.warn(
        "time-columns-disagree",
        used + " " + checked + " " + (found == null),
        Wording.format(
            message,
            row.line(),
            used,
            Mjd.toDate(mjd),
            checked,
            found == null ? "no date" : found));
    return false;
  }

  /** A "date" may be the day of the month, and a "Julian date" the day of the year. */
  private TimeName besideYear(int column) {
    TimeName name = names.get(column);
    double first = table.peek().map(row -> Numerals.parse(row.text(column))).orElse(Double.NaN);
    boolean lacksDay = names.contains(TimeName.MONTH) && !names.contains(TimeName.DAY);
    if (name == TimeName.DATE && lacksDay && first <= 31) {
      return TimeName.DAY;
    }
    return name == TimeName.JULIAN_DATE && first < 367 ? TimeName.DAY_OF_YEAR : name;
  }

  private TimeName byCells(int column) {
    String cell =
        table.preview().stream()
            .map(row -> row.text(column))
            .filter(text -> !Numerals.isAbsent(text))
            .findFirst()
            .orElse("");
    double number = Numerals.parse(cell);
    if (Dates.isDate(cell)) {
      return TimeName.DATE;
    }
    if (number >= 1950 && number < 2200 && hasFractions(column)) {
      return TimeName.DECIMAL_YEAR;
    }
    // Other numbers could be MJDs, or a spreadsheet's days, or seconds.
    boolean mustBeClock =
        table.names().get(column).equals("time")
            && (names.contains(TimeName.DATE) || names.contains(TimeName.DAY));
    return mustBeClock || TimeOfDay.isClock(cell) ? TimeName.CLOCK : TimeName.NONE;
  }

  private boolean hasFractions(int column) {
    return table.preview().stream().anyMatch(row -> Numerals.parse(row.text(column)) % 1 > 0);
  }
}
