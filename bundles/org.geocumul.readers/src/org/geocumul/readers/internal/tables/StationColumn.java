package org.geocumul.readers.internal.tables;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geocumul.input.text.InputTable;

/** The column that names a row's station. */
final class StationColumn {
  private static final String[] NAMES = {"station", "site", "sta"};
  private static final Pattern OTHER_NAME =
      Pattern.compile("(station|site|sta|stn|marker)_?(id|code|name)|stn|marker");

  private StationColumn() {}

  static boolean isAmong(List<String> names) {
    return among(names) >= 0;
  }

  static boolean isPlainlyAmong(List<String> names) {
    return Stream.of(NAMES).anyMatch(names::contains);
  }

  /** Its place, or -1. */
  static int among(List<String> names) {
    return IntStream.concat(
            Stream.of(NAMES).mapToInt(names::indexOf).filter(column -> column >= 0),
            IntStream.range(0, names.size())
                .filter(column -> OTHER_NAME.matcher(names.get(column)).matches()))
        .findFirst()
        .orElse(-1);
  }

  /** Its place, or -1. */
  static int of(InputTable table) {
    int column = table.column(NAMES[0]);
    column = column >= 0 ? column : table.column(NAMES);
    return column >= 0 ? column : among(table.names());
  }

  /** As {@link #of}. In one station's file, a column such as site_name is only a description. */
  static int ofSeries(InputTable table) {
    int column = of(table);
    boolean describes =
        column >= 0
            && !isPlainlyAmong(table.names())
            && table.preview().stream()
                    .map(row -> row.text(column))
                    .filter(text -> !text.isEmpty())
                    .distinct()
                    .count()
                < 2;
    return describes ? -1 : column;
  }
}
