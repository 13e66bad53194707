package org.geocumul.sinex.internal.parse;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geocumul.api.input.TextInput;
import org.geocumul.input.text.Cautions;
import org.geocumul.input.text.Wording;

/** Walks through a file's blocks. */
public final class SinexParser {
  private static final Pattern BOUNDARY =
      Pattern.compile("[+-]([A-Z]+/[A-Z0-9_/]+)(\\s.*)?", Pattern.DOTALL);

  /** Between blocks: neither empty, nor a comment, nor the end-of-file mark of DOS. */
  private static final Pattern STRAY = Pattern.compile("\\s*+[^*#\\p{Cntrl}]");

  private static final String COMMENT = "FILE/COMMENT";

  private static final char NO_BREAK_SPACE = 0xa0;

  /** Outside matrices. Three full blocks of parameters are 300,000 lines. */
  private static final int MAX_KEPT_LINES = 500_000;

  private final TextInput input;
  private final Predicate<SinexFile> needsMatrices;
  private final Cautions cautions;
  private final SinexFile file;
  private int keptLines;
  private int strayLines;
  private int firstStrayLine;

  private SinexParser(TextInput input, Predicate<SinexFile> needsMatrices, Cautions cautions) {
    this.input = input;
    this.needsMatrices = needsMatrices;
    this.cautions = cautions;
    file = new SinexFile(input.path());
  }

  /** {@code needsMatrices} is asked at each matrix, with what was read before it. */
  public static SinexFile parse(
      TextInput input, Predicate<SinexFile> needsMatrices, Cautions cautions) {
    SinexParser parser = new SinexParser(input, needsMatrices, cautions);
    parser.readBlocks();
    parser.checkMatrices();
    return parser.file;
  }

  private void readBlocks() {
    boolean ended = false;
    for (String line = input.nextLine(); line != null; line = input.nextLine()) {
      String text = line.stripTrailing().toUpperCase(Locale.ROOT);
      Matcher boundary = BOUNDARY.matcher(text);
      if (text.startsWith("%=SNX") && file.blocks().isEmpty()) {
        file.setHeader(SinexHeader.parse(new DataLine(line, input)));
      } else if (text.startsWith("%=SNX") || (ended && boundary.matches())) {
        throw input.error("a second solution starts here. Put each in a file of its own.");
      } else if (text.startsWith("%ENDSNX")) {
        ended = true;
      } else if (text.startsWith("+") && !ended && !input.lineWasEnded()) {
        throw input.error("the file is cut short in a block's title. Get it again.");
      } else if (boundary.matches() && text.startsWith("+")) {
        file.blocks().add(text.substring(1).replaceAll("\\s+", " "));
        readBlock(boundary.group(1), text);
      } else if (boundary.matches()) {
        throw input.error(boundary.group(1) + " ends here, but never started. Get the file again.");
      } else {
        countIfStray(text);
      }
    }
    checkEnd(ended);
  }

  /** A title may come before the first block. */
  private void countIfStray(String text) {
    if (!file.blocks().isEmpty() && STRAY.matcher(text).lookingAt()) {
      firstStrayLine = strayLines == 0 ? input.lineNumber() : firstStrayLine;
      strayLines++;
    }
  }

  private void checkEnd(boolean ended) {
    if (file.blocks().isEmpty()) {
      throw input.error("the file has no SINEX block: it is empty or cut short. Get it again.");
    }
    if (file.header().equals(SinexHeader.ABSENT) && !file.parameters().isEmpty()) {
      cautions.warn(
          "sinex-header-missing",
          "The first line, %=SNX, is missing, so the agency and the constraint code are unknown."
              + " The blocks were read; check that nothing else was cut off.");
    }
    if (strayLines > 0) {
      String message =
          "%d line(s) outside any block were not read, the first on line %d. Move data before the"
              + " end line of their block, and start comments with *.";
      cautions.warn("sinex-stray-lines", "", Wording.format(message, strayLines, firstStrayLine));
    }
    if (!ended && (file.header().count() > 0 || !file.parameters().isEmpty())) {
      cautions.warn(
          "sinex-end-missing",
          "There is no %ENDSNX. The blocks that are there are whole, but later ones may be"
              + " missing.");
    }
  }

  private void readBlock(String name, String title) {
    countKeptLine();
    int opening = input.lineNumber();
    Consumer<String> content = contentOf(name, title);
    for (String line = input.nextLine(); line != null; line = input.nextLine()) {
      char first = line.isEmpty() ? '*' : line.charAt(0);
      if ((first == '+' || first == '-' || first == '%') && closes(name, opening, line)) {
        return;
      }
      if (!input.lineWasEnded()) {
        break;
      }
      if (first != '*' && first != '#' && !line.isBlank()) {
        content.accept(line);
      }
    }
    String message =
        "the file is cut short: %s, which starts on line %s, has no end. Get the file again.";
    throw input.error(Wording.format(message, name, opening));
  }

