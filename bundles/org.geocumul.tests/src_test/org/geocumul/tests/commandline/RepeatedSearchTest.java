package org.geocumul.tests.commandline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A search in simulated data, repeated from its events as the terminal advises. */
class RepeatedSearchTest {
  @TempDir Path folder;

  @Test
  void theAdvisedCommandGivesTheSameNumbersAndLeftOutValues() throws IOException {
    Product.succeed(
        folder, "simulate --count 2 --years 4 --snow 1 --unlisted-offsets 1 --out ~/data");
    String advice =
        Product.succeed(folder, "cumulate ~/data/series --auto --model white --out ~/found")
            .out()
            .lines()
            .filter(line -> line.startsWith("  geocumul "))
            .findFirst()
            .orElseThrow();

    String out = Product.succeed(folder, advice.replace("  geocumul ", "")).out();

    assertFalse(out.contains("The search"), out);
    for (String table : List.of("velocities.csv", "excluded_values.csv")) {
      assertEquals(
          Files.readString(folder.resolve("found").resolve(table)),
          Files.readString(folder.resolve("found/again").resolve(table)));
    }
  }
}
