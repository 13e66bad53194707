package org.geocumul.tests.commandline;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.geocumul.api.Progress;
import org.geocumul.input.text.InputRow;
import org.geocumul.input.text.InputTable;
import org.geocumul.input.text.TextFile;
import org.geocumul.simulation.Region;
import org.geocumul.simulation.Simulation;
import org.geocumul.simulation.SimulationFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Stacks simulated SINEX sequences from their files, and compares with the truth. */
class SinexStackTest {
  private static final List<String> HELMERT =
      List.of("tx_mm", "ty_mm", "tz_mm", "rx_mas", "ry_mas", "rz_mas", "scale_ppb");
  private static final String STACK =
      "cumulate ~/series --discontinuities ~/discontinuities.csv --periods annual,semiannual"
          + " --helmert TRS";

  /** {@code -Dgeocumul.networks=N} runs more. */
  private static final int NETWORKS = Integer.getInteger("geocumul.networks", 1);

  @TempDir Path folder;

  static double[] column(Path file, String name) {
    DoubleStream.Builder values = DoubleStream.builder();
    try (TextFile text = TextFile.open(file)) {
      for (InputRow row : InputTable.withColumns(text, name)) {
        values.add(row.number(name));
      }
    }
    return values.build().toArray();
  }

  static double rms(DoubleStream values) {
    return Math.sqrt(values.map(value -> value * value).average().orElseThrow());
  }

  private static Path simulate(Path place, long seed, String model) throws IOException {
    Simulation simulation =
        Simulation.seeded(seed)
            .stations(16)
            .region(Region.GLOBAL)
            .years(3)
            .gaps(0.05, 0)
            .offsets(0.3, 0)
            .sigmaSpread(0.2)
            .fullCovariance()
            .shiftingFrames(5);
    SimulationFiles.write(
        (model.equals("white") ? simulation.coloured() : simulation).build(),
        SimulationFiles.Format.SINEX,
        place,
        Progress.NONE);
    return place;
  }

  private static void addScores(
      Path estimates, Path truth, List<String> names, DoubleStream.Builder scores) {
    for (String name : names) {
      double[] value = column(estimates, name);
      double[] sigma = column(estimates, "sigma_" + name);
      double[] expected = column(truth, name);
      assertEquals(expected.length, value.length);
      IntStream.range(0, value.length)
          .forEach(row -> scores.add((value[row] - expected[row]) / sigma[row]));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "white, internal",
    "white, ~/reference.snx",
    "acs-vario, internal",
    "acs-vario, ~/reference.snx"
  })
  void velocitiesAndFramesAreWithinTheirSigmas(String model, String datum) throws IOException {
    DoubleStream.Builder velocities = DoubleStream.builder();
    DoubleStream.Builder frames = DoubleStream.builder();
    for (int seed = 1; seed <= NETWORKS; seed++) {
      Path place = simulate(folder.resolve("network" + seed), seed, model);
      Product.succeed(place, STACK + " --model " + model + " --datum " + datum + " --out ~/out");
      addScores(
          place.resolve("out/velocities.csv"),
          place.resolve(SimulationFiles.TRUTH),
          List.of("east_mm_yr", "north_mm_yr", "up_mm_yr"),
          velocities);
      addScores(
          place.resolve("out/helmert.csv"),
          place.resolve(SimulationFiles.TRUE_HELMERT),
          HELMERT,
          frames);
    }
    double velocityZ = rms(velocities.build());
    double frameZ = rms(frames.build());
    System.out.printf(
        Locale.ROOT,
        "%s, datum %s, %d networks: RMS z of velocities %.2f, of Helmert parameters %.2f%n",
        model,
        datum,
        NETWORKS,
        velocityZ,
        frameZ);
    // One network has 48 velocities, which are correlated: their RMS z scatters by about 0.13.
    assertEquals(1, velocityZ, 0.4);
    assertEquals(1, frameZ, 0.3);
  }

  @Test
  void aResultIsItsOwnDatumAndItsOwnListOfDiscontinuities() throws IOException {
    simulate(folder, 9, "white");
    // The two kinds of datum treat periodic terms differently.
    String stack = STACK.replace("annual,semiannual", "none") + " --outliers off";
    Product.succeed(folder, stack + " --model white --datum internal --out ~/first");
    Product.succeed(
        folder,
        stack.replace("discontinuities.csv", "first/solution.snx")
            + " --model white --datum ~/first/solution.snx --out ~/second");
    for (String name :
        List.of("velocities.csv:up_mm_yr", "velocities.csv:east_mm_yr", "helmert.csv:tz_mm")) {
      String[] parts = name.split(":");
      assertArrayEquals(
          column(folder.resolve("first").resolve(parts[0]), parts[1]),
          column(folder.resolve("second").resolve(parts[0]), parts[1]),
          1e-3,
          name);
    }
  }
}
