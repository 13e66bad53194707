package org.geocumul.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.geocumul.analysis.Analysis;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.catalogue.Analyses;
import org.geocumul.api.Ecef;
import org.geocumul.api.Enu;
import org.geocumul.api.Notice;
import org.geocumul.api.Station;
import org.geocumul.api.result.Position;
import org.geocumul.api.result.Solution;
import org.geocumul.api.result.Velocity;
import org.geocumul.options.Option;
import org.geocumul.table.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

class MainCommandTest {
  private static final String[] CUMULATE = {"cumulate", "data", "--out", "out"};

  private final FakeServices services = new FakeServices();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "cumulat | Did you mean cumulate",
        "help cumulat | Did you mean cumulate",
        "--settings --out o | --settings has an empty value",
        "cumulate data | --out DIR",
        "cumulate data --out | Missing required parameter for option '--out'",
        "cumulate data --out o --modle scs | Did you mean --model",
        "cumulate data --out o --keep-noise | Unknown option: '--keep-noise'",
        "cumulate data --out o --from 2010-01-01 --from 2011-01-01 | --from: It is given twice",
        "cumulate data --out o --discontinuities= | --discontinuities: It has an empty value",
        "cumulate --out o --settings nowhere.json | nowhere.json: There is no such file",
        "simulate --out o --count many | '--count'",
        "simulate --out o --count 2 --short-series 3 | Short series need",
        "simulate --out o --snow 30 | with snow is from 0 to 1",
        "simulate --out o --earthquake-count -1 | 0 to 20 earthquakes",
        "simulate --out o --post-seismic log | needs an earthquake",
        "simulate --out o --earthquake-count 1 --post-seismic lin | not 'lin'",
        "offsets data --out o --false-alarm 0.7 | --false-alarm: Give a probability",
        "variogram data --out o --resamples 39 | --resamples: Give 40 or more",
        "crossvalidate data --out o --models scs,scs | --models: Give each model once",
        "inspect | Give the files",
      })
  void aMistakeGetsOneLineAndStatusTwo(String line, String expected) {
    assertEquals(2, services.execute(line.split(" ")));

    assertEquals(1, services.err.toString().lines().count(), services.err.toString());
    assertTrue(services.err.toString().contains(expected), services.err.toString());
    assertEquals("", services.out.toString());
    assertNull(services.request);
  }

  @Test
  void outputThatCannotBeWrittenIsNoSuccess() throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();

    assertEquals(2, services.execute(closed, "--version"));
    assertTrue(services.err.toString().contains("Standard output could not be written"));
  }

  @ParameterizedTest
  @FieldSource("org.geocumul.analysis.catalogue.Analyses#ALL")
  void helpListsTheOptionsOfItsCommandOnly(Analysis analysis) {
    assertEquals(0, services.execute("help", analysis.names().command()));

    for (Option<?> option :
        Analyses.options().stream().filter(one -> !one.isPositional()).toList()) {
      boolean listed =
          services
              .out
              .toString()
              .lines()
              .anyMatch(line -> line.matches(" {2,6}" + option.flag() + "([= ].*)?"));
      assertEquals(analysis.options().contains(option), listed, option.flag());
    }
  }

  @Test
  void aFaultOfOursHasStatusOneAndATrace() {
    services.work =
        progress -> {
          throw new IllegalStateException("broken");
        };

    assertEquals(1, services.execute(CUMULATE));
    assertTrue(services.err.toString().contains("at org.geocumul.cli"));
  }

  @Test
  void runningOutOfMemoryGetsAdvice() {
    services.work =
        progress -> {
          throw new OutOfMemoryError("Java heap space");
        };

    assertEquals(2, services.execute(CUMULATE));
    assertTrue(
        services.err.toString().matches("geocumul: Out of memory.*--neighbourhood 40,.*\\R"));
  }

  @Test
  void anInterruptCancelsTheRun() {
    Thread caller = Thread.currentThread();
    services.work =
        progress -> {
          caller.interrupt();
          while (true) {
            progress.checkCancelled();
            Thread.yield();
          }
        };

    assertEquals(130, services.execute(CUMULATE));
  }

  @Test
  void warningsComeGravestFirstAndCapped() {
    List<Notice> warnings = new ArrayList<>();
    IntStream.range(0, 25)
        .forEach(i -> warnings.add(Notice.caution("model", "S" + i, "Cause " + i + ".")));
    warnings.add(Notice.suspect("sample", "\033]0;x\007\nB\u202E", "A step."));
    services.work = progress -> Findings.NONE.withWarnings(warnings);

    assertEquals(0, services.execute(CUMULATE));

    List<String> lines = services.err.toString().lines().toList();
    assertEquals("SUSPECT: ?]0;x??B?: A step.", lines.get(0));
    assertEquals("caution: ... and 15 more in report.html and run.json", lines.get(11));
    assertTrue(services.out.toString().contains("Warnings: 1 SUSPECT, 25 caution."));
  }

  @Test
  void aCautionThatManyStationsGetIsShownOnceAndNotesAreOnlyCounted() {
    List<Notice> warnings = new ArrayList<>(List.of(Notice.note("sample", "", "Fine.")));
    IntStream.range(0, 25)
        .forEach(i -> warnings.add(Notice.caution("sample", "S" + i, "Lost " + i + " epochs.")));
    warnings.add(Notice.caution("other", "S3", "Something else."));
    services.work = progress -> Findings.NONE.withWarnings(warnings);

    assertEquals(0, services.execute(CUMULATE));

    assertEquals(
        List.of(
            "caution: S0: Lost 0 epochs. Likewise at 24 more stations: S1, S2, S3, S4, S5, S6, S7, S8, ...",
            "caution: S3: Something else."),
        services.err.toString().lines().toList());
    assertTrue(services.out.toString().contains("Warnings: 26 caution, 1 note."));
  }

  @Test
  void positionsWithoutVelocitiesAreCoordinates() {
    Position position =
        new Position(
            Station.named("ZIMM"),
            1,
            0,
            51544.5,
            51546.5,
            51545.5,
            51545.5,
            new Enu(0.4, -0.2, 1.5),
            new Enu(0.5, 0.6, 2),
            new Ecef(4331297.0123, 567555.9, 4633133.95));
    services.work =
        progress ->
            Findings.NONE.withSolution(Solution.builder().positions(List.of(position)).build());

    services.execute(CUMULATE);

    assertEquals(
        List.of("ZIMM 2000-01-02 4331297.0123 567555.9000 4633133.9500 0.50 0.60 2.00", ""),
        services.out.toString().replaceAll(" +", " ").lines().skip(2).limit(2).toList());
  }

  @Test
  void quietKeepsOnlyWhatBearsOnTheResult() {
    services.work =
        progress -> {
          progress.announce("This will take an hour.");
          return Findings.NONE.withWarnings(
              List.of(
                  Notice.note("sample", "", "Fine."), Notice.caution("sample", "A", "Left out.")));
        };

    assertEquals(0, services.execute("cumulate", "data", "--out", "out", "--quiet"));

    assertEquals(List.of("caution: A: Left out."), services.err.toString().lines().toList());
    assertEquals("", services.out.toString());
  }

  @Test
  void velocitiesAreTabulatedWithoutAbsentComponents() {
    Velocity up =
        new Velocity(
            Station.named("P087"),
            1,
            51544.5,
            55197.5,
            new Enu(Double.NaN, Double.NaN, -1.234),
            new Enu(Double.NaN, Double.NaN, 0.056),
            Double.NaN);
    services.work =
        progress ->
            Findings.NONE.withSolution(
                Solution.builder().model("scs").velocities(List.of(up)).build());

    services.execute(CUMULATE);

    assertEquals(
        List.of(
            "station  from        to                     up",
            "P087     2000-01-01  2010-01-01  -1.23 +- 0.06"),
        services.out.toString().lines().skip(1).limit(2).toList());
  }

  @Test
  void zeroHasNoSign() {
    assertEquals("0.00", Numbers.fixed(-0.004, 2));
    assertEquals("-0.01", Numbers.fixed(-0.006, 2));
  }

  @Test
  void modelsShowsSettingsAndRefusals() {
    assertEquals(0, services.execute("models"));

    assertTrue(services.out.toString().contains("--set kernel=gaussian"));
    assertTrue(services.out.toString().contains("Its shape. Takes gaussian or matern."));
    assertTrue(services.out.toString().contains("refused: org.broken repeats the id mine."));
  }
}
