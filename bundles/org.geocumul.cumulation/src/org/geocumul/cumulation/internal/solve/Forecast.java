package org.geocumul.cumulation.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.geocumul.api.InputException;
import org.geocumul.api.Mjd;
import org.geocumul.api.Progress;
import org.geocumul.api.model.Correlation;
import org.geocumul.api.model.WhiteNoise;
import org.geocumul.api.run.Prediction;
import org.geocumul.cumulation.prepared.EpochGrid;
import org.geocumul.cumulation.prepared.PreparedSeries;
import org.geocumul.noise.fit.Medians;
import org.geocumul.solver.Adjustment;
import org.geocumul.solver.Noise;
import org.geocumul.solver.Observations;
import org.geocumul.solver.PredictionVariance;
import org.geocumul.solver.Series;

/** Each series' trajectory and noise at every epoch of the grid, observed or not. */
public final class Forecast {
  private static final int MOST_YEARS_AHEAD = 50;
  private static final int MOST_EPOCHS = 200_000;

  private final Systems systems;
  private final Part part;
  private final Adjustment adjustment;
  private final List<Target> targets;

  /**
   * A series at the epochs that its trajectory covers. {@code rows} is negative where it has no
   * value.
   */
  private static final class Target implements Series {
    private final PreparedSeries series;
    private final int[] epochs;
    private final int[] rows;
    private final double[] mjd;

    Target(PreparedSeries series, Part part, EpochGrid grid, long lastSlot) {
      this.series = series;
      long[] own = IntStream.range(0, series.size()).mapToLong(series::slot).toArray();
      IntUnaryOperator rowAt = epoch -> Arrays.binarySearch(own, part.slot(epoch));
      IntToDoubleFunction time =
          epoch ->
              rowAt.applyAsInt(epoch) >= 0
                  ? series.mjd(rowAt.applyAsInt(epoch))
                  : grid.mjd(part.slot(epoch));
      epochs =
          IntStream.range(part.epochOf(own[0]), part.epochCount())
              .filter(
                  epoch ->
                      part.slot(epoch) <= lastSlot
                          && series.trajectory().covers(time.applyAsDouble(epoch)))
              .toArray();
      rows = Arrays.stream(epochs).map(rowAt).toArray();
      mjd = Arrays.stream(epochs).mapToDouble(time).toArray();
    }

    @Override
    public int size() {
      return epochs.length;
    }

    @Override
    public int epoch(int row) {
      return epochs[row];
    }

    @Override
    public double value(int row) {
      return rows[row] < 0 ? Double.NaN : series.valueMm(rows[row]);
    }

    @Override
    public int parameterCount() {
      return series.parameterCount();
    }

    @Override
    public void designRow(int row, double[] into) {
      series.trajectory().designRow(mjd[row], into);
    }
  }

  private Forecast(Systems systems, Part part, Adjustment adjustment, long lastSlot) {
    this.systems = systems;
    this.part = part;
    this.adjustment = adjustment;
    Set<PreparedSeries> wanted = Set.copyOf(part.wanted());
    targets =
        part.members().stream()
            .map(
                series ->
                    new Target(
                        series,
                        part,
                        systems.network().grid(),
                        wanted.contains(series) ? lastSlot : Long.MIN_VALUE))
            .toList();
  }

