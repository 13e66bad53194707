package org.geocumul.sinex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.geocumul.api.Component;
import org.geocumul.api.Network;
import org.geocumul.api.StationSeries;
import org.geocumul.input.positions.Uncertainty;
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
    return SinexLoading.load(DATA.resolve("sinex").resolve(name)).network();
  }

  @Test
  void bothTrianglesOfOneSolutionAgree() {
    Network lower = load("gns_2001_333_L.snx");
    Network upper = load("gns_2001_333_U.snx");
    assertEquals(everyNumber(lower), everyNumber(upper));
    assertTrue(lower.solutions().get(0).hasCovariance());
    for (int i = 0; i < 60 * 60; i++) {
      assertEquals(
          lower.solutions().get(0).covarianceMm2(i / 60, i % 60),
          upper.solutions().get(0).covarianceMm2(i / 60, i % 60));
    }
  }

  private static List<Object> everyNumber(Network network) {
    List<Object> all =
        new ArrayList<>(
            List.of(network.discontinuities(), network.postSeismic(), network.givenNoise()));
    for (StationSeries series : network.series()) {
      all.addAll(List.of(series.station(), series.origin(), series.frame()));
      for (int row = 0; row < series.size(); row++) {
        all.addAll(List.of(series.mjd(row), Uncertainty.of(series, row)));
        for (Component component : Component.values()) {
          all.add(series.displacementMm(row, component));
        }
      }
    }
    return all;
  }

  @Test
  void aConstrainedRegionalSolutionIsFreed() {
    var loaded = SinexLoading.load(DATA.resolve("sinex/STR1AUSPOS.SNX"));
    SinexLoading.assertWarned(loaded, "stack with --helmert");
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
