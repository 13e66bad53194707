package org.geocumul.readers.internal.tables;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.geocumul.input.text.InputRow;
import org.geocumul.input.text.InputTable;

/** An angle's column, and the column of N and S, or of E and W, that gives its sign. */
final class Hemispheres {
  private final int angle;
  private final String positive;
  private final String negative;
  private final int letters;

  private Hemispheres(InputTable table, int angle, String positive, String negative) {
    this.angle = angle;
    this.positive = positive;
    this.negative = negative;
    int station = StationColumn.among(table.names());
    // Elsewhere in the row, such letters are more likely flags, or the names of pillars.
    letters =
        IntStream.range(0, table.names().size())
            .filter(column -> column == angle + 1 || isNamedSo(table.names().get(column)))
            .filter(column -> column != station && holdsSigns(table.preview(), column))
            .findFirst()
            .orElse(-1);
  }

  static Hemispheres ofLatitude(InputTable table, int column) {
    return new Hemispheres(table, column, "NORTH", "SOUTH");
  }

  static Hemispheres ofLongitude(InputTable table, int column) {
    return new Hemispheres(table, column, "EAST", "WEST");
  }

  int column() {
    return angle;
  }

  /** Positive to the north or east. An angle may have a minus as well as its S or W. */
  double degrees(InputRow row) {
    double degrees = row.number(angle);
    if (letters < 0 || !Double.isFinite(degrees)) {
      return degrees;
    }
    int sign = sign(row.text(letters));
    if (sign == 0) {
      throw row.error(letters, "is no hemisphere. Mend the row.");
    }
    return sign < 0 ? -Math.abs(degrees) : degrees;
  }

  private static boolean isNamedSo(String name) {
    return name.matches(".*(hem|dir|ref).*|n_?s|e_?w");
  }

  private boolean holdsSigns(List<InputRow> rows, int column) {
    return 2 * rows.stream().filter(row -> sign(row.text(column)) != 0).count() > rows.size();
  }

  private int sign(String cell) {
    String word = cell.toUpperCase(Locale.ROOT);
    return word.isEmpty() ? 0 : positive.startsWith(word) ? 1 : negative.startsWith(word) ? -1 : 0;
  }
}
