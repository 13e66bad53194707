package org.geocumul.tests.commandline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.geocumul.api.Component;
import org.geocumul.api.result.Solution;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Relaxations that were estimated from simulated data, given back as known ones. */
class RelaxationSinexTest {
  private static final String DATA =
      "cumulate ~/series --model white --periods annual --outliers off";
  private static final String RELAXATIONS =
      " --relaxation S000,2006-03-01T06:34:11,log+exp,20+300 --relaxation S000,2007-06-01,exp"
          + " --relaxation S001,2006-03-01,log,5";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"csv, solution_postseismic.snx", "sinex, solution.snx"})
  void theyGiveTheSameVelocities(String format, String file) throws IOException {
    Product.succeed(
        folder, "simulate --count 2 --years 3 --seed 3 --format " + format + " --out " + folder);

    Solution fitted = solve(DATA + RELAXATIONS, "fitted");
    Files.write(
        folder.resolve("steps.csv"),
        Files.readAllLines(folder.resolve("fitted/events.csv")).stream()
            .filter(row -> !row.contains(",log,") && !row.contains(",exp,"))
            .toList());
    Solution known = solve(DATA + " --discontinuities ~/steps.csv --psd ~/fitted/" + file, "known");

    assertEquals(4 * 3, known.postSeismic().size());
    assertEquals(0, largestDifference(fitted, known), 1e-3);
    assertTrue(known.postSeismic().stream().anyMatch(term -> Math.abs(term.amplitudeMm()) > 2));
    assertTrue(Files.exists(folder.resolve("fitted/solution_postseismic.snx")));
    assertTrue(Files.notExists(folder.resolve("fitted/applied_postseismic.csv")));
    assertTrue(Files.notExists(folder.resolve("known/solution_postseismic.snx")));
  }

  private Solution solve(String line, String out) {
    Product.succeed(folder, line + " --out ~/" + out);
    return Product.OPERATIONS.open(folder.resolve(out)).findings().solution().orElseThrow();
  }

  private static double largestDifference(Solution first, Solution second) {
    double largest = 0;
    for (int i = 0; i < first.velocities().size(); i++) {
      for (Component axis : Component.values()) {
        double one = first.velocities().get(i).mmPerYear().get(axis);
        largest =
            Math.max(largest, Math.abs(one - second.velocities().get(i).mmPerYear().get(axis)));
      }
    }
    return largest;
  }
}
