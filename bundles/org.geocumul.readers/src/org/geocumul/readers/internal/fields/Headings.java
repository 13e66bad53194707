package org.geocumul.readers.internal.fields;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.geocumul.api.InputException;
import org.geocumul.api.input.TextInput;
import org.geocumul.input.text.InputTable;
import org.geocumul.input.text.Lines;

/** The lines above a fixed format's rows, where some of them would pass for rows of a table. */
public final class Headings {
  /** What stands between a label and its value, or between two values. */
  public static final String GAP = "[\\s\\h:,;|\"]+";

  /** What may stand before a line's first word. */
  static final String MARGIN = "[\\s\\h,;|\"]*";

  /** It takes in what sticks to it, so that a damaged number does not pass for its start. */
  public static final String NUMBER = "[-+]?\\d+(?:[.,]\\d+)?[^\\s\\h,;|\"]*";

  public static final String DOMES = "\\d{5}[A-Za-z]\\d{3}";

  private Headings() {}

  /** For a line's first words, in any letter case; a blank stands for any gap. */
  public static Pattern line(String words) {
    return Pattern.compile(MARGIN + words.replace(" ", GAP), Pattern.CASE_INSENSITIVE);
  }

  /** What follows a label at the start of a line. */
  public static Optional<String> value(List<String> heading, String label, String value) {
    return Fields.find(heading, "^" + line(label + " (" + value + ")").pattern());
  }

  public static String require(
      TextInput input, List<String> heading, String label, String value, String what) {
    return Fields.require(input, heading, "^" + line(label + " (" + value + ")").pattern(), what);
  }

  /** Reads the lines up to the first that starts so, and that one. */
  public static List<String> through(
      TextInput input, Pattern last, Predicate<List<String>> isRow, String what) {
    int index = Recognition.indexOf(input.firstLines(), last);
    if (index < 0) {
      throw Fields.headingLacks(input, what);
    }
    List<String> heading = input.firstLines().subList(0, index + 1);
    for (String line : heading) {
      input.nextLine();
      if (Lines.haveRow(List.of(line), isRow)) {
        throw input.error("This row stands above " + what + ". Move it down, or remove it.");
      }
    }
    return heading;
  }

  /** The rows under a heading, in any number of cells. Only comments may stand before the first. */
  public static InputTable rows(TextInput input, Predicate<List<String>> isRow, String expected) {
    int start = input.lineNumber();
    InputTable table =
        InputTable.withoutHeader(new Unpunctuated(input), List.of(), isRow, expected);
    for (int index = 0; index < table.preamble().size(); index++) {
      String line = table.preamble().get(index);
      if (Recognition.hasContent(line) && line.matches("[^*]*\\d.*")) {
        throw new InputException(input.path(), start + index + 1, Fields.rowLacks(expected));
      }
    }
    return table.ragged().withComments("*");
  }
}
