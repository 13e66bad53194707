package org.geocumul.input.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.time.temporal.JulianFields;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SinexTimeTest {
  @Property(seed = "13", tries = 200)
  void twoAndFourDigitsOfTheYearGiveTheCalendarsDay(
      @ForAll @IntRange(min = 1951, max = 2050) int year,
      @ForAll @IntRange(min = 1, max = 365) int day,
      @ForAll @IntRange(max = 86_399) int second) {
    String text = String.format(Locale.ROOT, "%d:%03d:%05d", year, day, second);
    double mjd =
        LocalDate.ofYearDay(year, day).getLong(JulianFields.MODIFIED_JULIAN_DAY)
            + second / 86_400.0;
    for (String spelling : new String[] {text, text.substring(2)}) {
      assertTrue(SinexTime.isInFull(spelling));
      assertEquals(mjd, SinexTime.parse(spelling).orElseThrow(), 1e-9);
    }
    assertEquals(text.substring(2), SinexTime.format(mjd));
  }

  @ParameterizedTest
  @CsvSource({"'20:  1:43200', 58849.5", "20:1:0, 58849", "'', NaN"})
  void missingDigitsAreReadButNotInFull(String text, double mjd) {
    assertEquals(mjd, SinexTime.parse(text).orElseThrow());
    assertFalse(SinexTime.isInFull(text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"20:367:00000", "20:001:86401", "202:001:00000", "20-001-00000"})
  void impossibleTimesAreNone(String text) {
    assertTrue(SinexTime.parse(text).isEmpty());
  }
}
