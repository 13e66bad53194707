package org.geocumul.noise.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.geocumul.api.Progress;
import org.geocumul.api.SeriesNoise;
import org.geocumul.api.model.ModelSettings;
import org.geocumul.api.model.ResidualSeries;
import org.geocumul.api.model.TemporalModel;
import org.geocumul.linalg.Workers;
import org.junit.jupiter.api.Test;

class FitCacheTest {
  private final Random random = new Random(7);
  private final double[] epochs = TestSeries.epochsMjd(300, 7);

  /** Each pass of the filter asks once whether it was cancelled. */
  private static final class Patience implements Progress {
    private final AtomicInteger asked = new AtomicInteger();
    private final int limit;

    Patience(int limit) {
      this.limit = limit;
    }

    @Override
    public void report(String task, double fraction) {}

    @Override
    public boolean isCancelled() {
      return asked.incrementAndGet() > limit;
    }
  }

  private TestSeries series(int number) {
    return TestSeries.of(
        "S" + number, epochs, TestSeries.powerLaw(300, 7, 8, 1, random), 1, random);
  }

  private List<SeriesNoise> fit(
      List<ResidualSeries> series, FitCache cache, Workers workers, Progress progress) {
    return new StandardModelInput(
            series,
            epochs,
            new ModelSettings(Map.of()),
            false,
            List.of(),
            cache,
            workers,
            warning -> {})
        .fitEachSeries(TemporalModel.FLICKER.pooled(), progress)
        .noise();
  }

  @Test
  void onlyAChangedSeriesIsFittedAgainAndTheAnswerIsTheSame() {
    List<ResidualSeries> series =
        new ArrayList<>(IntStream.range(0, 10).mapToObj(this::series).toList());
    FitCache cache = new FitCache();
    Patience cold = new Patience(Integer.MAX_VALUE);
    Patience warm = new Patience(Integer.MAX_VALUE);
    List<SeriesNoise> before = fit(series, cache, Workers.SERIAL, cold);
    series.set(3, series(3));
    List<SeriesNoise> after = fit(series, cache, Workers.SERIAL, warm);
    assertNotEquals(before.get(3), after.get(3));
    assertTrue(cold.asked.get() - warm.asked.get() >= 9 * 6);
    try (Workers workers = new Workers(3)) {
      assertEquals(after, fit(series, new FitCache(), workers, Progress.NONE));
    }
  }

  @Test
  void aFitStopsWithinOneSeries() {
    assertThrows(
        CancellationException.class,
        () -> fit(List.of(series(0)), new FitCache(), Workers.SERIAL, new Patience(4)));
  }
}
