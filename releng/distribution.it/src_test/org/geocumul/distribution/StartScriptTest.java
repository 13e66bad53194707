package org.geocumul.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.geocumul.distribution.Installation.Outcome;
import org.geocumul.distribution.Installation.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "runs the sh start script")
class StartScriptTest {
  private static final int TERMINATED = 143;

  private Installation installation;

  @BeforeEach
  void install(@TempDir Path folder) throws IOException {
    installation = Installation.in(folder);
  }

  @Test
  void twoRunsAtOnceAgreeAndLeaveNothingBehind() throws Exception {
    installation.simulate(5, 4);

    Run first = installation.startGeocumul(Installation.CUMULATE + "--out first");
    Run second = installation.startGeocumul(Installation.CUMULATE + "--out second");

    for (Outcome outcome : List.of(first.finish(), second.finish())) {
      assertFalse(outcome.succeeded().err().contains("WARNING"), outcome.err());
    }
    assertEquals(read("first/velocities.csv"), read("second/velocities.csv"));
    assertTrue(read("first/run.json").contains("OpenBLAS"));
    assertEquals(List.of(), Installation.list(installation.temporary()));
  }

  @Test
  void moreThreadsThanOpenBlasIsBuiltForChangeNothing() throws Exception {
    installation.simulate(8, 4);

    installation.geocumul(Installation.CUMULATE + "--out one --threads 1").succeeded();
    installation.geocumul(Installation.CUMULATE + "--out many --threads 200").succeeded();

    assertEquals(read("one/velocities.csv"), read("many/velocities.csv"));
  }

  /** The shell makes the name, since this test's own Java may be unable to. */
  @Test
  void accentsInPathsSurviveAnAsciiLocale() throws Exception {
    String script =
        """
        set -e
        name=$(printf 'r\\303\\251seau g\\303\\251od\\303\\251sique')
        trap 'rm -rf "$name"' EXIT
        mkdir "$name"
        mv "$0" "$name/home"
        "$name/home/geocumul" simulate --out "$name/data" --count 3 --years 4 --seed 1
        "$name/home/geocumul" cumulate "$name/data/series" --out "$name/out" --model white
        cp "$name/out/velocities.csv" .
        """;

    installation
        .start(List.of("sh", "-c", script, installation.home().toString()))
        .finish()
        .succeeded();

    assertTrue(read("velocities.csv").lines().count() > 3);
  }

  @Test
  void oneReleaseUnpackedOverAnotherIsRefused() throws Exception {
    Jars.write(
        installation.home().resolve("bundles/org.geocumul.frames_1.0.0.jar"),
        Map.of("Bundle-SymbolicName", "org.geocumul.frames", "Bundle-Version", "1.0.0"),
        Map.of());

    Outcome outcome = installation.geocumul("--version");

    assertEquals(1, outcome.status());
    assertTrue(outcome.err().contains("two versions of org.geocumul.frames"), outcome.err());
  }

  @Test
  void badInputExitsWithTwo() throws Exception {
    Outcome outcome = installation.geocumul("inspect absent.csv");

    assertEquals(2, outcome.status());
    assertTrue(outcome.err().contains("absent.csv"), outcome.err());
  }

  @ParameterizedTest
  @ValueSource(strings = {"TMPDIR", "JAVA_HOME"})
  void aWrongVariableIsNamedAndIsNoFaultOfOurs(String variable) throws Exception {
    Outcome outcome = versionWith(variable + "=absent");
    assertEquals(2, outcome.status());
    assertTrue(outcome.err().contains(variable), outcome.err());
  }

  /** Java warns that this heap is smaller than the young generation that we ask for. */
  @Test
  void javasWarningsStayOutOfStandardOutput() throws Exception {
    Outcome outcome = versionWith("GEOCUMUL_OPTS=-Xmx64m").succeeded();
    assertTrue(outcome.out().matches("Geocumul \\S+\\R"), outcome.out());
  }

  /** SIGTERM takes Ctrl-C's path, and unlike SIGINT is not ignored under a background build. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSignalCancelsTheRunAndTidiesUp(boolean onceItReportsProgress) throws Exception {
    installation.simulate(60, 10);
    Run run = installation.startGeocumul(Installation.CUMULATE + "--out out");
    while (run.process().isAlive()
        && (onceItReportsProgress
            ? Files.size(run.err()) == 0
            : Installation.list(installation.temporary()).isEmpty())) {
      Thread.sleep(20);
    }

    run.process().destroy();

    Outcome outcome = run.finish();
    assertEquals(TERMINATED, outcome.status(), outcome.err());
    assertFalse(outcome.err().contains("Exception"), outcome.err());
    assertFalse(Files.exists(installation.work().resolve("out/velocities.csv")));
    assertEquals(List.of(), Installation.list(installation.temporary()));
  }

  private Outcome versionWith(String assignment) throws IOException, InterruptedException {
    String script = installation.home().resolve("geocumul").toString();
    return installation.start(List.of("env", assignment, script, "--version")).finish();
  }

  private String read(String file) throws IOException {
    return Files.readString(installation.work().resolve(file));
  }
}