  private boolean closes(String name, int opening, String line) {
    String text = line.stripTrailing().toUpperCase(Locale.ROOT);
    Matcher boundary = BOUNDARY.matcher(text);
    if (boundary.matches()
        && text.startsWith("-")
        && spelling(boundary.group(1)).equals(spelling(name))) {
      return true;
    }
    if (!name.equals(COMMENT) && (boundary.matches() || text.startsWith("%ENDSNX"))) {
      String message =
          "%s, which starts on line %s, is cut short: its end line is missing here. Get the file"
              + " again.";
      throw input.error(Wording.format(message, name, opening));
    }
    return false;
  }

  /** One spelling for the titles that have several. */
  private static String spelling(String name) {
    return name.replace("ESTIMATES", "ESTIMATE").replace("EDGEMENT", "EDGMENT");
  }

  private Consumer<String> contentOf(String name, String title) {
    return switch (spelling(name)) {
      case "FILE/REFERENCE", COMMENT -> file::readFreeText;
      case "SITE/ID" -> byColumns(fields -> file.sites().add(SiteRow.parse(fields)));
      case "SOLUTION/EPOCHS" -> byColumns(fields -> file.spans().add(Span.parse(fields)));
      case "SOLUTION/DISCONTINUITY" ->
          byColumns(fields -> file.validities().add(Validity.parse(fields)));
      case "SOLUTION/STATISTICS" -> byColumns(file::readStatistic);
      case "SOLUTION/ESTIMATE" -> parameters(file.estimates(), true);
      case "SOLUTION/APRIORI" -> parameters(file.apriori(), false);
      case "SOLUTION/NORMAL_EQUATION_VECTOR", "SOLUTION/DECOMPOSED_NORMAL_VECTOR" ->
          parameters(file.rightHandSide(), false);
      case "SOLUTION/MATRIX_ESTIMATE" -> matrix(SinexFile.Role.ESTIMATE, form(title));
      case "SOLUTION/MATRIX_APRIORI" -> matrix(SinexFile.Role.APRIORI, form(title));
      case "SOLUTION/NORMAL_EQUATION_MATRIX", "SOLUTION/DECOMPOSED_NORMAL_MATRIX" ->
          matrix(SinexFile.Role.NORMAL, MatrixBlock.Form.INFO);
      default -> line -> {};
    };
  }

  private Consumer<String> byColumns(Consumer<DataLine> reader) {
    return typed -> {
      String line = typed.replace(NO_BREAK_SPACE, ' ');
      countKeptLine();
      if (line.charAt(0) != ' ') {
        throw input.error(
            "a data line starts with a blank, and a comment with *. Restore the line's spacing.");
      }
      reader.accept(new DataLine(line, input));
    };
  }

  private void countKeptLine() {
    if (++keptLines > MAX_KEPT_LINES) {
      throw input.error(
          "the file passes the limit of "
              + MAX_KEPT_LINES
              + " lines of stations, epochs and parameters. Split it.");
    }
  }

  private Consumer<String> parameters(ParameterBlock block, boolean needSigmas) {
    return byColumns(fields -> block.add(Estimate.parse(fields, needSigmas, file.header()), input));
  }

  private MatrixBlock.Form form(String title) {
    return Arrays.stream(MatrixBlock.Form.values())
        .filter(form -> title.contains(" " + form))
        .findFirst()
        .orElseThrow(
            () ->
                input.error(
                    "the matrix's title must end with L or U, and COVA, CORR or INFO. Complete it,"
                        + " or get the file again."));
  }

  private Consumer<String> matrix(SinexFile.Role role, MatrixBlock.Form form) {
    MatrixBlock matrix = new MatrixBlock(form, input.lineNumber());
    if (!file.addMatrix(role, matrix)) {
      throw input.error("the file has this matrix twice. Remove one.");
    }
    return needsMatrices.test(file) ? line -> matrix.read(line, input) : line -> {};
  }

  private void checkMatrices() {
    checkRows(SinexFile.Role.ESTIMATE, file.estimates(), "SOLUTION/ESTIMATE");
    checkRows(SinexFile.Role.APRIORI, file.apriori(), "SOLUTION/APRIORI");
    checkRows(SinexFile.Role.NORMAL, file.rightHandSide(), "SOLUTION/NORMAL_EQUATION_VECTOR");
  }

  /** Rows that no line names are harmless in a covariance, but are unknowns of a normal matrix. */
  private void checkRows(SinexFile.Role role, ParameterBlock parameters, String name) {
    MatrixBlock matrix = file.matrix(role).orElse(null);
    if (matrix == null) {
      return;
    }
    for (int row = matrix.order(); row > 0; row--) {
      boolean last = row == matrix.order();
      if (!parameters.hasIndex(row)
          && (last || (matrix.isInformation() && matrix.get(row, row) != 0))) {
        throw file.error(
            last ? matrix.lineOfLastRow() : matrix.line(),
            "the matrix has a row %s, but %s has no parameter with that index. Get the"
                + " file again.",
            row,
            name);
      }
    }
  }
}
