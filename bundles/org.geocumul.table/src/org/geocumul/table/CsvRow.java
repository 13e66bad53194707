package org.geocumul.table;

import java.util.Map;
import java.util.function.Function;
import org.apache.commons.csv.CSVRecord;
import org.geocumul.api.InputException;

/** One record of a table that is being read. */
public final class CsvRow {
  private final CSVRecord record;
  private final Map<String, Integer> places;

  CsvRow(CSVRecord record, Map<String, Integer> places) {
    this.record = record;
    this.places = places;
  }

  <T> T parse(String column, Function<String, T> parser) {
    Integer place = places.get(column);
    if (place == null) {
      throw new IllegalArgumentException("The column " + column + " is missing.");
    }
    String text = record.get(place);
    try {
      return parser.apply(text);
    } catch (IllegalArgumentException | InputException e) {
      throw new IllegalArgumentException("'" + text + "' is not a valid " + column + ".", e);
    }
  }
}
