package org.geocumul.input.text;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geocumul.api.InputException;
import org.geocumul.api.input.TextInput;
import org.jspecify.annotations.Nullable;

/**
 * Rows of cells, as people save them. The header or first row decides the separator. Titles above
 * it, comments, empty rows and repeated headers are passed over. Rows stream, and can be gone
 * through once.
 */
public final class InputTable implements Iterable<InputRow> {
  private static final Pattern OPENING_WORD =
      Pattern.compile("[\\s\"]*+(\\d?\\p{L}[\\p{L}\\d_]*+)[\\s,;|:=\"]");

  private final TextInput input;
  private final List<String> preamble;
  private final int headerLine;
  private final RowSource rows;
  private final Notation notation;
  private List<String> names;

  private InputTable(
      TextInput input, List<String> preamble, List<String> names, int line, Separator separator) {
    this.input = input;
    this.preamble = List.copyOf(preamble);
    this.names = List.copyOf(names);
    headerLine = line;
    rows = new RowSource(input, separator, this.names);
    notation = new Notation(rows);
  }

  /** A table whose header has these names, among others. */
  public static InputTable withColumns(TextInput input, String... required) {
    return withHeader(
        input, names -> names.containsAll(List.of(required)), String.join(", ", required));
  }

  /**
   * A table under the first line whose names, as {@link Lines#columnName} spells them, pass.
   *
   * @param expected the columns, in words, for the error if there is no such line
   */
  public static InputTable withHeader(
      TextInput input, Predicate<List<String>> isHeader, String expected) {
    String advice = "No header was found. Add a line that names the columns: " + expected + ".";
    TableHeader header =
        TableHeader.among(input.firstLines(), isHeader)
            .orElseThrow(() -> new InputException(input.path(), 0, advice));
    List<String> preamble = input.firstLines().subList(0, header.index());
    for (int line = 0; line <= header.index(); line++) {
      input.nextLine();
    }
    if (header.hasUnitsRow()) {
      input.nextLine();
    } else if (input.firstLines().stream()
        .skip(header.index() + 1L)
        .limit(1)
        .anyMatch(TableHeader::isUnits)) {
      throw new InputException(
          input.path(),
          header.index() + 2,
          "This row of units does not match the columns. Remove it, and put the units in the names,"
              + " as in east_mm.");
    }
    int stray = header.dataAbove(input.firstLines());
    if (stray >= 0) {
      throw new InputException(
          input.path(),
          stray + 1,
          "This row of data stands above the header, on line "
              + (header.index() + 1)
              + ". Move the header up, or start this line with # if it is a title.");
    }
    return new InputTable(input, preamble, header.names(), header.index() + 1, header.separator());
  }

  /**
   * A table that starts at the first line whose cells pass, and whose rows all have as many.
   *
   * @param names the columns' names for messages and {@link #column}; may be empty
   * @param expected a row, in words, for the error if there is no such line
   */
  public static InputTable withoutHeader(
      TextInput input, List<String> names, Predicate<List<String>> isRow, String expected) {
    List<String> preamble = new ArrayList<>();
    Map<Integer, String> likeRows = new LinkedHashMap<>();
    for (String line = input.nextLine(); isNearTop(input, line); line = input.nextLine()) {
      String text = Objects.requireNonNull(line);
      if (!Lines.isComment(text) && !Lines.isEmpty(text)) {
        Separator separator = Lines.separator(text, isRow);
        if (separator != null) {
          likeRows.values().removeIf(above -> isTitle(above, text, separator));
          refuseRows(input, likeRows, expected);
          List<String> spelled = names.stream().map(Lines::columnName).toList();
          InputTable table = new InputTable(input, preamble, spelled, 0, separator);
          table.rows.startWith(text);
          return table;
        }
        if (Lines.looksLikeData(text)) {
          likeRows.put(input.lineNumber(), text);
          if (!opensWithWord(text)) {
            refuseRows(input, likeRows, expected);
          }
        }
      }
      preamble.add(text);
    }
    refuseRows(input, likeRows, expected);
    throw new InputException(
        input.path(), 0, "No row has " + expected + ". Check that the file is complete.");
  }

