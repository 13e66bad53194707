package org.geocumul.table;

import java.util.List;

/**
 * A kind of row: its file, and the columns in which people see it. {@link Columns} declares one.
 */
public final class Table<R> {

  private final CsvFile<R> file;
  private final Sheet<R> blank;
  private final boolean writtenEmpty;

  Table(CsvFile<R> file, Sheet<R> blank, boolean writtenEmpty) {
    this.file = file;
    this.blank = blank;
    this.writtenEmpty = writtenEmpty;
  }

  public Table<R> titled(String title, String caption) {
    return new Table<>(file, blank.titled(title).captioned(caption), writtenEmpty);
  }

  /** For a table in which no row is an answer too, and whose file scripts count on. */
  public Table<R> writtenEvenIfEmpty() {
    return new Table<>(file, blank, true);
  }

  public boolean isWrittenIfEmpty() {
    return writtenEmpty;
  }

  public CsvFile<R> file() {
    return file;
  }

  public Sheet<R> sheet(List<R> rows) {
    return new Sheet<>(blank.title(), blank.caption(), file.name(), blank.columns(), rows);
  }

  @Override
  public String toString() {
    return file.name();
  }
}
