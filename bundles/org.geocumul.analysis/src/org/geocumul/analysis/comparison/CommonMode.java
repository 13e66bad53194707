package org.geocumul.analysis.comparison;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.geocumul.api.InputException;
import org.geocumul.api.Network;
import org.geocumul.api.Progress;
import org.geocumul.api.StationSeries;
import org.geocumul.api.model.NoiseModel;
import org.geocumul.api.model.ResidualSeries;
import org.geocumul.api.model.WhiteNoise;
import org.geocumul.cumulation.engine.Engine;
import org.geocumul.cumulation.engine.EngineSession;
import org.geocumul.cumulation.engine.FittedNoise;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.geocumul.cumulation.prepared.PreparedSeries;
import org.geocumul.cumulation.prepared.SeriesRows;

/**
 * The usual spatial filter: subtract the other stations' mean least-squares residual at each epoch,
 * then fit each station alone by least squares.
 */
final class CommonMode implements Contender {
  private final EngineSession session;

  CommonMode(EngineSession session, PreparedNetwork whole) {
    if (whole.stations().size() < 2) {
      throw new InputException(
          "The common-mode filter needs two stations or more, and the selection has one. Add"
              + " stations, or leave it out of --models.");
    }
    this.session = session;
  }

  @Override
  public String id() {
    return Engine.COMMON_MODE;
  }

  @Override
  public PreparedNetwork filter(PreparedNetwork prepared, Progress progress) {
    double[][] sums = new double[3][prepared.epochsMjd().length];
    int[][] counts = new int[3][sums[0].length];
    for (ResidualSeries series : prepared.series()) {
      for (int row = 0; row < series.size(); row++) {
        sums[series.component().ordinal()][series.epochIndex(row)] += series.residualMm(row);
        counts[series.component().ordinal()][series.epochIndex(row)]++;
      }
    }
    Map<String, Map<Double, double[]>> modes = new HashMap<>();
    for (PreparedSeries series : prepared.series()) {
      Map<Double, double[]> own =
          modes.computeIfAbsent(series.station().id(), id -> new HashMap<>());
      int c = series.component().ordinal();
      for (int row = 0; row < series.size(); row++) {
        int epoch = series.epochIndex(row);
        own.computeIfAbsent(series.mjd(row), mjd -> new double[3])[c] =
            (sums[c][epoch] - series.residualMm(row)) / Math.max(1, counts[c][epoch] - 1);
      }
    }
    Network used = prepared.network();
    List<StationSeries> filtered =
        used.series().stream()
            .map(series -> subtract(series, modes.getOrDefault(series.station().id(), Map.of())))
            .toList();
    return Cuts.prepareAsItIs(session, used.withSeries(filtered), prepared.settings(), progress);
  }

  private static StationSeries subtract(StationSeries series, Map<Double, double[]> modes) {
    StationSeries.Builder filtered = SeriesRows.emptyLike(series);
    double[] none = new double[3];
    for (int row = 0; row < series.size(); row++) {
      double[] mode = modes.getOrDefault(series.mjd(row), none);
      Cuts.addLess(filtered, series, row, component -> mode[component.ordinal()]);
    }
    return filtered.build();
  }

  /** White noise, scaled to each series' residuals. */
  @Override
  public FittedNoise fit(PreparedNetwork filtered, Progress progress) {
    double[] scales = filtered.series().stream().mapToDouble(CommonMode::whiteScale).toArray();
    NoiseModel model = NoiseModel.of(List.of(), WhiteNoise.independent(scales));
    return new FittedNoise(id(), model, filtered.series(), List.of())
        .withAdded(filtered.settings().addedWhite());
  }

  private static double whiteScale(ResidualSeries series) {
    double squares =
        IntStream.range(0, series.size())
            .mapToDouble(row -> Math.pow(series.residualMm(row) / series.formalSigmaMm(row), 2))
            .sum();
    int freedom = series.size() - series.parameterCount();
    return freedom > 0 && squares > 0 ? Math.sqrt(squares / freedom) : 1;
  }
}
