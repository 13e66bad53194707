package org.geocumul.tests.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geocumul.api.Component;
import org.geocumul.api.Network;
import org.geocumul.api.Progress;
import org.geocumul.api.StationSeries;
import org.geocumul.api.run.InputFile;
import org.geocumul.api.run.Sources;
import org.geocumul.input.text.TextFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Other people's SINEX files. */
class RealSinexTest {
  private static final Path DATA = Path.of(System.getProperty("geocumul.data", "absent"));

  @BeforeAll
  static void requireData() {
    assumeTrue(Files.isDirectory(DATA.resolve("sinex")), "No real data in " + DATA);
  }

  private static Network load(String name) {
    return Loading.load(DATA.resolve("sinex").resolve(name)).network();
  }

  /** Each file is compared with a count of its own lines. */
  @Test
  void everyFileIsReadWithAllOfItsStations() throws IOException {
    List<Path> files;
    try (Stream<Path> walk = Files.walk(DATA)) {
      files =
          walk.filter(path -> path.toString().matches("(?i).*\\.(snx|ssc)(\\.Z|\\.gz)?")).toList();
    }
    assertTrue(files.size() >= 16, files::toString);
    for (Path path : files) {
      InputFile file =
          Loading.LOADER.inspect(Sources.of(List.of(path)), Progress.NONE).files().get(0);
      assertEquals("SINEX", file.format());
      assertTrue(
          file.stationCount() >= codesIn(path).size() && !codesIn(path).isEmpty(), path::toString);
    }
  }

  private static Set<String> codesIn(Path path) {
    Pattern named =
        Pattern.compile(" +\\d+ (?:STAX  |A(?:EXP|LOG)_.) (....) .*| (....) .{36}[PV] - \\S.*");
    Set<String> codes = new HashSet<>();
    try (TextFile text = TextFile.open(path)) {
      for (String line = text.nextLine(); line != null; line = text.nextLine()) {
        Matcher match = named.matcher(line);
        if (match.matches()) {
          codes.add(Objects.requireNonNullElse(match.group(1), match.group(2)));
        }
      }
    }
    return codes;
  }

  @Test
  void bothTrianglesOfOneSolutionAgree() {
    Network lower = load("gns_2001_333_L.snx");
    Network upper = load("gns_2001_333_U.snx");
    assertEquals(Loading.describe(lower), Loading.describe(upper));
    assertTrue(lower.solutions().get(0).hasCovariance());
    for (int i = 0; i < 60 * 60; i++) {
      assertEquals(
          lower.solutions().get(0).covarianceMm2(i / 60, i % 60),
          upper.solutions().get(0).covarianceMm2(i / 60, i % 60));
    }
  }

  @Test
  void aConstrainedRegionalSolutionIsFreed() {
    var loaded = Loading.load(DATA.resolve("sinex/STR1AUSPOS.SNX"));
    Loading.assertWarned(loaded, "stack with --helmert");
    // Its published sigmas are 1 to 2 mm.
    assertTrue(
        loaded.network().series().stream().allMatch(series -> series.sigmaMm(0, Component.UP) > 5));
  }

  @Test
  void berneseNormalEquationsGiveSigmasLikeTheirEstimates() {
    Network network = load("nma_neq_truncated.snx");
    assertEquals(3, network.series().size());
    for (StationSeries series : network.series()) {
      assertEquals(1.5, series.sigmaMm(0, Component.UP), 1, series.station().id());
    }
  }
}
