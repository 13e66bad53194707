package org.geocumul.store.options;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.geocumul.api.Exclusion;
import org.geocumul.api.InputException;
import org.geocumul.api.run.Operation;
import org.geocumul.api.run.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionsTest {
  @Property(seed = "3", tries = 3000)
  void anyEpochReadsBackExactly(@ForAll @LongRange(min = 0, max = 1L << 53) long draw) {
    double mjd = 40_000 + 30_000 * (draw / 0x1p53);

    assertEquals(mjd, Instants.parse(Instants.format(mjd)));
  }

  @ParameterizedTest
  @CsvSource({
    "2000-01-01,51544",
    "20000101,51544",
    "2000/1/1,51544",
    "2000-01-01T12:00:00Z,51544.5",
    "2000-01-01 06:00,51544.25",
    "2000.5,51727"
  })
  void epochsAreRead(String text, double mjd) {
    assertEquals(mjd, Instants.parse(text));
  }

  @Test
  void anExclusionIncludesItsLastDay() {
    Request request =
        given(Option.EXCLUDE, "A,2000-01-01,2000-01-01", "B,,2000-01-01T12:00:00")
            .toRequest(Operation.CUMULATE);

    assertEquals(
        List.of(
            new Exclusion("A", 51544, 51545),
            new Exclusion("B", Double.NEGATIVE_INFINITY, 51544.5)),
        request.selection().excluded());
  }

  @Test
  void modelSettingsAreMergedUnlessTheModelChanges() {
    Options stored =
        given(Option.SET, "a=1", "b=2").with(Option.MODEL, List.of("scs"), Path.of(""));

    assertEquals(
        Map.of("a", "1", "b", "3"),
        stored
            .overriddenBy(given(Option.SET, "b=3"))
            .toRequest(Operation.CUMULATE)
            .settings()
            .modelSettings());
    assertEquals(
        Map.of(),
        stored
            .overriddenBy(given(Option.MODEL, "white"))
            .toRequest(Operation.CUMULATE)
            .settings()
            .modelSettings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "FROM | 03/04/2010 | is not a date", "TO | 2010-02-30 | is not a date",
            "EPOCH | 0001-01-01 | The year of", "MIN_YEARS | 2,5 | decimal point",
        "MIN_YEARS | NaN | Give a number", "OUTLIERS | 1 | at least 2",
            "HELMERT | R | none or T or TR or TRS", "THREADS | -1 | whole number",
        "NEIGHBOURHOOD | 1 | two stations", "PERIODS | yearly | Unknown period",
            "SET | kernel | KEY=VALUE", "TIE | A, | two stations",
        "EXCLUDE | A,2011-01-01,2010-01-01 | ends before", "ADD_DISCONTINUITY | A | STATION,DATE",
            "FALSE_ALARM | 5 | probability", "ONLY | ' ' | empty value",
      })
  void aBadValueNamesItsOption(Option option, String value, String expected) {
    String message =
        assertThrows(InputException.class, () -> given(option, value).toRequest(Operation.OFFSETS))
            .getMessage();

    assertTrue(message.startsWith(option.flag()) && message.contains(expected), message);
  }

  private static Options given(Option option, String... values) {
    return Options.NONE.with(option, List.of(values), Path.of(""));
  }
}
