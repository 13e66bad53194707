package org.geocumul.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.geocumul.api.InputException;
import org.geocumul.api.Progress;

/** A CSV file of one kind of row. Rows stream, in both directions. */
public final class CsvFile<R> {
  private static final int BUFFER_CHARS = 1 << 16;

  private final String fileName;
  private final List<Columns.Stored<R>> columns;
  private final Function<CsvRow, R> reader;

  CsvFile(String fileName, List<Columns.Stored<R>> columns, Function<CsvRow, R> reader) {
    this.fileName = fileName;
    this.columns = columns;
    this.reader = reader;
  }

  public String name() {
    return fileName;
  }

  public void write(Path folder, Stream<R> rows, Progress progress) throws IOException {
    try (OutputStream out = Files.newOutputStream(folder.resolve(fileName))) {
      StringBuilder text = new StringBuilder(2 * BUFFER_CHARS);
      text.append(
          columns.stream().map(Columns.Stored::name).collect(Collectors.joining(",", "", "\n")));
      for (Iterator<R> each = rows.iterator(); each.hasNext(); ) {
        R row = each.next();
        for (Columns.Stored<R> column : columns) {
          column.writer().accept(row, text);
          text.append(',');
        }
        text.setCharAt(text.length() - 1, '\n');
        if (text.length() >= BUFFER_CHARS) {
          progress.checkCancelled();
          out.write(text.toString().getBytes(UTF_8));
          text.setLength(0);
        }
      }
      out.write(text.toString().getBytes(UTF_8));
    }
  }

  /** Columns are found by name, so a later version may add some. */
  public void read(Path folder, Consumer<R> sink) {
    Path file = folder.resolve(fileName);
    int line = 1;
    try (Reader text = Files.newBufferedReader(file, UTF_8);
        CSVParser parser = CSVFormat.DEFAULT.parse(text)) {
      Map<String, Integer> places = new HashMap<>();
      for (CSVRecord record : parser) {
        line = (int) parser.getCurrentLineNumber();
        if (places.isEmpty()) {
          record.forEach(name -> places.put(name.replace("\uFEFF", ""), places.size()));
        } else if (record.size() != places.size()) {
          throw new IllegalArgumentException(
              "The row has " + record.size() + " cells, and the header " + places.size() + ".");
        } else {
          sink.accept(reader.apply(new CsvRow(record, places)));
        }
      }
    } catch (IllegalArgumentException e) {
      throw damaged(file, line, String.valueOf(e.getMessage()));
    } catch (IOException | UncheckedIOException e) {
      throw damaged(file, line, "It cannot be read as CSV in UTF-8 (" + e.getMessage() + ").");
    }
  }

  private static InputException damaged(Path file, int line, String cause) {
    return new InputException(
        file,
        line,
        cause
            + " Restore the file, or repeat the run into another folder with --settings run.json.");
  }
}
