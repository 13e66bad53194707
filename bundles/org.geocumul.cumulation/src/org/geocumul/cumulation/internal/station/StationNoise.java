package org.geocumul.cumulation.internal.station;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.geocumul.api.Event;
import org.geocumul.noise.fit.Medians;

/**
 * A station's weeks under an estimate of their noise. Events are compared under one such estimate,
 * so it keeps their whitened columns. It is for one thread.
 */
public final class StationNoise {
  static final double LEAST_SIGMA_MM = 1e-3;

  private static final double CLIP_SIGMAS = 3.5;
  private static final int LOCAL_ROWS = 26;

  /** The scatter of a year's values differs this much from the whole series' by chance. */
  private static final double LOCAL_TOLERANCE = 1.15;

  private final Observations data;

  private final List<WhitenedSeries> series;
  private final Map<Signal, List<WhitenedSeries.Reduced>> columns = new HashMap<>();

  /**
   * The size of the noise is that which some events leave. It is robust to those that they lack.
   */
  public StationNoise(Observations data, NoiseColours colours, List<Event> events) {
    this.data = data;
    series =
        IntStream.range(0, data.weeks().seriesCount())
            .mapToObj(
                i ->
                    data.whitened(
                        i, colours.of(i), sigmas(data.fitting(i, events).apply(colours.of(i)))))
            .toList();
  }

  /**
   * Of the innovations, by row. It is larger in a noisy year, which would else be cut into steps.
   */
  private static double[] sigmas(WhitenedSeries fitted) {
    double[] sizes = new double[fitted.reducedValues().length];
    Arrays.setAll(
        sizes,
        row -> fitted.whitener().uses(row) ? Math.abs(fitted.reducedValues()[row]) : Double.NaN);
    double whole = clippedRms(sizes);
    double shrinkage = Math.sqrt(fitted.whitener().usedCount() / Math.max(0.01, fitted.freedom()));
    double[] sigmas = new double[sizes.length];
    double local = whole;
    for (int row = 0; row < sizes.length; row++) {
      if (row % 8 == 0) {
        local =
            clippedRms(
                Arrays.copyOfRange(
                    sizes,
                    Math.max(0, row - LOCAL_ROWS),
                    Math.min(sizes.length, row + LOCAL_ROWS)));
      }
      sigmas[row] = Math.max(LEAST_SIGMA_MM, shrinkage * Math.max(whole, local / LOCAL_TOLERANCE));
    }
    return sigmas;
  }

  private static double clippedRms(double[] sizes) {
    double limit = CLIP_SIGMAS * Medians.sigmaOfAbsolute(sizes);
    return Math.sqrt(
        Arrays.stream(sizes)
            .filter(Double::isFinite)
            .map(size -> Math.pow(Math.min(size, limit), 2))
            .average()
            .orElse(0));
  }

  public Observations data() {
    return data;
  }

  List<WhitenedSeries> series() {
    return series;
  }

  /** By series. */
  List<WhitenedSeries.Reduced> columns(Event event) {
    return columns.computeIfAbsent(
        Signal.of(event),
        signal -> {
          double[] values = signal.on(data.weeks());
          return series.stream().map(one -> one.reduce(values)).toList();
        });
  }
}
