package org.geocumul.tests.models;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.geocumul.api.model.NoiseModel;
import org.geocumul.simulation.Simulation;
import org.geocumul.simulation.SpatialKernel;
import org.junit.jupiter.api.Test;

class EmpiricalCorrelationTest {
  @Test
  void theEmpiricalModelsDifferInTheirWhiteScalesOnly() {
    Simulation simulation =
        Simulation.seeded(4)
            .stations(5)
            .verticalOnly()
            .kernels(SpatialKernel.NONE, new SpatialKernel(0.9, 100));
    NoiseModel own = ShippedModels.fit(simulation, "acs-emp1");
    NoiseModel median = ShippedModels.fit(simulation, "acs-emp2");
    double correlation = own.layers().get(0).correlation().get(0, 1);
    assertTrue(correlation > 0.1 && correlation < 0.6, "Smoothing shrinks it: " + correlation);
    assertEquals(correlation, median.layers().get(0).correlation().get(0, 1));
    assertEquals(
        IntStream.range(0, 5).mapToDouble(own.white()::scale).sorted().toArray()[2],
        median.white().scale(0));
  }
}
