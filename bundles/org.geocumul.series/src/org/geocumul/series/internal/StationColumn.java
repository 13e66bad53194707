package org.geocumul.series.internal;

import java.util.List;
import java.util.stream.Stream;
import org.geocumul.input.text.Table;

/** The column that names a row's station. */
final class StationColumn {
  private static final String[] NAMES = {"station", "site", "sta"};

  private StationColumn() {}

  static boolean isAmong(List<String> names) {
    return Stream.of(NAMES).anyMatch(names::contains);
  }

  /** Its place, or -1. */
  static int of(Table table) {
    int column = table.column(NAMES[0]);
    return column >= 0 ? column : table.column(NAMES);
  }
}
