package org.geocumul.tests.models;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.geocumul.api.Enu;
import org.geocumul.api.InputException;
import org.geocumul.api.Network;
import org.geocumul.api.model.Layer;
import org.geocumul.api.model.NoiseModel;
import org.geocumul.cumulation.engine.FittedNoise;
import org.geocumul.simulation.ColouredNoise;
import org.geocumul.simulation.Simulation;
import org.geocumul.simulation.SpatialKernel;
import org.junit.jupiter.api.Test;

class ThesisModelsTest {
  private static double parameter(NoiseModel model, String name) {
    return Double.parseDouble(model.parameters().get(name));
  }

  @Test
  void theVariogramIsRecovered() {
    Network network = Simulation.seeded(1).stations(30).years(15).build().network();
    NoiseModel diluted = Models.fit(network, "acs-vario", Map.of()).model();
    NoiseModel model = Models.fit(network, "acs-vario", Map.of("variogram", "undiluted")).model();
    assertEquals(
        parameter(model, "vertical_range_deg"), parameter(diluted, "vertical_range_deg"), 0.01);
    assertEquals(0.6, parameter(diluted, "vertical_sill") / parameter(model, "vertical_sill"), 0.1);
    assertEquals(20, model.layers().get(0).tauDays(), 2);
    assertEquals(1, model.layers().size());
    assertEquals(0.7, parameter(model, "horizontal_sill"), 0.07);
    assertEquals(17, parameter(model, "horizontal_range_deg"), 2.5);
    assertEquals(0.85, parameter(model, "vertical_sill"), 0.08);
    assertEquals(14, parameter(model, "vertical_range_deg"), 2.5);
  }

  @Test
  void theVerticalGetsItsOwnTauWhereItDiffers() {
    Simulation simulation =
        Simulation.seeded(2)
            .years(15)
            .coloured(
                new ColouredNoise.Autoregressive(new Enu(2, 2, 0), 80),
                new ColouredNoise.Autoregressive(new Enu(0, 0, 6), 15));
    List<Layer> layers = Models.fit(simulation, "scs").layers();
    assertEquals(15, layers.get(0).tauDays(), 3);
    assertEquals(80, layers.get(1).tauDays(), 16);
    assertEquals(0, layers.get(0).amplitudeMm(0) + layers.get(1).amplitudeMm(2));
  }

  @Test
  void twoStationsLeanOnThePublishedRange() {
    Network network = Simulation.seeded(3).stations(2).verticalOnly().build().network();
    FittedNoise fitted = Models.fit(network, "acs-vario", Map.of());
    assertEquals(13.8, parameter(fitted.model(), "vertical_range_deg"));
    assertTrue(
        fitted.warnings().stream()
            .anyMatch(warning -> warning.message().contains("too few pairs")));
    assertEquals(
        0.42,
        parameter(
            Models.fit(network, "acs-vario", Map.of("variogram", "benoist2018")).model(),
            "vertical_sill"));
    assertThrows(
        InputException.class,
        () ->
            Models.fit(
                network, "acs-vario", Map.of("variogram", "benoist2018", "kernel", "matern")));
  }

  @Test
  void theEmpiricalModelsDifferInTheirWhiteScalesOnly() {
    Simulation simulation =
        Simulation.seeded(4)
            .stations(5)
            .verticalOnly()
            .kernels(SpatialKernel.NONE, new SpatialKernel(0.9, 100));
    NoiseModel own = Models.fit(simulation, "acs-emp1");
    NoiseModel median = Models.fit(simulation, "acs-emp2");
    double correlation = own.layers().get(0).correlation().get(0, 1);
    assertTrue(correlation > 0.1 && correlation < 0.6, "Smoothing shrinks it: " + correlation);
    assertEquals(correlation, median.layers().get(0).correlation().get(0, 1));
    assertEquals(
        IntStream.range(0, 5).mapToDouble(own.white()::scale).sorted().toArray()[2],
        median.white().scale(0));
  }
}
