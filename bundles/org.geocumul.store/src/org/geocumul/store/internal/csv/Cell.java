package org.geocumul.store.internal.csv;

/** Reads one value from a row. */
public interface Cell<T> {
  T in(Row row);
}
