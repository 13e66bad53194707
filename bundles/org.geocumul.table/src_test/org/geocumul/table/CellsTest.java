package org.geocumul.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

class CellsTest {
  @Property(seed = "1", tries = 3000)
  void fixedDecimalsAgreeWithBigDecimal(
      @ForAll long digits,
      @ForAll @IntRange(min = 8, max = 24) int scale,
      @ForAll @IntRange(min = 1, max = 9) int decimals) {
    double value = BigDecimal.valueOf(digits, scale).doubleValue();
    StringBuilder text = new StringBuilder();

    Cells.appendFixed(text, value, decimals);

    BigDecimal written = new BigDecimal(text.toString());
    assertEquals(value, written.doubleValue(), 0.5 * Math.pow(10, -decimals) + 2 * Math.ulp(value));
    assertTrue(Math.abs(value) > 1e5 || written.scale() == decimals, text.toString());
    assertFalse(text.toString().matches("-0\\.0*"));
  }

  @Property(seed = "2", tries = 2000)
  void textIsNeverAFormulaAndReadsBack(
      @ForAll
          @StringLength(max = 5)
          @Chars({'=', '+', '-', '@', '\'', '"', ',', ';', '\t', '\r', '\n', ' ', '#', 'a'})
          String text)
      throws IOException {
    StringBuilder line = new StringBuilder();
    Cells.appendText(line, text);

    try (CSVParser parser = CSVParser.parse(line + ",end\n", CSVFormat.DEFAULT)) {
      CSVRecord record = parser.getRecords().get(0);
      assertEquals("end", record.get(1));
      assertFalse(record.get(0).matches("(?s)[=+\\-@\t\r].*"));
      assertEquals(text, Cells.parseText(record.get(0)));
    }
  }
}
