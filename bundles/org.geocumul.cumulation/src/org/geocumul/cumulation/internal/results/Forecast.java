package org.geocumul.cumulation.internal.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.geocumul.api.InputException;
import org.geocumul.api.Mjd;
import org.geocumul.api.Progress;
import org.geocumul.api.matrix.MatrixElements;
import org.geocumul.api.model.Correlation;
import org.geocumul.api.model.WhiteNoise;
import org.geocumul.api.run.Prediction;
import org.geocumul.cumulation.engine.FittedNoise;
import org.geocumul.cumulation.internal.problem.Formulation;
import org.geocumul.cumulation.internal.problem.Subnetwork;
import org.geocumul.cumulation.internal.problem.TrajectoryPartials;
import org.geocumul.cumulation.internal.problem.WalkLevel;
import org.geocumul.cumulation.internal.solve.Scheduler;
import org.geocumul.cumulation.prepared.EpochGrid;
import org.geocumul.cumulation.prepared.PreparedSeries;
import org.geocumul.noise.fit.Medians;
import org.geocumul.solver.Fit;
import org.geocumul.solver.Problem;
import org.geocumul.solver.SeriesDesign;
import org.geocumul.solver.ValueIndex;

/** Each series' trajectory and noise at every epoch of the grid, observed or not. */
public final class Forecast {
  private static final int MOST_YEARS_AHEAD = 50;
  private static final int MOST_EPOCHS = 200_000;

  private final Subnetwork subnet;
  private final Problem problem;
  private final FittedNoise noise;
  private final WalkLevel level;
  private final double[] weighted;

  private Forecast(Subnetwork subnet, Problem problem, Formulation formulation, Fit fit) {
    this.subnet = subnet;
    this.problem = problem;
    noise = formulation.noise();
    level = formulation.level(subnet);
    weighted = fit.weightedResiduals();
  }

  /** By station, component and time. */
  public static List<Prediction> until(Scheduler scheduler, double untilMjd, Progress progress) {
    Formulation formulation = scheduler.formulation();
    double[] epochs = formulation.network().epochsMjd();
    if (!(untilMjd - epochs[epochs.length - 1] <= MOST_YEARS_AHEAD * Mjd.DAYS_PER_YEAR)) {
      throw new InputException(
          "A prediction can reach "
              + MOST_YEARS_AHEAD
              + " years past the data at most. Give an earlier --until.");
    }
    EpochGrid grid = formulation.network().grid();
    long nearest = grid.slot(untilMjd);
    if (nearest - grid.slot(epochs[0]) > MOST_EPOCHS) {
      throw new InputException(
          "A prediction can have "
              + MOST_EPOCHS
              + " epochs at most. Use --sampling weekly, or a shorter span.");
    }
    long lastSlot = grid.mjd(nearest) > untilMjd ? nearest - 1 : nearest;
    List<Subnetwork> filled =
        formulation.partition().subnetworks().stream()
            .map(one -> one.filledUntil(lastSlot))
            .toList();
    Scheduler.Reading<List<Prediction>> predicting =
        (subnet, problem, fit, share) ->
            new Forecast(subnet, problem, formulation, fit).predict(fit, lastSlot, share);
    return scheduler.run(filled, progress, scheduler.solving(0.25, predicting)).stream()
        .flatMap(List::stream)
        .sorted(Comparator.comparing(Prediction::station).thenComparing(Prediction::component))
        .toList();
  }

  private List<Prediction> predict(Fit fit, long lastSlot, Progress progress) {
    Set<PreparedSeries> wanted = Set.copyOf(subnet.wanted());
    List<SeriesDesign> targets =
        subnet.members().stream()
            .map(series -> target(series, wanted.contains(series) ? lastSlot : Long.MIN_VALUE))
            .toList();
    ValueIndex at = new ValueIndex(targets, problem.index().epochCount());
    double[] coloured = fit.coloured(at, progress);
    double[] variances = fit.predictionVariances(at, progress);
    List<Prediction> predictions = new ArrayList<>();
    for (PreparedSeries series : subnet.wanted()) {
      int member = subnet.placeOf(series);
      SeriesDesign target = targets.get(member);
      double[] parameters = subnet.parametersOf(series, fit);
      double typicalSigma = Medians.of(series.byRow(series::formalSigmaMm));
      for (int i = 0; i < target.size(); i++) {
        int index = at.of(member, i);
        int epoch = target.epochs()[i];
        int place = Arrays.binarySearch(problem.index().seriesAt(epoch), member);
        double trajectory = series.trajectoryMm(target.mjd()[i], parameters);
        double white =
            place >= 0 ? observedWhite(place, epoch) : revealedWhite(series, typicalSigma, epoch);
        // The sum of the parts, since that is the value in the stack's frame.
        double observed = place >= 0 ? trajectory + coloured[index] + white : Double.NaN;
        predictions.add(
            new Prediction(
                series.station().id(),
                series.component(),
                target.mjd()[i],
                observed,
                trajectory,
                coloured[index],
                white,
                Estimates.sigma(variances[index] - level.inPredictionsMm2(member))));
      }
    }
    return predictions;
  }

  /** A series at the epochs that its trajectory covers. One that has a value keeps its own time. */
  private SeriesDesign target(PreparedSeries series, long lastSlot) {
    int[] observed = problem.index().series(subnet.placeOf(series)).epochs();
    double[] mjd = problem.epochsMjd().clone();
    for (int row = 0; row < observed.length; row++) {
      mjd[observed[row]] = series.mjd(row);
    }
    int[] epochs =
        IntStream.range(observed[0], mjd.length)
            .filter(
                epoch -> subnet.slot(epoch) <= lastSlot && series.trajectory().covers(mjd[epoch]))
            .toArray();
    return new SeriesDesign(
        epochs,
        Arrays.stream(epochs).mapToDouble(epoch -> mjd[epoch]).toArray(),
        new TrajectoryPartials(series.solvedTrajectory()));
  }

  /** M times the weighted residuals. */
  private double observedWhite(int place, int epoch) {
    MatrixElements white = problem.whiteAt(epoch);
    return IntStream.range(0, problem.index().seriesAt(epoch).length)
        .mapToDouble(
            other -> white.get(place, other) * weighted[problem.index().firstOf(epoch) + other])
        .sum();
  }

  /**
   * The same for a value that was not observed, had it had its series' usual sigma. V says nothing
   * of such a value.
   */
  private double revealedWhite(PreparedSeries series, double sigmaMm, int epoch) {
    ValueIndex index = problem.index();
    WhiteNoise white = noise.model().white();
    Correlation correlation = white.correlation().orElse(Correlation.IDENTITY);
    int own = noise.placeOf(series);
    double sum = 0;
    for (int place = 0; place < index.seriesAt(epoch).length; place++) {
      PreparedSeries other = subnet.members().get(index.seriesAt(epoch)[place]);
      int theirs = noise.placeOf(other);
      sum +=
          correlation.get(own, theirs)
              * white.scale(theirs)
              * white.sharedSigmaMm(theirs, other.formalSigmaMm(index.rowsAt(epoch)[place]))
              * weighted[index.firstOf(epoch) + place];
    }
    return white.scale(own) * white.sharedSigmaMm(own, sigmaMm) * sum;
  }
}
