package org.geocumul.model.variogram.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Map;
import org.geocumul.api.InputException;
import org.geocumul.api.model.NoiseModel;
import org.geocumul.contract.ModelContract;
import org.geocumul.simulation.Simulation;
import org.junit.jupiter.api.Test;

class VariogramModelTest {
  private static double parameter(NoiseModel model, String name) {
    return Double.parseDouble(model.parameters().get(name));
  }

  @Test
  void theVariogramIsRecovered() {
    SimulatedInput network = new SimulatedInput(Simulation.seeded(1).stations(30).years(15));
    NoiseModel diluted = network.fit(Map.of());
    NoiseModel model = network.fit(Map.of("variogram", "undiluted"));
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
  void twoStationsLeanOnThePublishedRange() {
    SimulatedInput network = new SimulatedInput(Simulation.seeded(3).stations(2).verticalOnly());
    NoiseModel fitted = network.fit(Map.of());
    assertEquals(13.8, parameter(fitted, "vertical_range_deg"));
    assertTrue(
        network.warnings().stream()
            .anyMatch(warning -> warning.code().equals("variogram-few-pairs")));
    assertEquals(0.42, parameter(network.fit(Map.of("variogram", "benoist2018")), "vertical_sill"));
    assertThrows(
        InputException.class,
        () -> network.fit(Map.of("variogram", "benoist2018", "kernel", "matern")));
  }

  @Test
  void keepsTheContract() {
    ModelContract.verify(Path.of("plugin.xml"));
  }
}
