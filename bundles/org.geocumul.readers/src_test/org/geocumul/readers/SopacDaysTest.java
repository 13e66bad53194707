package org.geocumul.readers;

import static org.geocumul.readers.Loading.assertWarned;
import static org.geocumul.readers.Loading.load;
import static org.geocumul.readers.Loading.write;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.geocumul.api.Mjd;
import org.geocumul.api.StationSeries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SopacDaysTest {
  @TempDir Path folder;

  /** Simulated as SOPAC writes them: noon, in parts of the calendar year. */
  @Property(tries = 150, seed = "12")
  void anyStretchGetsItsDaysUnderEitherCount(
      @ForAll @IntRange(max = 2200) int start,
      @ForAll @IntRange(min = 1, max = 12) int length,
      @ForAll @IntRange(min = 1, max = 90) int step,
      @ForAll @IntRange(min = 3, max = 5) int decimals,
      @ForAll boolean fromZero)
      throws IOException {
    List<LocalDate> days =
        IntStream.range(0, length)
            .mapToObj(row -> LocalDate.of(2015, 1, 1).plusDays(start + (long) row * step))
            .toList();
    String text =
        days.stream()
            .map(
                day ->
                    row(day, (day.getDayOfYear() - 0.5) / day.lengthOfYear(), decimals, fromZero))
            .collect(Collectors.joining());
    Path file = Files.writeString(Files.createTempFile("test", ".neu"), text);
    try {
      assertEquals(days, days(Loading.series(file)), text);
    } finally {
      Files.delete(file);
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 366", "0.5, 365.25", "1, 365.25", "0, 366", "0, 365.25"})
  void otherReckoningsOfALeapYearCountFromOne(double daysLess, double yearDays) {
    List<LocalDate> days = LocalDate.of(2016, 9, 1).datesUntil(LocalDate.of(2017, 1, 1)).toList();
    String text =
        days.stream()
            .map(day -> row(day, (day.getDayOfYear() - daysLess) / yearDays, 4, false))
            .collect(Collectors.joining());
    var loaded = load(write(folder, "test.neu", text));
    assertEquals(days, days(Loading.single(loaded)));
    assertEquals(List.of(), loaded.warnings());
  }

  @ParameterizedTest
  @CsvSource({"2016, 365, false", "2016, 365, true", "2017, 366, false", "2017, 366, true"})
  void everyYearMayBeGivenOneLength(int year, double yearDays, boolean fromZero) {
    List<LocalDate> days =
        LocalDate.of(year, 10, 20).datesUntil(LocalDate.of(year, 12, 20)).toList();
    String text =
        days.stream()
            .map(day -> row(day, (day.getDayOfYear() - 0.5) / yearDays, 4, fromZero))
            .collect(Collectors.joining());
    assertEquals(days, days(Loading.series(write(folder, "test.neu", text))));
  }

  @Test
  void theRoundingOfThreeDecimalsDoesNotPassForAnotherReckoning() {
    for (int day = 0; day < 731; day += 5) {
      LocalDate date = LocalDate.of(2016, 1, 1).plusDays(day);
      String text = row(date, (date.getDayOfYear() - 0.5) / date.lengthOfYear(), 3, day % 2 == 0);
      assertEquals(List.of(date), days(Loading.series(write(folder, "test.neu", text))), text);
    }
  }

  @Test
  void decimalYearsThatFitNoRuleMoveNoDayWithoutClearCause() {
    List<LocalDate> days = LocalDate.of(2017, 2, 1).datesUntil(LocalDate.of(2017, 4, 1)).toList();
    String text =
        days.stream()
            .map(day -> row(day, (day.getDayOfYear() + 0.25) / Mjd.DAYS_PER_YEAR, 4, false))
            .collect(Collectors.joining());
    var loaded = load(write(folder, "test.neu", text));
    assertEquals(days, days(Loading.single(loaded)));
    assertWarned(loaded, "It is taken as day 1");
  }

  @Test
  void aFileMayStartOnDayZeroAndChangeItsCount() {
    String text = "2017.0014 2017 000 1 2 3 1 1 3\n2017.0041 2017 002 1 2 3 1 1 3\n";
    assertEquals(
        List.of(LocalDate.of(2017, 1, 1), LocalDate.of(2017, 1, 2)),
        days(Loading.series(write(folder, "test.neu", text))));
  }

  @Test
  void midnightsAreToldByDayZeroOrElseWarnedOf() {
    String tenth = "2017.0274 2017 010 1 2 3 1 1 3\n";
    var loaded = load(write(folder, "test.neu", tenth));
    assertEquals(List.of(LocalDate.of(2017, 1, 10)), days(Loading.single(loaded)));
    assertWarned(loaded, "It is taken as day 1");

    loaded = load(write(folder, "test.neu", "2017.0000 2017 000 1 2 3 1 1 3\n" + tenth));
    assertEquals(
        List.of(LocalDate.of(2017, 1, 1), LocalDate.of(2017, 1, 11)), days(Loading.single(loaded)));
    assertEquals(List.of(), loaded.warnings());
  }

  @Test
  void theOffsetsOfTheHeadingAreNamedAndNotUsed() {
    String heading = "#*   offset 1: -4.00  +/- 0.20  mm (2020-01-02 [2020.0041])\n";
    var loaded = load(write(folder, "test.neu", heading + FormatSamples.text("testCleanUnf.neu")));
    assertWarned(loaded, "offsets in its heading are not used");
    assertEquals("2020-01-02", loaded.files().get(0).facts().get("Offsets in the heading"));
    assertEquals(List.of(), loaded.network().discontinuities());
  }

  private static String row(LocalDate day, double fraction, int decimals, boolean fromZero) {
    return String.format(
        Locale.ROOT,
        "%." + decimals + "f %d %03d 1.0 2.0 3.0 1.0 1.0 3.0\n",
        day.getYear() + fraction,
        day.getYear(),
        day.getDayOfYear() - (fromZero ? 1 : 0));
  }

  private static List<LocalDate> days(StationSeries series) {
    return IntStream.range(0, series.size()).mapToObj(row -> Mjd.toDate(series.mjd(row))).toList();
  }
}
