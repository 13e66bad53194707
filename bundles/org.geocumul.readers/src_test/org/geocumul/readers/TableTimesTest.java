package org.geocumul.readers;

import static org.geocumul.readers.Loading.assertRefused;
import static org.geocumul.readers.Loading.assertWarned;
import static org.geocumul.readers.Loading.load;
import static org.geocumul.readers.Loading.write;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.JulianFields;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.geocumul.api.run.Selection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ways in which tables give their time. MJD 58909 is Sunday 2020-03-01, in GPS week 2095. */
class TableTimesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "year,month,day | 2020,3,1 | 58909.5",
        "Day,Month,Year | 1,Mar,2020 | 58909.5",
        "yyyy,mm,dd | 2020.0,03,01 | 58909.5",
        "mm,dd,yy | 3,1,20 | 58909.5",
        "yy,mo,dy | 99,12,31 | 51543.5",
        "y,m,d,h,m,s | 2020,3,1,6,0,0 | 58909.25",
        "YYYY,MM,DD,HH,MM,SS | 2020,3,1,17,59,60.0 | 58909.75",
        "dd,mm,yyyy,hh,mm | 1,3,2020,4,30 | 58909.1875",
        "year,month,day,hour | 2020,3,1,0 | 58909",
        "year,month,day,time | 2020,3,1,18:00 | 58909.75",
        "year,month,day | 2020,3,1.25 | 58909.25",
        "year,month,day | 2020.0000,12,31/2020.5,7,1 | 58848.5",
        "year,doy | 2020,061 | 58909.5",
        "year,doy | 2020,61.25/2020,62 | 58909.25",
        "yr,day of year,sod | 2020,61,21600 | 58909.25",
        "year,doy,hh,mm | 2020,61,4,30 | 58909.1875",
        "year,day | 2020,61 | 58909.5",
        "year,julian day | 2020,61 | 58909.5",
        "dec_year,year,doy | 2020.1639,2020,61 | 58909.5",
        "dec_year,year,doy | 2020.1667,2020,61 | 58909.5",
        "GPS week,day of week | 2095,0 | 58909.5",
        "week,d | 2094,6 | 58908.5",
        "gpsw,gpssow | 2095,108000 | 58910.25",
        "JD | 2458909.75 | 58909.25",
        "Julian day | 2458910 | 58909.5",
        "Modified Julian Date | 58909.25 | 58909.25",
        "mjd,sod | 58909,21600 | 58909.25",
        "Decimal Year | 2020.5 | 59032",
        "yyyy.yyyy | 2020.5 | 59032",
        "Time (yr) | 2020.5 | 59032",
        "Time (decimal year) | 2020.5 | 59032",
        "Epoch (MJD) | 58909.25 | 58909.25",
        "Year,Day of Year (DOY) | 2020,61 | 58909.5",
        "Date (dd.mm.yyyy),Time (hh:mm:ss) | 13.03.2020,06:00:00 | 58921.25",
        "date | 2020-061 | 58909.5",
        "date | 2020:061 | 58909.5",
        "yyyyddd | 2020061 | 58909.5",
        "dd.mm.yyyy | 13.03.2020 | 58921.5",
        "year,month,date | 2020,3,1 | 58909.5",
        "year,month,date | 2020,3,2020-03-01 | 58909.5",
        "year,month,mday | 2020,3,1 | 58909.5",
        "year,Julian date | 2020,61 | 58909.5",
        "year,Julian date | 2020,2458910 | 58909.5",
        "Year,Fract DOY | 2020,61.25 | 58909.25",
        "GPS Week,GPS Seconds | 2095,108000 | 58910.25",
        "epoch | 2020.5 | 59032",
        "time | 2020-03-01 | 58909.5",
        "datetime | 2020-03-01T06:00:00Z | 58909.25",
        "YYYYMMDD,HHMMSS | 20200301,60000 | 58909.25",
        "YYMMMDD | 20MAR01 | 58909.5",
        "date,hour,minute | 2020-03-01,4,30 | 58909.1875",
        "date,n_obs,hr | 2020-03-01,2880,24 | 58909.5",
        "date,year,week,mm | 2020-03-01,2020,9,x | 58909.5",
        "time,year,month,day | 2020-03-01,2020,3,1 | 58909.5",
        "year,week,dow | 2020.1639,2095,0 | 58908.9874"
      })
  void aTimeIsReadUnderAHeaderAndUnderColumns(String names, String rows, double mjd) {
    String body = rows.replace("/", ",1.5\n") + ",1.5\n";
    String header = names + ",up_mm";
    Path bare = write(folder, "b.csv", body);
    for (var loaded :
        List.of(
            load(write(folder, "a.csv", header + "\n" + body)),
            load(Loading.withColumns(bare, header.split(",")), Selection.ALL))) {
      assertEquals(mjd, Loading.single(loaded).mjd(0), 1e-6);
      assertEquals(List.of(), loaded.warnings());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "year,doy | 2020,60/2021,0 | 58909.5 | as day 0",
        "year,doy | 2020,60.5/2021,0.5 | 58909.5 | as day 0",
        "decyear,year,doy | 2020.1653,2020,60 | 58909.5 | as day 0",
        "year,doy | 2020.1653,60 | 58909.5 | as day 0",
        "year,month,day,doy | 2020,1,3,61 | 58851.5 | doy gives 2020-03-01",
        "date,decimal_year | 2020-03-01,2020.5 | 58909.5 | decimal_year gives 2020-07-02",
        "mjd,gps_week,dow | 58909,2096,0 | 58909 | first on line 2",
        "year,month | 2020,4 | 58955 | middle of its month",
        "gps_week | 2095 | 58912.5 | or week",
        "year | 2020/2021 | 58849 | The years are whole"
      })
  void aDoubtIsTold(String names, String rows, double mjd, String warning) {
    var loaded = load(table(names, rows));
    assertEquals(mjd, Loading.single(loaded).mjd(0), 1e-6);
    assertWarned(loaded, warning);
    assertEquals(1, loaded.warnings().size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "year,month,day | 2021,2,29 | no day of that month",
        "year,month,day | 2020,13,1 | is no month",
        "year,month,day | 202,1,1 | is no year",
        "year,doy | 2021,366 | no day of 2021",
        "year,doy | 2020,0/2020,366 | count from 0",
        "year,day | 2020,3/2020,4 | but no month",
        "year,mes,dia | 2020,3,1/2020,3,2 | several rows share each",
        "year,month,tag | 2020,3,1/2020,3,2 | several rows share each",
        "year,month,day,month,day | 2020,3,1,4,1 | same part of the date",
        "year,month,day,hour | 2020,3,1,25 | is no hour",
        "year,month,day,time | 2020,3,1,2000 | no time of day",
        "gps_week,dow | 2095,7 | 0 (Sunday) to 6",
        "week,dow | 9,1 | no GPS week",
        "time | 43891 | No column is known to hold the time"
      })
  void anImpossibleOrAmbiguousTimeIsRefused(String names, String rows, String cause) {
    assertRefused(cause, () -> load(table(names, rows)));
  }

  @Test
  void theOrderOfTheRowsShowsADayBeforeTheMonthsName() {
    assertEquals(58909.5, Loading.series(everyFifthDay("date", "yyMMMdd")).mjd(0));
    assertRefused("shows the day first", () -> load(everyFifthDay("date", "ddMMMyy")));
  }

  @Test
  void aDayOfTheYearBehindAPointGetsAWarning() {
    assertWarned(load(everyFifthDay("year", "yyyy.DDD")), "could be days of the year");
    String decimal = "2020.101/2020.201/2020.301/2020.351/2020.401";
    assertEquals(List.of(), load(table("year", decimal)).warnings());
  }

  @Test
  void aDiscontinuityMayHaveASplitDate() {
    Path series = write(folder, "test.csv", "mjd,up_mm\n58900,1\n58920,2\n");
    for (String list : List.of("site year doy\nTEST 2020 61", "station;dd;mm;yy\nTEST;1;3;20")) {
      var sources = Loading.with(series, "discontinuities", write(folder, "steps.txt", list));
      assertEquals(58909, load(sources, Selection.ALL).network().discontinuities().get(0).mjd());
    }
  }

  @Property(tries = 60, seed = "12")
  void everyFormGivesTheEpochThatJavaTimeWrote(
      @ForAll @IntRange(min = 0, max = 35_000) int day,
      @ForAll @IntRange(min = 0, max = 86_399) int second)
      throws IOException {
    LocalDateTime time = LocalDate.of(1982, 1, 3).atStartOfDay().plusDays(day).plusSeconds(second);
    double mjd = time.getLong(JulianFields.MODIFIED_JULIAN_DAY) + second / 86_400.0;
    // That day starts GPS week 104.
    String week = "'" + (104 + day / 7) + " " + (day % 7 * 86_400 + second) + "'";
    Path file = Files.createTempFile("times", ".txt");
    try {
      for (List<String> form :
          List.of(
              List.of("yy mm dd hh mm ss", "yy MM dd HH mm ss"),
              List.of("day month year time", "d MMMM yyyy HH:mm:ss"),
              List.of("year doy hhmmss", "yyyy DDD HHmmss"),
              List.of("week tow", week))) {
        String cells = DateTimeFormatter.ofPattern(form.get(1), Locale.ENGLISH).format(time);
        Files.writeString(file, form.get(0) + " up_mm\n" + cells + " 1.5\n");
        assertEquals(mjd, Loading.series(file).mjd(0), 1e-8, cells);
      }
    } finally {
      Files.delete(file);
    }
  }

  private Path everyFifthDay(String name, String pattern) {
    return table(
        name,
        IntStream.range(0, 80)
            .mapToObj(row -> LocalDate.of(2020, 3, 1).plusDays(5L * row))
            .map(DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH)::format)
            .collect(Collectors.joining("/")));
  }

  private Path table(String names, String rows) {
    return write(folder, "a.csv", names + ",up_mm\n" + rows.replace("/", ",1.5\n") + ",1.5\n");
  }
}
