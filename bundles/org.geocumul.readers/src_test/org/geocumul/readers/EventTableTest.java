package org.geocumul.readers;

import static org.geocumul.api.run.AddedRelaxation.Form.EXP;
import static org.geocumul.api.run.AddedRelaxation.Form.LOG;
import static org.geocumul.api.run.AddedRelaxation.Form.LOG_EXP;
import static org.geocumul.readers.EventRun.step;
import static org.geocumul.readers.Loading.assertRefused;
import static org.geocumul.readers.Loading.assertWarned;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.geocumul.api.Event;
import org.geocumul.api.Exclusion;
import org.geocumul.api.InputException;
import org.geocumul.api.Network;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** events.csv as an input, and the options that edit events. */
class EventTableTest {
  private static final String WRITTEN = FormatSamples.text("events.csv").replace("TEST", "AAAA");
  private static final String READ =
      """
      AAAA open exclusion listed
      AAAA 2020-01-01T18:30:05 position listed xx0000
      AAAA 2020-01-01T18:30:05 log listed xx0000 31.25
      AAAA 2020-01-01T18:30:05 exp listed xx0000 400.0 fixed
      AAAA 2020-03-04 position potential
      AAAA 2020-05-06 velocity listed common-2020-05-06
      AAAA 2021-01-10 exclusion listed
      """;

  private EventRun run;

  @BeforeEach
  void start(@TempDir Path folder) {
    run = new EventRun(folder);
  }

  @Test
  void theUsedRowsOfARunComeBackAsListed() {
    assertEquals(READ, run.list(WRITTEN).events());
    List<Event> events = run.load().network().events();
    assertEquals("earthquake M7.1, far", events.get(1).cause());
    assertEquals(new Exclusion("AAAA", 59224, 59249), events.get(6).exclusion().orElseThrow());
  }

  @Test
  void aSpreadsheetMayHaveSavedThem() {
    // Only the column last_date shows that the day comes first.
    String saved =
        WRITTEN
            .replace("\"earthquake M7.1, far\"", "earthquake")
            .replace(',', ';')
            .replaceAll("(\\d)\\.(\\d)", "$1,$2")
            .replaceAll(";(\\d{4})-(\\d\\d)-(\\d\\d);", ";$3.$2.$1;")
            .replace("\n", "\r\n");

    assertEquals(READ, run.list("\uFEFF" + saved).events());
  }

  @Test
  void onlyTheOptionsExclusionsDropTheirRowsAtOnce() {
    run.list("station,date,kind,last_date\nAAAA,2020-01-02,exclusion,2020-01-04\n");
    run.list("station,date,kind,last_date\nBBBB,2020-01-22,exclusion,\n");
    run.excluded.add(new Exclusion("bbbb", 58870, Double.POSITIVE_INFINITY));

    Network network = run.load().network();

    assertEquals(List.of(31, 21, 31), network.series().stream().map(one -> one.size()).toList());
    assertEquals(
        "AAAA 2020-01-02 exclusion listed\nBBBB 2020-01-22 exclusion listed\n", run.events());
  }

  @Test
  void aRowThatIsSwitchedOffDoesNotComeBackUnannounced() {
    run.list(WRITTEN.replace("4.5,,1,found", "4.5,,0,found"));
    assertEquals(List.of(), run.load().warnings());

    run.relaxing("*", "2020-01-01", LOG);
    assertWarned(run.load(), "switches off its log row of 2020-01-01");
    run.auto = true;
    assertWarned(run.load(), "--auto searches again");
  }

  @Test
  void aMistypedStationIsNamed() {
    run.list("station,date\nAAAA,2020-01-10\nBBBB00XYZ,2020-01-10\nFAAR,2020-01-10\n");
    assertWarned(run.load(), "The rows of list0.txt for FAAR have no effect");

    run.only.add("AAAA");
    assertEquals(List.of(), run.load().warnings());
  }

  @Test
  void aRowMayBeSwitchedOffForAnotherOfItsDate() {
    run.list(
        """
        station,date,kind,tau_days,use,decision
        AAAA,2020-01-10,log,30,0,found
        AAAA,2020-01-10,log,90,1,found
        """);

    assertEquals("AAAA 2020-01-10 log listed 90.0 fixed\n", run.events());
    assertEquals(List.of(), run.load().warnings());
  }

  @Test
  void aRelaxationOfTheUsersImpliesItsStepUnlessThatIsSwitchedOff() {
    run.list(
        """
        station,date,kind,tau_days,use
        AAAA,2020-01-10,log+exp,30+400,1
        BBBB,2020-01-10,step,,0
        BBBB,2020-01-10,relaxation,,1
        BBBB,some day,position,,0
        """);

    assertEquals(
        """
        AAAA 2020-01-10 position listed eq-2020-01-10
        AAAA 2020-01-10 log listed eq-2020-01-10 30.0 fixed
        AAAA 2020-01-10 exp listed eq-2020-01-10 400.0 fixed
        BBBB 2020-01-10 log listed
        """,
        run.events());
  }

