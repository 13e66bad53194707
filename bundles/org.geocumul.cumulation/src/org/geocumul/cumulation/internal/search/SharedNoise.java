package org.geocumul.cumulation.internal.search;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.geocumul.api.Component;
import org.geocumul.cumulation.internal.station.EventFit;
import org.geocumul.cumulation.internal.station.Observations;
import org.geocumul.cumulation.internal.station.StationWeeks;
import org.geocumul.cumulation.prepared.EpochGrid;
import org.geocumul.noise.fit.Medians;

/**
 * What a station's neighbours tell of its noise: each week's mean of their residuals. As a column
 * of its fit, that shows steps which its own data are too noisy to show.
 */
final class SharedNoise {
  private static final int AVERAGED = 8;
  private static final int FEWEST = 3;
  private static final int ASKED = 40;
  private static final double REACH_KM = 3000;
  private static final double NEAR_KM = 200;
  private static final double CLIP_SIGMAS = 4;

  /** One series' residuals by GPS week, and their robust sigma. */
  record Residuals(long firstWeek, double[] millimetres, double sigmaMm) {
    double inWeek(long week) {
      return week < firstWeek || week >= firstWeek + millimetres.length
          ? Double.NaN
          : millimetres[(int) (week - firstWeek)];
    }
  }

  private final List<Map<Component, Residuals>> residuals;
  private final Surroundings surroundings;

  /** By the stations' places. */
  SharedNoise(List<Map<Component, Residuals>> residuals, Surroundings surroundings) {
    this.residuals = residuals;
    this.surroundings = surroundings;
  }

  static Map<Component, Residuals> residualsOf(EventFit fit) {
    StationWeeks weeks = fit.weeks();
    Observations clean = fit.noise().data().without(fit.events());
    Map<Component, Residuals> byComponent = new EnumMap<>(Component.class);
    for (int series = 0; series < weeks.seriesCount(); series++) {
      double[] byRow = fit.residualsMm(series);
      double[] byWeek = new double[(int) (week(weeks, weeks.size() - 1) - week(weeks, 0)) + 1];
      Arrays.fill(byWeek, Double.NaN);
      for (int row = 0; row < byRow.length; row++) {
        byWeek[(int) (week(weeks, row) - week(weeks, 0))] =
            clean.uses(series, row) ? byRow[row] : Double.NaN;
      }
      double sigma = Medians.sigmaOfAbsolute(Arrays.stream(byWeek).map(Math::abs).toArray());
      if (sigma > 0) {
        Arrays.setAll(
            byWeek, i -> Math.max(-CLIP_SIGMAS * sigma, Math.min(CLIP_SIGMAS * sigma, byWeek[i])));
        byComponent.put(weeks.component(series), new Residuals(week(weeks, 0), byWeek, sigma));
      }
    }
    return byComponent;
  }

  /** By series: one column, or none where the neighbours are too few. */
  List<List<double[]>> columns(int station, StationWeeks weeks) {
    return IntStream.range(0, weeks.seriesCount())
        .mapToObj(series -> columns(station, weeks, weeks.component(series)))
        .toList();
  }

  private List<double[]> columns(int station, StationWeeks weeks, Component component) {
    int[] asked =
        surroundings
            .around(station, REACH_KM)
            .filter(other -> residuals.get(other).containsKey(component))
            .limit(ASKED)
            .toArray();
    if (asked.length < FEWEST) {
      return List.of();
    }
    double[] sums = new double[weeks.size()];
    double[] weights = new double[weeks.size()];
    int[] counts = new int[weeks.size()];
    for (int other : asked) {
      Residuals theirs = Objects.requireNonNull(residuals.get(other).get(component));
      double weight =
          1
              / (theirs.sigmaMm
                  * theirs.sigmaMm
                  * (NEAR_KM + surroundings.kilometres(station, other)));
      for (int row = 0; row < sums.length; row++) {
        double value = theirs.inWeek(week(weeks, row));
        if (counts[row] < AVERAGED && !Double.isNaN(value)) {
          sums[row] += weight * value;
          weights[row] += weight;
          counts[row]++;
        }
      }
    }
    // The mean of a few is drawn toward zero, since much of it is their own noise.
    Arrays.setAll(
        sums,
        row -> counts[row] == 0 ? 0 : sums[row] / weights[row] * counts[row] / (counts[row] + 1));
    return List.of(sums);
  }

  private static long week(StationWeeks weeks, int row) {
    return EpochGrid.GPS_WEEKS.slot(weeks.mjd(row));
  }
}
