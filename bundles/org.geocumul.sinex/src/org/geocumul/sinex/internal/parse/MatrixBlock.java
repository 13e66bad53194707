package org.geocumul.sinex.internal.parse;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.geocumul.api.input.TextInput;
import org.geocumul.api.matrix.MatrixElements;
import org.geocumul.input.text.Wording;

/** A symmetric matrix, by the parameters' indices. Either triangle fills it; the rest is zero. */
public final class MatrixBlock {
  /** The highest index that a matrix may use: 4,000 stations, and 580 MB. */
  public static final int MAX_ORDER = 12_000;

  /** What the elements are. */
  public enum Form {
    COVA,
    CORR,
    INFO
  }

  private static final Pattern BLANKS = Pattern.compile("\\s+");
  private static final int FIRST_FIELD = 13;
  private static final int FIELD_STEP = 22;
  private static final double[] NO_ROW = {};

  private final Form form;
  private final int line;
  private double[][] rows = {};
  private int order;
  private int lineOfLastRow;

  MatrixBlock(Form form, int line) {
    this.form = form;
    this.line = line;
  }

  public boolean isInformation() {
    return form == Form.INFO;
  }

  /** Where the block opens. */
  public int line() {
    return line;
  }

  /** The highest index with an element that is not zero. */
  public int order() {
    return order;
  }

  /** Where {@link #order} first appears. */
  public int lineOfLastRow() {
    return lineOfLastRow;
  }

  /** A covariance, or an element of a normal matrix. Indices count from 1. */
  public double get(int first, int second) {
    double value = stored(Math.max(first, second), Math.min(first, second));
    if (form != Form.CORR) {
      return value;
    }
    // The diagonal of a correlation matrix holds standard deviations.
    return first == second
        ? value * Math.abs(value)
        : value * stored(first, first) * stored(second, second);
  }

  public double diagonal(Estimate parameter) {
    return get(parameter.index(), parameter.index());
  }

  /** The part for some parameters, by their places in the list. */
  public MatrixElements among(List<Estimate> parameters) {
    int[] index = parameters.stream().mapToInt(Estimate::index).toArray();
    return (i, j) -> get(index[i], index[j]);
  }

  private double stored(int row, int column) {
    return row > order || column > rows[row - 1].length ? 0 : rows[row - 1][column - 1];
  }

  void read(String text, TextInput input) {
    int end = text.length();
    while (text.charAt(end - 1) == ' ') {
      end--;
    }
    if (!keepsColumns(text, end)) {
      readWords(text, input);
      return;
    }
    int row = FortranNumbers.whole(text, 1, 6);
    int column = FortranNumbers.whole(text, 7, 12);
    for (int from = FIRST_FIELD; from < end; from += FIELD_STEP) {
      double value = FortranNumbers.field(text, from);
      if (Double.isNaN(value)) {
        throw DataLine.notANumber(input, text.substring(from, from + FIELD_STEP - 1));
      }
      set(row, column++, value, input);
    }
  }

  private static boolean keepsColumns(String text, int end) {
    return (end == 34 || end == 56 || end == 78)
        && text.charAt(0) == ' '
        && text.charAt(6) == ' '
        && text.charAt(12) == ' '
        && text.charAt(5) != ' '
        && text.charAt(11) != ' '
        && (end < 56 || text.charAt(34) == ' ')
        && (end < 78 || text.charAt(56) == ' ');
  }

  private void readWords(String text, TextInput input) {
    String[] words = BLANKS.split(text.strip(), -1);
    if (words.length < 3 || words.length > 5) {
      throw input.error(
          "a matrix line holds a row, a column and one to three values. Correct the line, or get"
              + " the file again.");
    }
    int row = FortranNumbers.whole(words[0], 0, words[0].length());
    int column = FortranNumbers.whole(words[1], 0, words[1].length());
    for (int word = 2; word < words.length; word++) {
      set(row, column++, new DataLine(text, input).number(words[word]), input);
    }
  }

  private void set(int first, int second, double value, TextInput input) {
    int row = Math.max(first, second);
    int column = Math.min(first, second);
    if (column < 1) {
      throw input.error(
          "a matrix line starts with a row and a column, counted from 1. Correct the line.");
    }
    // Some writers pad a line with zeros beyond the diagonal or the last column.
    if (value == 0) {
      return;
    }
    if (row > order) {
      grow(row, input);
    }
    if (rows[row - 1].length == 0) {
      rows[row - 1] = new double[row];
    }
    double earlier = rows[row - 1][column - 1];
    if (earlier != 0 && earlier != value) {
      String message =
          "element %s, %s was given before, with another value. Correct the line, or get the file"
              + " again.";
      throw input.error(Wording.format(message, first, second));
    }
    rows[row - 1][column - 1] = value;
  }

  private void grow(int row, TextInput input) {
    if (row > MAX_ORDER) {
      String message =
          "row %s is beyond the limit of %s parameters in a matrix. Split the solution, or remove"
              + " its matrix.";
      throw input.error(Wording.format(message, row, MAX_ORDER));
    }
    // The triangle, its selected copy and that copy on local axes are alive together.
    long neededBytes = 3L * Double.BYTES * row * row / 2;
    if (neededBytes > Runtime.getRuntime().maxMemory()) {
      String message =
          "a matrix of %s parameters or more needs over %s MB. Give Java a larger heap (-Xmx).";
      throw input.error(Wording.format(message, row, neededBytes >> 20));
    }
    if (row > rows.length) {
      int length = rows.length;
      rows = Arrays.copyOf(rows, 2 * row);
      Arrays.fill(rows, length, rows.length, NO_ROW);
    }
    order = row;
    lineOfLastRow = input.lineNumber();
  }
}
