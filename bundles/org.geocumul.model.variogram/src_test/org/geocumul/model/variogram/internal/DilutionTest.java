package org.geocumul.model.variogram.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.geocumul.api.Progress;
import org.geocumul.api.SeriesNoise;
import org.geocumul.api.model.ModelInput;
import org.geocumul.api.model.TemporalFit;
import org.geocumul.api.model.TemporalModel;
import org.geocumul.noise.PairCorrelation;
import org.geocumul.simulation.Simulation;
import org.junit.jupiter.api.Test;

class DilutionTest {
  /** With a gain of q / (a − b cos ω), ∫g² / ∫g is q a / (a² − b²). */
  @Test
  void theColouredShareHasAClosedForm() {
    ModelInput input =
        new SimulatedInput(Simulation.seeded(1).stations(1).verticalOnly()).with(Map.of());
    TemporalFit fit = input.fitEachSeries(TemporalModel.AR1, Progress.NONE);
    SeriesNoise noise = fit.noise().get(0);
    double white = Math.pow(3 * noise.whiteScale(), 2);
    double decay = Math.exp(-7 / noise.tauDays());
    double fresh = Math.pow(noise.colouredMm(), 2) * (1 - decay * decay);
    double a = fresh + white * (1 + decay * decay);
    double b = 2 * white * decay;
    List<PairCorrelation> undone =
        Dilution.undo(List.of(new PairCorrelation(2, 0.3, 5)), input, fit, new int[] {0});
    assertEquals(0.3 * (a * a - b * b) / (fresh * a), undone.get(0).correlation(), 1e-9);
  }
}
