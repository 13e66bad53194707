package org.geocumul.input.text;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What stands between a line's cells, in the order in which they are tried. */
enum Separator {
  SEMICOLON(';'),
  TAB('\t'),
  BAR('|'),
  COMMA(','),
  /** Any run of spaces and tabs. */
  BLANKS(' ');

  private final char mark;

  Separator(char mark) {
    this.mark = mark;
  }

  /** The cells, trimmed and unquoted; null if a quotation is still open at the end. */
  @Nullable List<String> split(String line) {
    List<String> cells = new ArrayList<>(24);
    int at = skipPadding(line, 0);
    while (at < line.length() || (at == line.length() && this != BLANKS)) {
      String quoted = "";
      if (at < line.length() && line.charAt(at) == '"') {
        int close = closingQuote(line, at + 1);
        if (close < 0) {
          return null;
        }
        quoted = line.substring(at + 1, close).replace("\"\"", "\"");
        at = close + 1;
      }
      int end = cellEnd(line, at);
      String rest = line.substring(at, end);
      cells.add(trim(quoted.isEmpty() ? rest : quoted + rest));
      at = skipPadding(line, end + 1);
    }
    return cells;
  }

  /** Whether the line could be a table's first under this separator. */
  boolean suits(String line, List<String> cells) {
    if (this == BLANKS) {
      return cells.stream().noneMatch(cell -> cell.endsWith(",") || cell.endsWith(";"));
    }
    // In "20060101 0,95 2,7" the commas are decimal.
    return line.indexOf(mark) >= 0
        && cells.stream().noneMatch(cell -> cell.matches("[-+.\\d]+ +[-+.\\d]+( .*)?"));
  }

  static boolean isPadding(char c) {
    return c <= ' ' || c == '\u00a0' || c == '\u202f' || c == '\u3000';
  }

  private int skipPadding(String line, int from) {
    int at = from;
    while (at < line.length()
        && isPadding(line.charAt(at))
        && (this == BLANKS || line.charAt(at) != mark)) {
      at++;
    }
    return at;
  }

  private int cellEnd(String line, int from) {
    int at = from;
    while (at < line.length()
        && (this == BLANKS ? !isPadding(line.charAt(at)) : line.charAt(at) != mark)) {
      at++;
    }
    return at;
  }

  private static int closingQuote(String line, int from) {
    int at = line.indexOf('"', from);
    while (at >= 0 && line.startsWith("\"", at + 1)) {
      at = line.indexOf('"', at + 2);
    }
    return at;
  }

  private static String trim(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isPadding(cell.charAt(from))) {
      from++;
    }
    while (to > from && isPadding(cell.charAt(to - 1))) {
      to--;
    }
    return cell.substring(from, to);
  }
}