  /** By station, component and time. */
  public static List<Prediction> until(Systems systems, double untilMjd, Progress progress) {
    double[] epochs = systems.network().epochsMjd();
    if (!(untilMjd - epochs[epochs.length - 1] <= MOST_YEARS_AHEAD * Mjd.DAYS_PER_YEAR)) {
      throw new InputException(
          "A prediction can reach "
              + MOST_YEARS_AHEAD
              + " years past the data at most. Give an earlier --until.");
    }
    EpochGrid grid = systems.network().grid();
    long nearest = grid.slot(untilMjd);
    if (nearest - grid.slot(epochs[0]) > MOST_EPOCHS) {
      throw new InputException(
          "A prediction can have "
              + MOST_EPOCHS
              + " epochs at most. Use --sampling weekly, or a shorter span.");
    }
    long lastSlot = grid.mjd(nearest) > untilMjd ? nearest - 1 : nearest;
    return systems
        .run(
            systems.parts().stream().map(part -> part.filledUntil(lastSlot)).toList(),
            progress,
            (part, share) -> {
              try (Adjustment adjustment = systems.adjust(part, share.part("", 0, 0.25))) {
                return new Forecast(systems, part, adjustment, lastSlot)
                    .predict(share.part("", 0.25, 1));
              }
            })
        .stream()
        .flatMap(List::stream)
        .sorted(Comparator.comparing(Prediction::station).thenComparing(Prediction::component))
        .toList();
  }

  private List<Prediction> predict(Progress progress) {
    Observations at = new Observations(targets, part.epochCount());
    double[] coloured = adjustment.coloured(at, progress);
    double[] variances = PredictionVariance.at(adjustment, at, progress);
    double[] weighted = adjustment.weightedResiduals();
    List<Prediction> predictions = new ArrayList<>();
    for (PreparedSeries series : part.wanted()) {
      int member = part.indexOf(series);
      Target target = targets.get(member);
      int first = part.firstParameter(series);
      double[] solved =
          IntStream.range(first, first + series.parameterCount())
              .mapToDouble(adjustment::parameter)
              .toArray();
      double typicalSigma =
          Medians.of(
              IntStream.range(0, series.size()).mapToDouble(series::formalSigmaMm).toArray());
      for (int i = 0; i < target.size(); i++) {
        int index = at.index(member, i);
        double trajectory =
            series.trajectory().valueAt(target.mjd[i], solved)
                + systems
                    .network()
                    .postSeismic()
                    .displacementMm(series.station().id(), series.component(), target.mjd[i]);
        double white =
            target.rows[i] >= 0
                ? observedWhite(member, target.epochs[i], weighted)
                : revealedWhite(series, typicalSigma, target.epochs[i], weighted);
        // The sum of the parts, since that is the value in the stack's frame.
        double observed = target.rows[i] >= 0 ? trajectory + coloured[index] + white : Double.NaN;
        predictions.add(
            new Prediction(
                series.station().id(),
                series.component(),
                target.mjd[i],
                observed,
                trajectory,
                coloured[index],
                white,
                Math.sqrt(Math.max(0, variances[index]))));
      }
    }
    return predictions;
  }

  /** M u. */
  private double observedWhite(int member, int epoch, double[] weighted) {
    Observations observations = adjustment.system().observations();
    int[] observed = observations.seriesAt(epoch);
    Noise.White white =
        adjustment.system().noise().white(epoch, observed, observations.rowsAt(epoch));
    int place = Arrays.binarySearch(observed, member);
    return IntStream.range(0, observed.length)
        .mapToDouble(
            other -> white.get(place, other) * weighted[observations.firstOf(epoch) + other])
        .sum();
  }

  /**
   * The same for a value that was not observed, had it had its series' usual sigma. V says nothing
   * of such a value.
   */
  private double revealedWhite(
      PreparedSeries series, double sigmaMm, int epoch, double[] weighted) {
    Observations observations = adjustment.system().observations();
    WhiteNoise white = systems.noise().model().white();
    Correlation correlation = white.correlation().orElse(Correlation.IDENTITY);
    int own = systems.noise().placeOf(series);
    double sum = 0;
    for (int place = 0; place < observations.seriesAt(epoch).length; place++) {
      PreparedSeries other = part.members().get(observations.seriesAt(epoch)[place]);
      int theirs = systems.noise().placeOf(other);
      sum +=
          correlation.get(own, theirs)
              * white.scale(theirs)
              * white.sharedSigmaMm(theirs, other.formalSigmaMm(observations.rowsAt(epoch)[place]))
              * weighted[observations.firstOf(epoch) + place];
    }
    return white.scale(own) * white.sharedSigmaMm(own, sigmaMm) * sum;
  }
}
