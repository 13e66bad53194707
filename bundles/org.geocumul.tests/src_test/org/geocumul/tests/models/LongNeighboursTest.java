package org.geocumul.tests.models;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.geocumul.api.Component;
import org.geocumul.api.Enu;
import org.geocumul.api.Settings;
import org.geocumul.api.result.Velocity;
import org.geocumul.simulation.ColouredNoise;
import org.geocumul.simulation.SimulatedNetwork;
import org.geocumul.simulation.Simulation;
import org.geocumul.simulation.SpatialKernel;
import org.junit.jupiter.api.Test;

class LongNeighboursTest {
  private static final SpatialKernel EVERYWHERE = new SpatialKernel(0.8, 1e6);

  @Test
  void longNeighboursMendAShortSeries() {
    double alone = 0;
    double together = 0;
    for (int seed = 0; seed < 12; seed++) {
      SimulatedNetwork simulated =
          Simulation.seeded(seed)
              .coloured(new ColouredNoise.PowerLaw(new Enu(3, 3, 10), 1))
              .verticalOnly()
              .years(10)
              .shortSeries(1, 2)
              .kernels(EVERYWHERE, EVERYWHERE)
              .build();
      alone += squaredErrorOfLast(simulated, "flicker");
      together += squaredErrorOfLast(simulated, Settings.DEFAULT_MODEL);
    }
    assertTrue(together < 0.6 * alone, together + " against " + alone);
  }

  private static double squaredErrorOfLast(SimulatedNetwork simulated, String model) {
    List<Velocity> velocities = ShippedModels.velocities(simulated.network(), model);
    Velocity last = velocities.get(velocities.size() - 1);
    return Math.pow(
        last.mmPerYear().get(Component.UP) - simulated.truth().velocityOf(last).get(Component.UP),
        2);
  }
}
