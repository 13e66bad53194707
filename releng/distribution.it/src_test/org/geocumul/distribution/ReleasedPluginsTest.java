package org.geocumul.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The model, reader and calling program of each release build today, and give what they gave. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "runs sh scripts")
class ReleasedPluginsTest {
  private static final Path RELEASES = Path.of(System.getProperty("geocumul.checkout"), "releases");
  private static final double MM_PER_YEAR = 1e-5;

  static Stream<Path> records() throws IOException {
    return Installation.list(RELEASES).stream().filter(Files::isDirectory);
  }

  @ParameterizedTest
  @MethodSource("records")
  void theyGiveWhatTheyGave(Path record, @TempDir Path folder) throws Exception {
    Installation installation = Installation.in(folder);
    Path today = installation.work().resolve("gave");
    List<String> command =
        Stream.of(RELEASES.resolve("run-plugins"), record, installation.home(), today)
            .map(Path::toString)
            .toList();

    String log = installation.start(command).finish().succeeded().err();

    for (Path gave : Installation.list(record.resolve("gave"))) {
      Path gives = today.resolve(gave.getFileName());
      List<String> old = Files.readAllLines(gave);
      List<String> rows = Files.exists(gives) ? Files.readAllLines(gives) : List.of();
      String message = gave + " has become\n" + String.join("\n", rows) + "\n" + log;
      assertEquals(old.size(), rows.size(), message);
      for (int row = 0; row < old.size(); row++) {
        assertStartsAlike(old.get(row).split(",", -1), rows.get(row).split(",", -1), message);
      }
    }
  }

  private static void assertStartsAlike(String[] old, String[] cells, String message) {
    for (int i = 0; i < old.length; i++) {
      if (old[i].matches("-?\\d+\\.\\d+(E-?\\d+)?")) {
        assertEquals(
            Double.parseDouble(old[i]), Double.parseDouble(cells[i]), MM_PER_YEAR, message);
      } else {
        assertEquals(old[i], cells[i], message);
      }
    }
  }
}
