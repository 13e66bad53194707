package org.geocumul.noise.fit;

import static org.geocumul.api.Warning.Level.CAUTION;
import static org.geocumul.api.Warning.Level.NOTE;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import org.geocumul.api.Component;
import org.geocumul.api.Notice;
import org.geocumul.api.SeriesNoise;
import org.geocumul.api.Warning;
import org.geocumul.api.model.TemporalModel;
import org.junit.jupiter.api.Test;

class FitTroubleTest {
  private static final double NONE = Double.NaN;

  private final Random random = new Random(5);
  private final double[] epochs = TestSeries.epochsMjd(500, 7);

  private List<Notice> warnings(
      TemporalModel model, List<TestSeries> series, SeriesNoise... given) {
    Bench bench = new Bench(series, epochs, given);
    bench.fit(model);
    return bench.warnings;
  }

  private List<String> codes(TemporalModel model, List<TestSeries> series, SeriesNoise... given) {
    return warnings(model, series, given).stream().map(Notice::code).toList();
  }

  private TestSeries series(String id, double[] colouredMm, double beta) {
    return TestSeries.of(id, epochs, colouredMm, beta, random);
  }

  @Test
  void absentWhiteNoiseIsOnlyANote() {
    TestSeries coloured = series("A", TestSeries.powerLaw(500, 7, 12, 1.3, random), 0);
    assertEquals(
        List.of(
            new Notice(
                "no-white-noise",
                NOTE,
                "A",
                "The up series shows no white noise that can be measured; the mean of the"
                    + " amplitudes that it allows is used.")),
        warnings(TemporalModel.FLICKER, List.of(coloured)));
  }

  @Test
  void theTroublesOfOneSeriesMakeOneWarningWithTheFirstOnesCode() {
    TestSeries white = series("A", new double[500], 1);
    assertEquals(
        List.of(
            new Notice(
                "index-undetermined",
                CAUTION,
                "A",
                "The up series does not determine its spectral index; that of flicker noise, 1, is"
                    + " used; it also shows no random walk; none is used; it also shows no coloured"
                    + " noise that can be measured; the mean of the amplitudes that it allows is"
                    + " used.")),
        warnings(TemporalModel.powerLaw(NONE, true), List.of(white)));
  }

  @Test
  void aNoteDoesNotHideACautionInEitherOrder() {
    FitTrouble note = FitTrouble.noWhiteNoise(false);
    for (FitTrouble both : List.of(note.and(FitTrouble.NO_WALK), FitTrouble.NO_WALK.and(note))) {
      assertEquals("no-random-walk", both.code());
      assertEquals(CAUTION, both.level());
    }
  }

  @Test
  void aSeriesWithoutNoiseBorrowsOrGuesses() {
    TestSeries fixed = series("A", new double[500], 0);
    TestSeries other = series("B", TestSeries.powerLaw(500, 7, 8, 1, random), 1);
    assertEquals(List.of("noise-borrowed"), codes(TemporalModel.FLICKER, List.of(fixed, other)));
    assertEquals(
        List.of("common-tau-undetermined", "noise-guessed"),
        codes(TemporalModel.AR1, List.of(fixed)));
  }

  @Test
  void aNoiseFileThatDoesNotSuitTheRunIsReported() {
    List<TestSeries> series =
        List.of("A", "B", "C", "D").stream()
            .map(id -> series(id, TestSeries.ar1(epochs, 3, 40, random), 1.2))
            .toList();
    assertEquals(
        List.of("noise-file-sampling", "noise-file-tau", "not-in-noise-file"),
        codes(TemporalModel.AR1, series, daily("A", 40), daily("B", 40), daily("C", 90)));
  }

  @Test
  void aModelsUncodedWarningGetsTheCodeOfModels() {
    Bench bench = new Bench(List.of(), epochs);
    bench.input.warn(Warning.note("A", "Seen."));
    assertEquals(List.of(new Notice("model", NOTE, "A", "Seen.")), bench.warnings);
  }

  private static SeriesNoise daily(String id, double tauDays) {
    return new SeriesNoise(id, Component.UP, 1, 3, tauDays, NONE, NONE, NONE, NONE, NONE, 1, "");
  }
}
