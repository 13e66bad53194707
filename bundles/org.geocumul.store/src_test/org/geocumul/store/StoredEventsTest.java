package org.geocumul.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.Request;
import org.geocumul.analysis.solution.CumulateAnalysis;
import org.geocumul.analysis.solution.EventTables;
import org.geocumul.api.Enu;
import org.geocumul.api.Event;
import org.geocumul.api.Exclusion;
import org.geocumul.api.InputException;
import org.geocumul.api.Progress;
import org.geocumul.api.result.EventEstimate;
import org.geocumul.api.result.Solution;
import org.geocumul.options.CommonOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredEventsTest {
  private static final String HEADER =
      "station,date,kind,source,event,east_mm,north_mm,up_mm,sigma_east_mm,sigma_north_mm,"
          + "sigma_up_mm,tau_days,cause,sigma_tau_days,east_mm_yr,north_mm_yr,up_mm_yr,"
          + "sigma_east_mm_yr,sigma_north_mm_yr,sigma_up_mm_yr,last_date,use,decision,statistic,"
          + "threshold";

  @TempDir Path folder;

  @Test
  void eachKindFillsItsOwnColumns() throws IOException {
    store(SampleResults.everything("ANTC"));

    String sizes = "-880.500000,12.250000,,1.500000,0.750000,,";
    assertEquals(
        List.of(
            HEADER,
            "ANTC,2010-07-24T06:00:00,position,listed,ANTC,"
                + sizes
                + ",\"earthquake, M 8.8\",,,,,,,,,1,listed,,",
            "ANTC,2010-07-24T06:00:00,log,found,,"
                + sizes
                + "35.21,,4.5,,,,,,,,1,found,412.500,21.250",
            "ANTC,2010-07-24T06:00:00,exp,listed,," + sizes + "400,,,,,,,,,,1,listed,,",
            "ANTC,2010-10-31,velocity,listed,,,,,,,,,,," + sizes + ",1,confirmed,,",
            "ANTC,2010-11-10,position,listed,," + sizes + ",,,,,,,,,,1,potential,,",
            "ANTC,2010-11-20,position,listed,,,,,,,,,,,,,,,,,,0,rejected,,",
            "ANTC,2010-11-30,position,found,,,,,,,,,,,,,,,,,,0,proposed,,",
            "ANTC,2011-02-08,exclusion,found,,,,,,,,,,,,,,,,,2011-03-10,1,found,,",
            "ANTC,,exclusion,listed,,,,,,,,,,,,,,,,,2009-06-19T12:00:00,1,listed,,",
            "ANTC,2012-03-04,exclusion,listed,,,,,,,,,,,,,,,,,,1,listed,,"),
        Files.readAllLines(folder.resolve("events.csv")));
  }

  @Property(tries = 25, seed = "14")
  void anyStretchReadsBackAsItWas(
      @ForAll @IntRange(max = 400) int quarterDays, @ForAll @IntRange(min = 1, max = 40) int length)
      throws IOException {
    double from = 55_000 + quarterDays / 4.0;
    Event stretch = Event.of(new Exclusion("A", from, from + length / 4.0));
    EventEstimate row = new EventEstimate(stretch, Enu.ABSENT, Enu.ABSENT, Double.NaN);
    Path own = Files.createTempDirectory("events");
    List<EventEstimate> read = new ArrayList<>();

    EventTables.EVENTS.file().write(own, Stream.of(row), Progress.NONE);
    EventTables.EVENTS.file().read(own, read::add);
    Files.delete(own.resolve("events.csv"));
    Files.delete(own);

    assertEquals(List.of(row), read);
  }

  @Test
  void aSolutionWithoutEventsHasTheTableButNoEarthquakes() throws IOException {
    store(Findings.NONE.withSolution(Solution.builder().build()));

    assertEquals(List.of(HEADER), Files.readAllLines(folder.resolve("events.csv")));
    assertTrue(Files.notExists(folder.resolve("earthquakes.csv")));
  }

  @Test
  void theTableIsNotReplacedByTheRunThatReadsIt() throws IOException {
    store(SampleResults.everything("ANTC"));
    Path events = folder.resolve("events.csv");
    String before = Files.readString(events);
    Request again =
        SampleResults.request(CumulateAnalysis.INSTANCE)
            .with(CommonOptions.DISCONTINUITIES, List.of(events));

    String message =
        assertThrows(InputException.class, () -> OutputFolder.forResult(folder, again, Set.of()))
            .getMessage();

    assertTrue(message.contains("events.csv") && message.contains("an input of the run"), message);
    assertEquals(before, Files.readString(events));
  }

  @Test
  void aResultStillOpensAfterItsTableWasRewrittenAsAnInput() throws IOException {
    store(SampleResults.everything("ANTC"));
    Files.writeString(folder.resolve("events.csv"), "station,date,kind\nANTC,2010-02-27,log+exp\n");

    Findings read = StoredResults.read(folder).findings();

    assertEquals(List.of(), read.ofSolution(Solution::events));
    assertEquals(1, read.ofSolution(Solution::velocities).size());
    assertTrue(read.warnings().get(1).message().contains("its events are not shown"));
  }

  private void store(Findings findings) throws IOException {
    SampleResults.store(SampleResults.of(CumulateAnalysis.INSTANCE, findings), folder);
  }
}
