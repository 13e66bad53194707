package org.geocumul.readers.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.geocumul.api.InputException;
import org.geocumul.api.input.TextInput;
import org.geocumul.input.text.Cautions;
import org.geocumul.input.text.Dates;
import org.geocumul.input.text.InputTable;
import org.geocumul.input.text.Lines;
import org.geocumul.input.text.Numerals;
import org.geocumul.input.text.ReadingContext;
import org.geocumul.input.text.UnrecognisedException;
import org.geocumul.input.text.Wording;

/** Opens a series' table under the names of its header or of --columns, and tells of conflicts. */
final class ColumnNaming {
  private static final String EXPECTED = "date, mjd or year, and values such as east_mm or up_m";
  private static final Pattern PLAIN_VALUE = Pattern.compile("(east|north|up)_mm?|[xyz]_m");

  /** A title may use a header's words by chance, so the surest kind of header is sought first. */
  private static final List<Predicate<List<String>>> HEADERS =
      List.of(ColumnNaming::isPlain, ColumnNaming::isUnderstood, ColumnNaming::isHeader);

  private ColumnNaming() {}

  static InputTable open(TextInput input, Cautions cautions) {
    ReadingContext context = ReadingContext.of(input);
    List<String> given = spelled(context.columns());
    List<String> header = header(input.firstLines(), given);
    if (given.isEmpty()) {
      requireMeantAsSeries(input, header);
      return InputTable.withHeader(input, header::equals, EXPECTED);
    }
    boolean fits = header.size() == given.size();
    String conflict = fits ? conflict(header, given) : "";
    if (isUnderstood(header) && !fits) {
      String message =
          "Its header is used, and not --columns, which names %d columns where it has %d.";
      cautions.warn(
          "header-overrules-columns", Wording.format(message, given.size(), header.size()));
      return InputTable.withHeader(input, header::equals, EXPECTED);
    }
    if (isUnderstood(header) && !header.equals(given) && context.someTableNeedsColumns()) {
      if (!conflict.isEmpty()) {
        cautions.warn(
            "header-overrules-columns",
            "Its header is used, as --columns is for the inputs that have none. " + conflict);
      }
      return InputTable.withHeader(input, header::equals, EXPECTED);
    }
    requireSeries(given);
    context.useColumns();
    if (!conflict.isEmpty()) {
      cautions.warn(
          "columns-overrule-header",
          "--columns is used in place of its header, which says otherwise. " + conflict);
    }
    return isUnderstood(header)
        ? InputTable.withHeader(input, header::equals, EXPECTED).renamed(given)
        : InputTable.withoutHeader(
            input,
            given,
            cells -> isRow(cells, given),
            "the " + given.size() + " values that --columns names");
  }

  static boolean needsColumns(List<String> lines, List<String> columns) {
    List<String> given = spelled(columns);
    return !isUnderstood(header(lines, given))
        && Lines.haveRow(lines, cells -> isRow(cells, given));
  }

  /** Whether the time and a value have the names that the manual leads with. */
  static boolean isPlain(List<String> names) {
    return TimeColumns.arePlainlyAmong(names)
        && names.stream().anyMatch(PLAIN_VALUE.asMatchPredicate());
  }

  /** Whether the names are all that it takes to read the table. */
  static boolean isUnderstood(List<String> names) {
    return TimeColumns.areAmong(names) && new ColumnChoice(names).obstacle().isEmpty();
  }

  /** Loose enough that a header without units gets a message of its own. */
  static boolean isHeader(List<String> names) {
    return TimeColumns.areAmong(names) && ColumnChoice.hasValues(names);
  }

  /** Empty if there is none, or if it does not fit rows that --columns does fit. */
  private static List<String> header(List<String> lines, List<String> given) {
    List<String> header =
        HEADERS.stream()
            .flatMap(test -> Lines.header(lines, test).stream())
            .findFirst()
            .orElse(List.of());
    boolean differs =
        header.size() < given.size() || (header.size() > given.size() && !isPlain(header));
    return differs && !header.isEmpty() && Lines.haveRow(lines, cells -> isRow(cells, given))
        ? List.of()
        : header;
  }

  private static List<String> spelled(List<String> columns) {
    return columns.stream().map(Lines::columnName).toList();
  }

  /** A table of something else may share a few short names with a series. */
  private static void requireMeantAsSeries(TextInput input, List<String> header) {
    if (header.isEmpty()) {
      throw new UnrecognisedException(
          input.path(),
          "The file has rows of numbers, but no header with "
              + EXPECTED
              + ". Add one, or name the columns as in --columns date,up_mm,sigma_up_mm.");
    }
    ColumnChoice choice = new ColumnChoice(header);
    if (!choice.hasAnyValue()
        && !(TimeColumns.arePlainlyAmong(header) && ColumnChoice.hasPlainValues(header))) {
      throw new UnrecognisedException(input.path(), choice.obstacle().orElseThrow());
    }
  }

  /** The fault is the option's, and not that of whichever file comes first. */
  private static void requireSeries(List<String> given) {
    String option = "--columns " + String.join(",", given) + ": ";
    if (!TimeColumns.areAmong(given)) {
      throw new InputException(
          option
              + "No column holds the time. Name it date, mjd, jd or year (decimal), or name its"
              + " parts year, month and day.");
    }
    Optional<String> obstacle = new ColumnChoice(given).obstacle();
    if (obstacle.isPresent()) {
      throw new InputException(option + obstacle.get());
    }
  }

  /** The columns that both have a meaning for, but not the same; empty if there are none. */
  private static String conflict(List<String> header, List<String> given) {
    List<TimeName> headerTimes = TimeName.of(header);
    List<TimeName> givenTimes = TimeName.of(given);
    List<String> conflicts = new ArrayList<>();
    for (int column = 0; column < header.size(); column++) {
      Optional<QuantityName> first = QuantityName.of(header.get(column));
      Optional<QuantityName> second = QuantityName.of(given.get(column));
      boolean firstIsTime = headerTimes.get(column) != TimeName.NONE;
      boolean secondIsTime = givenTimes.get(column) != TimeName.NONE;
      boolean differ;
      if (firstIsTime && secondIsTime) {
        differ = headerTimes.get(column).contradicts(givenTimes.get(column));
      } else if (firstIsTime || secondIsTime) {
        differ = (firstIsTime ? second : first).isPresent();
      } else {
        differ = first.isPresent() && second.isPresent() && first.get().contradicts(second.get());
      }
      if (differ) {
        conflicts.add(header.get(column) + " is named " + given.get(column));
      }
    }
    return conflicts.isEmpty() ? "" : "In --columns, " + String.join(", ", conflicts) + ".";
  }

  /** Whether the cells under the names of times and values are such, unlike a title's words. */
  private static boolean isRow(List<String> cells, List<String> given) {
    if (cells.size() != given.size()) {
      return false;
    }
    ColumnChoice choice = new ColumnChoice(given);
    List<TimeName> times = TimeName.of(given);
    for (int column = 0; column < cells.size(); column++) {
      String cell = cells.get(column);
      boolean isTime = TimeName.giveAnEpoch(List.of(times.get(column)));
      boolean isValue = Numerals.isNumber(cell) || Numerals.isAbsent(cell) || Dates.isDate(cell);
      if ((isTime || choice.uses(column)) && !isValue && !TimeOfDay.isClock(cell)) {
        return false;
      }
    }
    return true;
  }
}