  /** Gives the columns other names than the header's, as many as it has. */
  public InputTable renamed(List<String> others) {
    names = others.stream().map(Lines::columnName).toList();
    return this;
  }

  /** The coming rows, up to 100,000, for what no single row shows. They are still to come. */
  public List<InputRow> preview() {
    return rows.preview().stream().map(cells -> new InputRow(this, cells)).toList();
  }

  /** The next row, if there is one. It is still to come. */
  public Optional<InputRow> peek() {
    return rows.peek().map(cells -> new InputRow(this, cells));
  }

  /** Lets rows have any number of cells, for formats that end in free text. */
  public InputTable ragged() {
    rows.allowAnyWidth();
    return this;
  }

  /** Ends the table at the line that starts so. Without that line, the file is cut short. */
  public InputTable endingAt(String footer) {
    rows.endAt(footer);
    return this;
  }

  /** Takes lines that start so as comments too. */
  public InputTable withComments(String start) {
    rows.skip(start);
    return this;
  }

  /** Shows each comment below the preamble to a reader, while the input stands on its line. */
  public InputTable onComment(Consumer<String> reader) {
    rows.showCommentsTo(reader);
    return this;
  }

  /** The number of columns. Without names, it is known once a row was read. */
  public int width() {
    return rows.width();
  }

  /** The lines above the header or first row, comments included. */
  public List<String> preamble() {
    return preamble;
  }

  public List<String> names() {
    return names;
  }

  /** The place of the column with one of these names, or -1. Two such columns are an error. */
  public int column(String... spellings) {
    List<String> wanted = List.of(spellings);
    int found = -1;
    for (int column = 0; column < names.size(); column++) {
      if (wanted.contains(names.get(column))) {
        if (found >= 0) {
          String message = "Columns %d and %d both give %s. Remove or rename one.";
          throw headerError(Wording.format(message, found + 1, column + 1, spellings[0]));
        }
        found = column;
      }
    }
    return found;
  }

  public InputException headerError(String cause) {
    return new InputException(input.path(), headerLine, cause);
  }

  /** As {@link #headerError}, for a table that may be of something else than positions. */
  public InputException unrecognised(String cause) {
    return new UnrecognisedException(input.path(), headerLine, cause);
  }

  @Override
  public Iterator<InputRow> iterator() {
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return rows.peek().isPresent();
      }

      @Override
      public InputRow next() {
        return new InputRow(InputTable.this, rows.next());
      }
    };
  }

  TextInput input() {
    return input;
  }

  Notation notation() {
    return notation;
  }

  /** A title may be mostly numbers, as is "Station AB01, 34.1, -117.1, 762.0". */
  private static boolean isTitle(String line, String firstRow, Separator separator) {
    return !opensWithWord(firstRow) && width(line, separator) != width(firstRow, separator);
  }

  private static int width(String line, Separator separator) {
    List<String> cells = separator.split(line);
    return cells == null ? 0 : Lines.withoutEmptyEnd(cells).size();
  }

  private static boolean opensWithWord(String line) {
    Matcher word = OPENING_WORD.matcher(line);
    return word.lookingAt() && !Lines.isValue(word.group(1)) && !Numerals.isAbsent(word.group(1));
  }

  private static void refuseRows(TextInput input, Map<Integer, String> byLine, String expected) {
    if (!byLine.isEmpty()) {
      throw new InputException(
          input.path(),
          byLine.keySet().iterator().next(),
          "This row does not have "
              + expected
              + ". Mend or remove it, or start it with # if it is a title.");
    }
  }

  private static boolean isNearTop(TextInput input, @Nullable String line) {
    return line != null && input.lineNumber() <= 1000;
  }
}
