package org.geocumul.model.flicker.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.geocumul.api.SeriesNoise;
import org.geocumul.api.model.CovarianceModel;
import org.geocumul.api.model.NoiseModel;
import org.geocumul.contract.ModelContract;
import org.junit.jupiter.api.Test;

class FlickerTest {
  @Test
  void keepsTheContract() {
    ModelContract.verify(Path.of("plugin.xml"));
  }

  /** The answers on the contract's simulated networks, which must all keep it. */
  private static List<NoiseModel> answers(String index, boolean free, boolean walk) {
    List<NoiseModel> answers = new ArrayList<>();
    CovarianceModel watched =
        (input, progress) -> {
          answers.add(new Flicker().fit(input, progress));
          return answers.get(answers.size() - 1);
        };
    Map<String, String> settings =
        Map.of("index", index, "free-index", "" + free, "random-walk", "" + walk);
    assertEquals(List.of(), ModelContract.breaches(() -> watched, settings));
    return answers;
  }

  @Test
  void everySeriesTakesTheGivenIndexAndStandsAlone() {
    for (NoiseModel answer : answers("0.8", false, false)) {
      for (SeriesNoise noise : answer.seriesNoise()) {
        assertEquals(0.8, noise.spectralIndex());
        assertEquals(Double.NaN, noise.randomWalkAmplitude());
      }
      assertTrue(answer.layers().stream().allMatch(layer -> layer.correlation().isIdentity()));
      assertTrue(answer.white().correlation().orElseThrow().isIdentity());
    }
  }

  @Test
  void aFreeIndexAndAWalkAreEstimatedForEachSeries() {
    List<SeriesNoise> noise = answers("0.8", true, true).get(0).seriesNoise();
    assertTrue(
        noise.stream().map(SeriesNoise::spectralIndex).distinct().count() > noise.size() / 2);
    assertTrue(noise.stream().allMatch(row -> row.randomWalkAmplitude() >= 0));
  }
}
