package org.geocumul.cumulation.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.geocumul.api.Component;
import org.geocumul.api.Enu;
import org.geocumul.api.Network;
import org.geocumul.api.PostSeismicTerm;
import org.geocumul.api.Progress;
import org.geocumul.cumulation.engine.EngineSession;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.geocumul.simulation.ColouredNoise;
import org.geocumul.simulation.Simulation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkIndexTest {
  @ParameterizedTest
  @ValueSource(doubles = {0.7, 1, 1.3})
  void theNetworksIndexIsTheSimulatedOne(double index) {
    Network network =
        Simulation.seeded(3)
            .stations(6)
            .years(4)
            .daily()
            .verticalOnly()
            .periods(List.of())
            .white(new Enu(1, 1, 1), 1)
            .coloured(new ColouredNoise.PowerLaw(new Enu(3, 3, 10), index))
            .build()
            .network();
    // One station with an earthquake must not move it.
    Network shaken =
        network.withPostSeismic(
            List.of(
                new PostSeismicTerm(
                    "S000",
                    Component.UP,
                    PostSeismicTerm.Shape.LOGARITHMIC,
                    network.series().get(0).mjd(700),
                    80,
                    0.1)));
    try (EngineSession session = Rig.ENGINE.open(2)) {
      PreparedNetwork prepared =
          session.prepare(shaken, Rig.settings("flicker-vario").build(), Progress.NONE);
      session
          .fit(prepared, "flicker-vario", Map.of("index", "network"), Progress.NONE)
          .model()
          .seriesNoise()
          .forEach(noise -> assertEquals(index, noise.spectralIndex(), 0.11));
      assertEquals(
          0.9,
          session
              .fit(prepared, "flicker-vario", Map.of("index", "0.9"), Progress.NONE)
              .model()
              .seriesNoise()
              .get(1)
              .spectralIndex());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"3", "pink"})
  void anIndexThatIsNeitherIsRefused(String index) {
    Rig.assertRefused(
        "takes network or a number from 0.2",
        Simulation.seeded(1).stations(3).years(1).build().network(),
        Rig.settings("flicker-vario").modelSettings(Map.of("index", index)));
  }
}
