package org.geocumul.tests.promises;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads a table as a user's script would, without Geocumul's own code. */
final class CsvRows {
  private static final CSVFormat FORMAT = CSVFormat.DEFAULT.builder().setCommentMarker('#').get();

  private CsvRows() {}

  /** The header comes first. */
  static List<List<String>> of(Path file) throws IOException {
    try (CSVParser parser = CSVParser.parse(Files.readString(file), FORMAT)) {
      return parser.stream().map(CSVRecord::toList).toList();
    }
  }
}
