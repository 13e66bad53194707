package org.geocumul.cumulation.internal.results;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.geocumul.api.Progress;
import org.geocumul.api.matrix.PackedTriangle;
import org.geocumul.cumulation.internal.problem.Subnetwork;
import org.geocumul.cumulation.internal.problem.WalkLevel;
import org.geocumul.cumulation.prepared.PreparedSeries;
import org.geocumul.solver.Condition;
import org.geocumul.solver.Fit;
import org.geocumul.solver.LinearForm;
import org.geocumul.solver.Problem;
import org.geocumul.solver.ValueIndex;

/**
 * What is kept of a subnetwork's fit: plain numbers. Its covariances still hold the {@link
 * WalkLevel}.
 *
 * @param parameters by wanted series, as the smoothed layers are
 * @param stationCovariances by wanted station: a triangle over the parameters of its series
 * @param covariance a triangle over the wanted positions and velocities
 * @param helmert by epoch, as their variances are; empty if none were estimated
 */
record SubnetworkResult(
    double[][] parameters,
    double[][] colouredMm,
    double[][] stationCovariances,
    double[] covariance,
    double[][] helmert,
    double[][] helmertVariances,
    double weightedSquares,
    int redundancy)
    implements Serializable {

  static SubnetworkResult of(
      Subnetwork subnet,
      List<LinearForm> quantities,
      WalkLevel level,
      Problem problem,
      Fit fit,
      Progress progress) {
    ValueIndex index = problem.index();
    Fit.EpochEstimates helmert =
        problem.shape().epochParameters() > 0
            ? fit.epochParameters(level.movesTheFrames(), progress)
            : new Fit.EpochEstimates(new double[0][], new double[0][]);
    double[] allColoured = fit.coloured(index, progress);
    double[] residuals = fit.residuals();
    double[] weighted = fit.weightedResiduals();
    double[][] parameters = new double[subnet.wanted().size()][];
    double[][] coloured = new double[parameters.length][];
    double squares = 0;
    int ownRedundancy = 0;
    for (int i = 0; i < parameters.length; i++) {
      PreparedSeries series = subnet.wanted().get(i);
      int[] values = index.valuesOf(subnet.placeOf(series));
      parameters[i] = subnet.parametersOf(series, fit);
      coloured[i] = Arrays.stream(values).mapToDouble(at -> allColoured[at]).toArray();
      squares += Arrays.stream(values).mapToDouble(at -> residuals[at] * weighted[at]).sum();
      ownRedundancy += series.size() - series.parameterCount();
      for (Condition prior : series.trajectory().priors()) {
        squares += prior.weightedSquare(parameters[i]);
        ownRedundancy++;
      }
    }
    return new SubnetworkResult(
        parameters,
        coloured,
        subnet.wantedStations().stream()
            .map(station -> covariance(station, index, fit))
            .toArray(double[][]::new),
        PackedTriangle.of(
            quantities.size(),
            (a, b) -> quantities.get(a).covariance(quantities.get(b), fit::covariance)),
        helmert.values(),
        helmert.variances(),
        squares,
        parameters.length == index.seriesCount() ? problem.redundancy() : ownRedundancy);
  }

  private static double[] covariance(int[] series, ValueIndex index, Fit fit) {
    int[] columns =
        Arrays.stream(series)
            .flatMap(i -> IntStream.range(index.firstParameter(i), index.firstParameter(i + 1)))
            .toArray();
    return PackedTriangle.of(columns.length, (a, b) -> fit.covariance(columns[a], columns[b]));
  }
}
