package org.geocumul.sinex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.geocumul.api.InputException;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadFilesTest {
  private final Sample sample = new Sample(3);
  private final String clean = sample.text();

  /** The sample has its estimates on lines 16 to 29, and its matrix from line 31. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      ignoreLeadingAndTrailingWhitespace = false,
      value = {
        "    2 STAY|    1 STAY|17|also that of line 16",
        "STAY   AAA1|STAX   AAA1|17|also on line 16",
        "STAY   AAA1|OTHER  AAA1|16|not all of X, Y and Z",
        "    1 STAX|     1 STAX|16|fixed columns",
        "43200 m  |43200 mm |16|is in 'mm'",
        "20:010:43200|20:400:43200|16|is not a time",
        "E+06|E+09|16|not on the Earth's surface",
        "E+06|E+0x|16|not a number",
        "E+06|E+999|16|not a number",
        "L COVA|L|31|COVA, CORR or INFO",
        "    14    13|    15    13|71|no parameter with that index",
        "    14    13| 12001    13|71|limit of 12000",
        "     2     1 |     1     1 |33|given before",
        "     2     1 |     0     1 |33|counted from 1",
        "-SOLUTION/ESTIMATE|*|31|starts on line 15, is cut short",
        "+SOLUTION/ESTIMATE|*|30|never started",
        "%ENDSNX|%=SNX 2.02|73|second solution"
      })
  void namesTheLineAndTheCause(String right, String wrong, int line, String cause) {
    InputException error =
        assertThrows(InputException.class, () -> Read.of(clean.replace(right, wrong)));
    assertTrue(
        error.getMessage().startsWith("sample.snx, line " + line + ": ")
            && error.getMessage().contains(cause),
        error.getMessage());
  }

  @Test
  void aFileCutAnywhereIsRefusedOrWarnedOf() {
    int refused = 0;
    int firstEstimate = clean.indexOf("+SOLUTION/ESTIMATE");
    for (int length = firstEstimate + 1;
        length < clean.length() - "%ENDSNX\n".length();
        length += 3) {
      try {
        Read.of(clean.substring(0, length)).assertWarned("no %ENDSNX");
      } catch (InputException e) {
        assertTrue(e.getMessage().contains("cut short"), e.getMessage());
        refused++;
      }
    }
    assertTrue(refused > (clean.length() - firstEstimate) / 3 - 15, "refused " + refused);
  }

  @Test
  void nothingToRead() {
    assertThrows(InputException.class, () -> Read.of(""));
    Read.of(Sample.HEADER + Sample.SITES).assertWarned("no %ENDSNX");
    assertThrows(InputException.class, () -> Read.of(Sample.HEADER));
    assertThrows(InputException.class, () -> Read.of(Sample.HEADER + Sample.EPOCHS));
  }

  @ParameterizedTest
  @ValueSource(strings = {"L COVA", "L INFO"})
  void anIndefiniteMatrix(String form) {
    RealMatrix matrix = sample.covariance.copy();
    matrix.setEntry(1, 0, 1e-3);
    String text =
        Sample.file(
            Sample.estimates(sample.values, matrix),
            Sample.matrix("MATRIX_ESTIMATE " + form, matrix));
    assertEquals(31, assertThrows(InputException.class, () -> Read.of(text)).line());
  }

  @Test
  void theNumberOfLinesHasALimit() {
    String text = Sample.HEADER + "+SOLUTION/STATISTICS\n" + " A\n".repeat(600_000);
    assertEquals(500_002, assertThrows(InputException.class, () -> Read.of(text)).line());
  }

  @Test
  void aLostDiagonal() {
    InputException error =
        assertThrows(
            InputException.class, () -> Read.of(clean.replaceFirst("     4     4 .*\n", "")));
    assertTrue(error.getMessage().contains("STAX of AAA2 A"), error.getMessage());
  }
}
