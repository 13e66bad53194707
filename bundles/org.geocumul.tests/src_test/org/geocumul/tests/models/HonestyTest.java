package org.geocumul.tests.models;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.geocumul.api.Enu;
import org.geocumul.api.Settings;
import org.geocumul.api.result.Velocity;
import org.geocumul.simulation.ColouredNoise;
import org.geocumul.simulation.Region;
import org.geocumul.simulation.SimulatedNetwork;
import org.geocumul.simulation.Simulation;
import org.geocumul.simulation.SpatialKernel;
import org.junit.jupiter.api.Test;

/**
 * The quick form of the honesty benchmark. Scattered stations are nearly independent, so few
 * networks suffice.
 */
class HonestyTest {
  private static Simulation network(int seed) {
    return Simulation.seeded(seed)
        .stations(8)
        .region(new Region(10, 70, -40, 60))
        .verticalOnly()
        .gaps(0.05, 0);
  }

  private static Simulation flicker(int seed) {
    return network(seed)
        .coloured(new ColouredNoise.PowerLaw(new Enu(3, 3, 10), 1))
        .whiteKernel(new SpatialKernel(0.5, 10));
  }

  private static double rmsZ(String model, int networks, IntFunction<Simulation> recipe) {
    DoubleStream.Builder squares = DoubleStream.builder();
    for (int seed = 0; seed < networks; seed++) {
      SimulatedNetwork simulated = recipe.apply(seed).build();
      for (Velocity velocity : ShippedModels.velocities(simulated.network(), model)) {
        squares.add(Math.pow(z(simulated, velocity), 2));
      }
    }
    return Math.sqrt(squares.build().average().orElseThrow());
  }

  /** The expected walk widens the sigmas by a tenth, and so few networks scatter by 0.05. */
  private static void assertHonest(double rmsZ) {
    assertTrue(rmsZ > 0.75 && rmsZ < 1.15, "RMS z " + rmsZ);
  }

  private static double z(SimulatedNetwork simulated, Velocity velocity) {
    double error = velocity.mmPerYear().up() - simulated.truth().velocityOf(velocity).up();
    return error / velocity.sigmaMmPerYear().up();
  }

  @Test
  void stationsThatWalkGetSigmasThatCoverItAndTheOthersDoNot() {
    double[] squares = new double[2];
    int networks = 12;
    SpatialKernel nearby = new SpatialKernel(0.7, 15);
    for (int seed = 0; seed < networks; seed++) {
      SimulatedNetwork simulated =
          Simulation.seeded(seed)
              .stations(12)
              .region(new Region(43, 48, 5, 12))
              .years(10)
              .verticalOnly()
              .white(new Enu(0.6, 0.6, 0.6), 1)
              .coloured(new ColouredNoise.PowerLaw(new Enu(1.8, 1.8, 1.8), 1))
              .kernels(nearby, nearby)
              .whiteKernel(nearby)
              .walkers(4, new Enu(1.5, 1.5, 1.5))
              .build();
      List<Velocity> velocities =
          ShippedModels.velocities(simulated.network(), Settings.DEFAULT_MODEL);
      for (int s = 0; s < 12; s++) {
        squares[s < 4 ? 0 : 1] += Math.pow(z(simulated, velocities.get(s)), 2);
      }
    }
    assertEquals(1.1, Math.sqrt(squares[0] / (4 * networks)), 0.3);
    assertEquals(0.95, Math.sqrt(squares[1] / (8 * networks)), 0.3);
  }

  @Test
  void theVariogramModelIsHonestOnAr1Noise() {
    assertEquals(1, rmsZ("acs-vario", 80, seed -> network(seed).years(6)), 0.1);
  }

  @Test
  void theDefaultModelIsHonestOnFlickerNoiseWhereAr1IsNot() {
    assertHonest(rmsZ(Settings.DEFAULT_MODEL, 40, seed -> flicker(seed).years(3)));
    assertHonest(rmsZ(Settings.DEFAULT_MODEL, 30, seed -> flicker(seed).years(10)));
    assertHonest(rmsZ(Settings.DEFAULT_MODEL, 25, seed -> flicker(seed).years(20)));
    assertTrue(rmsZ("acs-vario", 10, seed -> flicker(seed).years(20)) > 1.5);
  }
}