  @Test
  void aRunsRelaxationGetsNoStepThatItDidNotHave() {
    run.list("station,date,kind,tau_days,decision\nAAAA,2020-01-10,log,30,found\n");

    assertEquals("AAAA 2020-01-10 log listed 30.0 fixed\n", run.events());
  }

  @Test
  void aDescriptionUnderEventMarksNoEarthquake() {
    run.list("station,date,event\nAAAA,2020-01-10,New antenna\nAAAA,2020-01-12,Maule\n");

    assertEquals(
        "AAAA 2020-01-10 position listed\nAAAA 2020-01-12 position listed Maule\n", run.events());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ",log, | ,logarithmic, | 4 | is no kind",
        "31.25 | -3 | 4 | is no relaxation time",
        "31.25 | 1 month | 4 | is not a number",
        ",4.5, | ,-4.5, | 4 | is negative",
        "tau_days,cause | tau_years,cause | 4 | Give it in days",
        "2021-02-03 | 2021-01-09 | 10 | before the exclusion starts",
        "2021-02-03 | spring | 10 | is not a date",
        "last_date | end | 2 | needs a column last_date",
        "2020-03-04,p | ,p | 7 | is not a date",
        "1,potential | 2,potential | 7 | neither 1 nor 0"
      })
  void aBadRowGetsItsLineAndCause(String clean, String damaged, int line, String cause) {
    run.list(WRITTEN.replace(clean, damaged));

    InputException error = assertRefused(cause, run::load);

    assertEquals(line, error.line());
  }

  @Test
  void aRelaxationTakesTheEpochAndIdOfItsDaysStep() {
    run.list("station,date,event,decision\nBBBB,2020-01-10T06:34:11,xx7,potential\n");

    assertEquals(
        """
        AAAA 2020-01-10T06:34:11 position listed xx7
        AAAA 2020-01-10T06:34:11 log listed xx7
        BBBB 2020-01-10T06:34:11 position listed xx7
        BBBB 2020-01-10T06:34:11 log listed xx7
        FARR 2020-01-10T06:34:11 position listed xx7
        FARR 2020-01-10T06:34:11 exp listed xx7 9.0 fixed
        """,
        run.relaxing("*", "2020-01-10", LOG).relaxing("farr", "2020-01-10", EXP, 9.0).events());
  }

  @Test
  void aRelaxationMayStartBeforeTheData() {
    run.only.add("AAAA");

    assertEquals(
        """
        AAAA 2010-02-27 position listed eq-2010-02-27
        AAAA 2010-02-27 log listed eq-2010-02-27
        AAAA 2010-02-27 exp listed eq-2010-02-27
        """,
        run.relaxing("AAAA", "2010-02-27", LOG_EXP).relaxing("NONE", "2010-02-27", LOG).events());
    assertWarned(run.load(), "Edits for NONE have no effect");
  }

  @Test
  void anOptionRepeatsAListedRelaxationOrFixesItsTime() {
    run.list(WRITTEN).relaxing("AAAA", "2020-01-01", LOG_EXP);
    assertEquals(READ, run.events());

    run.relaxing("AAAA", "2020-01-01", LOG, 7.0);
    assertEquals(READ.replace("31.25", "7.0 fixed"), run.events());
  }

  @Test
  void aRemovedStepTakesItsListedRelaxationButNotOneThatIsAskedFor() {
    run.list(WRITTEN).removed.add(step("AAAA", "2020-01-01"));
    assertEquals(READ.replaceAll(".*xx0000.*\n", ""), run.events());
    assertWarned(run.load(), "relaxation of 2020-01-01 was removed with the step");

    run.relaxing("AAAA", "2020-01-01", EXP);
    assertEquals(
        List.of("AAAA 2020-01-01 exp listed eq-2020-01-01"),
        run.events().lines().filter(line -> line.contains("2020-01-01")).toList());
  }

  @Test
  void aRemovalMakesAnExceptionToEveryStation() {
    run.added.add(step("*", "2020-01-05"));
    run.removed.addAll(List.of(step("BBBB", "2020-01-05"), step("AAAA", "2020-01-20")));
    run.removed.add(step("FARR", "2020-01-20"));

    assertEquals(
        """
        AAAA 2020-01-05 position listed
        BBBB 2020-01-20 position listed eq-2020-01-20
        BBBB 2020-01-20 log listed eq-2020-01-20
        FARR 2020-01-05 position listed
        """,
        run.relaxing("*", "2020-01-20", LOG).events());
    assertEquals(List.of(), run.load().warnings());
  }
}
