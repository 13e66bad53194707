package org.geocumul.tests.promises;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Compares a release's table, or the coordinates in its SINEX file, with today's. */
final class TableDifferences {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");

  /** Another processor rounds otherwise, and the searches for the noise magnify that. */
  private static final double RELATIVE = 1e-5;

  private static final double ABSOLUTE = 1e-7;

  private TableDifferences() {}

  /** The first difference in each of the old columns that has one. New columns may follow them. */
  static Map<String, String> of(Path oldFile, Path newFile) throws IOException {
    List<List<String>> old = rows(oldFile);
    List<List<String>> today = rows(newFile);
    Map<String, String> differences = new TreeMap<>();
    if (old.size() != today.size()) {
      return Map.of("(rows)", old.size() + " became " + today.size());
    }
    for (int row = 0; row < old.size(); row++) {
      for (int column = 0; column < old.get(row).size(); column++) {
        String name = old.get(0).get(column);
        String was = old.get(row).get(column);
        String is = column < today.get(row).size() ? today.get(row).get(column) : "(absent)";
        if (!agree(name, was.split(" "), is.split(" "))) {
          differences.putIfAbsent(name, "in row " + row + ", " + was + " became " + is);
        }
      }
    }
    return differences;
  }

  /** A cell may hold several numbers. */
  private static boolean agree(String column, String[] was, String[] is) {
    return was.length == is.length
        && IntStream.range(0, was.length).allMatch(i -> agree(column, was[i], is[i]));
  }

  private static boolean agree(String column, String was, String is) {
    if (!NUMBER.matcher(was).matches() || !NUMBER.matcher(is).matches()) {
      return was.equals(is);
    }
    BigDecimal old = new BigDecimal(was);
    // Coordinates and times are large, so a part of their size would be no test.
    double allowed =
        column.matches("value|.*_m|.*mjd|latitude|longitude")
            ? ABSOLUTE
            : RELATIVE * Math.abs(old.doubleValue());
    double lastDigit = old.scale() >= 3 ? old.ulp().doubleValue() : 0;
    return old.subtract(new BigDecimal(is)).abs().doubleValue() <= allowed + lastDigit;
  }

  private static List<List<String>> rows(Path file) throws IOException {
    if (file.toString().endsWith(".csv")) {
      return CsvRows.of(file);
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of("index type code point solution epoch unit constraint value sigma".split(" ")));
    Files.readAllLines(file).stream()
        .dropWhile(line -> !line.startsWith("+SOLUTION/ESTIMATE"))
        .takeWhile(line -> !line.startsWith("-"))
        // Not the seasonal terms, which 1.0.0 gave along local axes, unlike other programs.
        .filter(line -> line.matches(" +\\d+ (STA|VEL)[XYZ] .*"))
        .forEach(line -> rows.add(List.of(line.strip().split(" +"))));
    return rows;
  }
}
