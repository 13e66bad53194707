package org.geocumul.model.classic.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.geocumul.api.Progress;
import org.geocumul.api.SeriesNoise;
import org.geocumul.api.model.CovarianceModel;
import org.geocumul.api.model.Layer;
import org.geocumul.api.model.ModelInput;
import org.geocumul.api.model.NoiseModel;
import org.geocumul.api.model.TemporalModel;
import org.geocumul.contract.ModelContract;
import org.junit.jupiter.api.Test;

class ClassicModelsTest {
  @Test
  void keepsTheContract() {
    ModelContract.verify(Path.of("plugin.xml"));
  }

  /** Looks at the model's answer on each of the contract's simulated networks. */
  private static void onEachNetwork(
      CovarianceModel model, BiConsumer<ModelInput, NoiseModel> check) {
    CovarianceModel watched =
        (input, progress) -> {
          NoiseModel answer = model.fit(input, progress);
          check.accept(input, answer);
          return answer;
        };
    assertEquals(List.of(), ModelContract.breaches(() -> watched, Map.of()));
  }

  @Test
  void whiteLeavesTheFormalCovarianceAsItCame() {
    onEachNetwork(
        new White(),
        (input, answer) -> {
          assertEquals(List.of(), answer.layers());
          assertTrue(answer.white().correlation().isEmpty());
          for (int i = 0; i < input.series().size(); i++) {
            assertEquals(1, answer.white().scale(i));
            assertEquals(
                input.series().get(i).station().id(), answer.seriesNoise().get(i).station());
          }
        });
  }

  @Test
  void scsCorrelatesNothing() {
    onEachNetwork(
        new Independent(),
        (input, answer) -> {
          assertOwnAr1Noise(input, answer);
          assertTrue(answer.white().correlation().orElseThrow().isIdentity());
        });
  }

  @Test
  void nearItrfKeepsTheFormalCorrelationsAlone() {
    onEachNetwork(
        new NearItrf(),
        (input, answer) -> {
          assertOwnAr1Noise(input, answer);
          assertTrue(answer.white().correlation().isEmpty());
        });
  }

  private static void assertOwnAr1Noise(ModelInput input, NoiseModel answer) {
    List<SeriesNoise> own = input.fitEachSeries(TemporalModel.AR1, Progress.NONE).noise();
    assertEquals(own, answer.seriesNoise());
    assertTrue(answer.layers().stream().allMatch(layer -> layer.correlation().isIdentity()));
    for (int i = 0; i < own.size(); i++) {
      SeriesNoise noise = own.get(i);
      Layer layer =
          answer.layers().stream()
              .filter(one -> one.tauDays() == noise.tauDays())
              .findFirst()
              .orElseThrow();
      assertEquals(noise.colouredMm(), layer.amplitudeMm(i), 1e-12);
      assertEquals(noise.whiteScale(), answer.white().scale(i));
    }
  }
}
