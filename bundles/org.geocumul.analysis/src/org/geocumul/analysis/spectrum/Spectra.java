package org.geocumul.analysis.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.epochs.RegularGrid;
import org.geocumul.api.Component;
import org.geocumul.api.InputException;
import org.geocumul.api.Mjd;
import org.geocumul.api.Progress;
import org.geocumul.api.model.ModelInput;
import org.geocumul.api.model.NoiseModel;
import org.geocumul.api.model.ResidualSeries;
import org.geocumul.noise.fit.ExactFit;
import org.hipparchus.stat.StatUtils;

/** Each series' periodogram and each component's stack, beside those of the noise model. */
final class Spectra {
  private static final int MIN_VALUES = 16;

  /** Neighbouring frequencies are averaged in bands this wide, relative to their frequency. */
  private static final double SERIES_BAND = 0.04;

  private static final double STACK_BAND = 0.004;

  /** Series are transformed this many at a time, which bounds the memory. */
  private static final int BATCH = 64;

  private final ModelInput input;
  private final NoiseModel model;
  private final RegularGrid grid;
  private final double[] epochsMjd;

  private Spectra(ModelInput input, NoiseModel model) {
    this.input = input;
    this.model = model;
    grid = RegularGrid.of(input);
    epochsMjd = input.epochsMjd();
  }

  /** The stacks come first. They weight each series by the inverse of its variance. */
  static List<SpectrumPoint> of(ModelInput input, NoiseModel model, Progress progress) {
    List<SpectrumPoint> spectra = new Spectra(input, model).compute(progress);
    if (spectra.isEmpty()) {
      throw new InputException(
          "A spectrum needs a series of "
              + MIN_VALUES
              + " values or more that shows noise, and the selection has none. Give a longer span.");
    }
    return spectra;
  }

  private List<SpectrumPoint> compute(Progress progress) {
    List<ResidualSeries> series = input.series();
    Map<Component, Densities> stacks = new EnumMap<>(Component.class);
    List<SpectrumPoint> singles = new ArrayList<>();
    for (int start = 0; start < series.size(); start += BATCH) {
      progress.advance((double) start / series.size());
      int first = start;
      Densities[] batch = new Densities[Math.min(BATCH, series.size() - start)];
      input.inParallel(batch.length, i -> batch[i] = densities(first + i));
      for (int i = 0; i < batch.length; i++) {
        ResidualSeries one = series.get(start + i);
        List<SpectrumPoint> points =
            batch[i].inBands(one.station().id(), one.component(), SERIES_BAND);
        if (!points.isEmpty()) {
          singles.addAll(points);
          stacks.computeIfAbsent(one.component(), unused -> new Densities(grid)).add(batch[i]);
        }
      }
    }
    List<SpectrumPoint> spectra = new ArrayList<>();
    stacks.forEach(
        (component, stack) ->
            spectra.addAll(stack.inBands(Findings.ALL_STATIONS, component, STACK_BAND)));
    spectra.addAll(singles);
    return spectra;
  }

  private Densities densities(int index) {
    ResidualSeries series = input.series().get(index);
    Densities densities = new Densities(grid);
    double[] values = IntStream.range(0, series.size()).mapToDouble(series::residualMm).toArray();
    double variance = StatUtils.sumSq(values) / values.length;
    if (values.length < MIN_VALUES || ExactFit.of(series)) {
      return densities;
    }
    double[] mjd = RegularGrid.epochsOf(series, epochsMjd);
    int[] cells = Arrays.stream(mjd).mapToInt(grid::cell).toArray();
    double[] observed = LombScargle.power(grid, mjd, values);
    SeriesCovariance covariance = new SeriesCovariance(grid, cells, series, model, index);
    double[] expected =
        new ModelPeriodogram(grid.transformLength(), cells, series, covariance).power();
    double stepYears = RegularGrid.usualStepDays(mjd) / Mjd.DAYS_PER_YEAR;
    double spanYears = (mjd[mjd.length - 1] - mjd[0]) / Mjd.DAYS_PER_YEAR;
    for (int k = 1; k < observed.length - 1; k++) {
      double frequency = grid.cyclesPerYear(k);
      if (frequency * spanYears >= 1 && 2 * frequency * stepYears < 1) {
        densities.add(k, 1 / variance, 2 * stepYears * observed[k], 2 * stepYears * expected[k]);
      }
    }
    return densities;
  }
}
