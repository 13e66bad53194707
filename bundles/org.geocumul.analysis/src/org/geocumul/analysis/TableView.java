package org.geocumul.analysis;

import org.geocumul.table.Sheet;
import org.geocumul.table.Table;

/** Picks from findings the rows to show. Its columns are the same whatever the findings. */
public interface TableView<R> {

  Sheet<R> of(Findings findings);

  static <R> TableView<R> whole(Table<R> table) {
    return findings -> table.sheet(findings.rows(table));
  }
}
