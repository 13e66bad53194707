package org.geocumul.model.flickervario.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.geocumul.api.Enu;
import org.geocumul.api.Network;
import org.geocumul.api.StationSeries;
import org.geocumul.api.model.Correlation;
import org.geocumul.api.model.NoiseModel;
import org.geocumul.api.model.WhiteNoise;
import org.geocumul.contract.ModelContract;
import org.geocumul.simulation.ColouredNoise;
import org.geocumul.simulation.Region;
import org.geocumul.simulation.Simulation;
import org.geocumul.simulation.SpatialKernel;
import org.junit.jupiter.api.Test;

class FlickerVarioTest {
  private static final SpatialKernel EVERYWHERE = new SpatialKernel(0.8, 1e6);

  private static Simulation flicker(int seed) {
    return Simulation.seeded(seed).coloured(new ColouredNoise.PowerLaw(new Enu(3, 3, 10), 1));
  }

  /** The last layer is the walk's, part of which is each station's own. */
  private static Correlation slow(NoiseModel model) {
    return model.layers().get(model.layers().size() - 2).correlation();
  }

  private static double meanOffDiagonal(Correlation matrix) {
    int size = matrix.size();
    return IntStream.range(0, size * size)
        .filter(k -> k / size != k % size)
        .mapToDouble(k -> matrix.get(k / size, k % size))
        .average()
        .orElse(0);
  }

  @Test
  void keepsTheContract() {
    ModelContract.verify(Path.of("plugin.xml"));
  }

  @Test
  void tellsTheWhiteCorrelationFromTheColoured() {
    NoiseModel coloured =
        FittedNetwork.of(flicker(1).verticalOnly().years(20).kernels(EVERYWHERE, EVERYWHERE));
    assertEquals(0.8, meanOffDiagonal(slow(coloured)), 0.1);
    assertEquals(0, meanOffDiagonal(coloured.white().correlation().orElseThrow()), 0.15);
    NoiseModel white =
        FittedNetwork.of(
            flicker(1)
                .verticalOnly()
                .years(20)
                .kernels(SpatialKernel.NONE, SpatialKernel.NONE)
                .whiteKernel(EVERYWHERE));
    assertEquals(0, meanOffDiagonal(slow(white)), 0.1);
    assertEquals(0.8, meanOffDiagonal(white.white().correlation().orElseThrow()), 0.15);
  }

  @Test
  void aStationThatSharesNothingIsLeftAlone() {
    List<StationSeries> series =
        new ArrayList<>(
            flicker(2)
                .verticalOnly()
                .years(15)
                .kernels(EVERYWHERE, EVERYWHERE)
                .whiteKernel(EVERYWHERE)
                .build()
                .network()
                .series());
    series.set(0, flicker(3).verticalOnly().years(15).build().network().series().get(0));
    Correlation correlation = slow(FittedNetwork.of(Network.of(series), Map.of()).model());
    assertEquals(0, correlation.get(0, 1), 0.2);
    assertEquals(0.8, correlation.get(1, 2), 0.1);
  }

  @Test
  void aFormalCovarianceBetweenStationsIsNotCountedTwice() {
    Network network = flicker(4).stations(4).years(3).fullCovariance().build().network();
    assertTrue(FittedNetwork.of(network, Map.of()).model().white().correlation().isEmpty());
    assertTrue(
        FittedNetwork.of(network, Map.of("white", "estimated"))
            .model()
            .white()
            .correlation()
            .isPresent());
  }

  @Test
  void aLargeFormalSigmaIsNotShared() {
    WhiteNoise white = FittedNetwork.of(flicker(5).verticalOnly()).white();
    assertEquals(2, white.sharedSigmaMm(0, 2));
    assertEquals(1.25 * 3, white.sharedSigmaMm(0, 30), 1e-12);
  }

  @Test
  void aKernelCommonToTheWholeGlobeNeedsNoRepair() {
    FittedNetwork fitted =
        FittedNetwork.of(
            flicker(6)
                .stations(40)
                .years(3)
                .region(Region.GLOBAL)
                .kernels(new SpatialKernel(0.7, 40), EVERYWHERE)
                .build()
                .network(),
            Map.of());
    assertTrue(
        fitted.warnings().stream()
            .noneMatch(warning -> warning.code().equals("correlation-repaired")));
    assertTrue(slow(fitted.model()).get(2, 5) > 0.4);
  }

  @Test
  void aSeriesGivenTwiceKeepsANugget() {
    List<StationSeries> series = new ArrayList<>(flicker(7).stations(3).build().network().series());
    series.add(series.get(0).withStation(series.get(0).station().withId("TWIN")));
    NoiseModel model = FittedNetwork.of(Network.of(series), Map.of()).model();
    double twins = model.white().correlation().orElseThrow().get(2, 11);
    assertTrue(twins > 0.8 && twins < 0.995, "" + twins);
  }

  @Test
  void stationsThatNeverOverlapAreUncorrelatedAndSaySo() {
    List<StationSeries> whole = flicker(8).stations(2).verticalOnly().build().network().series();
    Network apart =
        Network.of(
            List.of(
                whole.get(0).keeping(row -> row < 120), whole.get(1).keeping(row -> row > 190)));
    FittedNetwork fitted = FittedNetwork.of(apart, Map.of());
    assertTrue(slow(fitted.model()).isIdentity());
    assertTrue(fitted.warnings().stream().anyMatch(warning -> warning.code().equals("no-overlap")));
  }
}
