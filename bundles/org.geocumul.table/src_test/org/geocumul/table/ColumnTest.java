package org.geocumul.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class ColumnTest {
  private final Column<Double> column = Column.number("Up", 2, value -> value);

  @Test
  void sortsByValueWithBlanksLast() {
    List<Double> rows = List.of(10.0, Double.NaN, -3.0, 2.001, 2.0);

    assertEquals(List.of(-3.0, 2.0, 2.001, 10.0, Double.NaN), column.sort(rows, true));
    assertEquals(List.of(10.0, 2.001, 2.0, -3.0, Double.NaN), column.sort(rows, false));
  }

  @Test
  void showsNoNegativeZero() {
    assertEquals("0.00", column.cell(-0.001));
  }
}
