package org.geocumul.readers.internal.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** What a column's name says of the time. Spellings are given without their underscores. */
enum TimeName {
  DATE(
      "date datetime timestamp yyyymmdd yymmmdd ymd isodate obsdate calendardate dateutc utcdate"
          + " datetimeutc timestamputc yyyymmddhhmmss yyyymmddthhmmss"
          + " yyyyddd yyyydoy ddmmyyyy mmddyyyy"),
  MJD("mjd modifiedjulianday modifiedjuliandate modjulianday mjdday mjddays mjdutc jjjjjjjjj"),
  JULIAN_DATE("jd juliandate"),
  DECIMAL_YEAR(
      "decimalyear decimalyears decimalyr decyear decyr dyear dyr yeardec yeardecimal yrdec yearf"
          + " fracyear fractionalyear yearfrac yearfraction decimaldate decdate datedecimal"
          + " yyyyyyyy yyyydddd"),
  /** Decimal, unless a month or a day stands beside it. */
  YEAR("year years yr yyyy yy"),
  MONTH("month mon mo mth monthmm"),
  DAY("day dd dy dom mday dayofmonth"),
  DAY_OF_YEAR(
      "doy dayofyear dayofyr dayyear ddd yday yearday fractionaldoy fractdoy fracdoy"
          + " decimaldoy decdoy fractionaldayofyear decimaldayofyear"),
  GPS_WEEK("gpsweek gpswk gpsw gweek wwww"),
  DAY_OF_WEEK("dow dayofweek gpsdow gpsday gpsdayofweek dayofgpsweek"),
  SECOND_OF_WEEK(
      "sow tow gpssow gpstow secondofweek secondsofweek secofweek timeofweek"
          + " gpssec gpssecond gpsseconds"),
  HOUR("hour hr hh"),
  MINUTE("minute minutes min mi minutemm"),
  SECOND("second seconds sec ss"),
  SECOND_OF_DAY("sod sday secofday secondofday secondsofday"),
  CLOCK("hhmmss hhmm hms timeofday"),
  /** A date, a decimal year or a time of day: only the cells tell. */
  UNSPECIFIC("time epoch t utc gpst timeutc utctime epochutc"),
  NONE("");

  private static final int LONGEST_NAME = 60;
  private static final Pattern DATE_LAYOUT =
      Pattern.compile("(?=.*dd)(?=.*yy)[dmy_]{6,12}(_hh_mm(_ss)?)?");
  private static final Map<String, TimeName> BY_SPELLING = new HashMap<>();
  private static final Set<TimeName> ENOUGH_ALONE =
      Set.of(DATE, MJD, JULIAN_DATE, DECIMAL_YEAR, YEAR, GPS_WEEK, UNSPECIFIC);

  static {
    for (TimeName name : values()) {
      List.of(name.spellings.split(" ", -1)).forEach(word -> BY_SPELLING.put(word, name));
    }
  }

  private final String spellings;

  TimeName(String spellings) {
    this.spellings = spellings;
  }

  static boolean giveAnEpoch(List<TimeName> names) {
    return !Collections.disjoint(names, ENOUGH_ALONE);
  }

  boolean contradicts(TimeName other) {
    Set<TimeName> years = Set.of(YEAR, DECIMAL_YEAR);
    return this != other
        && this != UNSPECIFIC
        && other != UNSPECIFIC
        && !(years.contains(this) && years.contains(other));
  }

  /** One for each column. Short names, such as mm, get their meaning from their neighbours. */
  static List<TimeName> of(List<String> columns) {
    List<String> words = columns.stream().map(name -> name.replace("_", "")).toList();
    List<TimeName> names = new ArrayList<>();
    columns.forEach(column -> names.add(spelled(column)));
    for (int column = 0; column < names.size(); column++) {
      if (names.get(column) == NONE) {
        names.set(column, byNeighbours(words, names, column));
      }
    }
    for (int column = 1; column < names.size(); column++) {
      if (names.get(column - 1) == GPS_WEEK) {
        names.set(column, afterWeek(words.get(column), names.get(column), names));
      }
    }
    return names;
  }

  /** A name may be followed by its own explanation, as in "Time (decimal year)". */
  private static TimeName spelled(String column) {
    TimeName name = listed(column);
    for (int cut = column.indexOf('_');
        name == NONE && cut > 0 && column.length() < LONGEST_NAME;
        cut = column.indexOf('_', cut + 1)) {
      TimeName first = listed(column.substring(0, cut));
      String rest = column.substring(cut + 1);
      TimeName second = DATE_LAYOUT.matcher(rest).matches() ? DATE : listed(rest);
      boolean explains =
          first == second
              || ((first == UNSPECIFIC || first == DATE)
                  && (ENOUGH_ALONE.contains(second) || second == CLOCK));
      name = !explains || second == UNSPECIFIC ? NONE : second;
    }
    return name;
  }

  private static TimeName listed(String column) {
    return BY_SPELLING.getOrDefault(column.replace("_", ""), NONE);
  }

  private static TimeName byNeighbours(List<String> words, List<TimeName> names, int column) {
    TimeName before = column > 0 ? names.get(column - 1) : NONE;
    TimeName after = column + 1 < names.size() ? names.get(column + 1) : NONE;
    String next = column + 1 < words.size() ? words.get(column + 1) : "";
    return switch (words.get(column)) {
      case "mm", "mn", "m" -> minuteOrMonth(before, after, names);
      case "y" -> next.equals("m") || next.equals("mm") || after == MONTH ? YEAR : NONE;
      case "d" -> before == MONTH && !names.contains(DAY) ? DAY : NONE;
      case "h" -> before == DAY && next.matches("mm?|min") ? HOUR : NONE;
      case "s" -> before == MINUTE ? SECOND : NONE;
      case "jday", "julianday" -> names.contains(YEAR) ? DAY_OF_YEAR : JULIAN_DATE;
      case "week", "wk" -> isGpsWeek(next, after, names) ? GPS_WEEK : NONE;
      default -> NONE;
    };
  }

  private static TimeName minuteOrMonth(TimeName before, TimeName after, List<TimeName> names) {
    if (before == HOUR) {
      return MINUTE;
    }
    boolean inDate = before == YEAR || before == DAY || after == DAY || after == YEAR;
    return inDate && !names.contains(MONTH) && !names.contains(DAY_OF_YEAR) ? MONTH : NONE;
  }

  /** A week that stands alone may count from anywhere. */
  private static boolean isGpsWeek(String next, TimeName after, List<TimeName> names) {
    return names.contains(DAY_OF_WEEK)
        || names.contains(SECOND_OF_WEEK)
        || afterWeek(next, after, names) != after;
  }

  private static TimeName afterWeek(String word, TimeName name, List<TimeName> names) {
    if (word.equals("d") || (word.equals("day") && !names.contains(MONTH))) {
      return DAY_OF_WEEK;
    }
    return name == SECOND ? SECOND_OF_WEEK : name;
  }
}
