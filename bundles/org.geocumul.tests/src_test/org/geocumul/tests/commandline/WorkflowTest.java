package org.geocumul.tests.commandline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Mjd;
import org.geocumul.api.result.Solution;
import org.geocumul.api.result.Velocity;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One command's files as the next one's input. */
class WorkflowTest {
  private static final String DATA =
      " ~/series --stations ~/stations.csv --discontinuities ~/discontinuities.csv --periods"
          + " annual,semiannual";

  @TempDir Path folder;

  @BeforeEach
  void simulate() {
    Product.succeed(folder, "simulate --out ~/ --count 4 --years 5 --seed 2");
  }

  @Test
  void runJsonRepeatsARunAndNoticesAChangedInput() throws IOException {
    Product.succeed(
        folder,
        "cumulate"
            + DATA
            + " --model scs --from 2005-06-01 --exclude S001,2008-01-01,2008-06-30 --out ~/first");

    String same = Product.succeed(folder, "--settings ~/first/run.json --out ~/second").err();
    Files.writeString(folder.resolve("series/S002.csv"), "# edited\n", StandardOpenOption.APPEND);
    String changed = Product.succeed(folder, "--settings ~/first/run.json --out ~/third").err();

    assertEquals(
        Product.files(folder.resolve("first"), ""), Product.files(folder.resolve("second"), ""));
    assertFalse(same.contains("checksum"), same);
    assertTrue(
        changed.lines().anyMatch(line -> line.contains("checksum") && line.contains("S002.csv")),
        changed);
  }

  @ParameterizedTest
  @ValueSource(strings = {"acs-vario", "flicker-vario"})
  void aRunsNoiseTableGivesItsVelocitiesAgain(String model) {
    Product.succeed(folder, "cumulate" + DATA + " --model " + model + " --out ~/fitted");
    Product.succeed(
        folder,
        "cumulate" + DATA + " --model " + model + " --noise ~/fitted/noise.csv --out ~/given");

    List<Velocity> fitted = solution("fitted").velocities();
    List<Velocity> given = solution("given").velocities();
    assertEquals(4, given.size());
    for (int i = 0; i < given.size(); i++) {
      assertEquals(fitted.get(i).mmPerYear().up(), given.get(i).mmPerYear().up(), 1e-4);
      assertEquals(fitted.get(i).sigmaMmPerYear().up(), given.get(i).sigmaMmPerYear().up(), 1e-4);
    }
  }

  @Test
  void aDailyNoiseTableGivesWeeklyMeansTheSameSigmas() {
    Product.succeed(folder, "simulate --out ~/ --count 1 --years 5 --seed 2 --sampling daily");
    String run = "cumulate" + DATA + " --model flicker";
    Product.succeed(folder, run + " --out ~/daily");
    String told =
        Product.succeed(folder, run + " --sampling weekly --noise ~/daily/noise.csv --out ~/weekly")
            .err();

    double daily = solution("daily").velocities().get(0).sigmaMmPerYear().up();
    assertEquals(daily, solution("weekly").velocities().get(0).sigmaMmPerYear().up(), 0.05 * daily);
    assertTrue(told.contains("fitted at a step of 1.00 days"), told);
  }

  @Test
  void foundOffsetsGoBackInThroughTheSameFolder() throws IOException {
    String data =
        " ~/series --stations ~/stations.csv --model acs-vario --periods annual,semiannual --out"
            + " ~/series/out";
    Path series = folder.resolve("series/S000.csv");
    Files.write(
        series, Files.readAllLines(series).stream().map(WorkflowTest::steppedIn2009).toList());

    Product.succeed(folder, "offsets" + data);
    String told =
        Product.succeed(folder, "cumulate" + data + " --discontinuities ~/series/out/offsets.csv")
            .err();

    assertTrue(told.contains("will replace the result of offsets"), told);
    List<Discontinuity> applied = solution("series/out").discontinuities();
    assertEquals(
        Files.readAllLines(folder.resolve("series/out/offsets.csv")).size() - 1, applied.size());
    assertTrue(
        applied.stream()
            .anyMatch(
                d ->
                    d.station().equals("S000") && Math.abs(d.mjd() - Mjd.ofDecimalYear(2009)) < 15),
        applied.toString());
  }

  @Test
  void theDemonstrationsErrorsMatchItsSigmas() {
    String out = Product.succeed(folder, "demo --out ~/demo").out();

    Matcher rms = Pattern.compile("error / sigma is ([\\d.]+);").matcher(out);
    assertTrue(rms.find(), out);
    // Neighbours share their errors, so the 30 values are far from independent.
    assertEquals(1, Double.parseDouble(rms.group(1)), 0.5);
    assertEquals(10, solution("demo/result").velocities().size());
  }

  private Solution solution(String name) {
    return Product.OPERATIONS.open(folder.resolve(name)).findings().solution().orElseThrow();
  }

  private static String steppedIn2009(String line) {
    String[] cells = line.split(",");
    if (line.startsWith("2009")) {
      cells[1] = String.valueOf(Double.parseDouble(cells[1]) + 15);
    }
    return String.join(",", cells);
  }
}
