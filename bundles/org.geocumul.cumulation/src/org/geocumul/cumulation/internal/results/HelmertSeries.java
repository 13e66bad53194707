package org.geocumul.cumulation.internal.results;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import org.geocumul.api.InputSolution;
import org.geocumul.api.result.HelmertEstimate;
import org.geocumul.cumulation.internal.problem.Subnetwork;
import org.geocumul.cumulation.internal.problem.WalkLevel;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.geocumul.cumulation.prepared.PreparedSeries;
import org.geocumul.frames.HelmertPartials;
import org.geocumul.solver.LinearForm;

/** The transformation of each epoch, if any were estimated. */
record HelmertSeries(
    PreparedNetwork network, Subnetwork subnet, SubnetworkResult result, WalkLevel level) {

  /** G θ at each of a series' values. */
  double[] shiftsMm(PreparedSeries series) {
    LongToDoubleFunction shift = shiftBySlot(series);
    return series.byRow(row -> shift.applyAsDouble(series.slot(row)));
  }

  /** Zero in a slot without a transformation. */
  LongToDoubleFunction shiftBySlot(PreparedSeries series) {
    double[] partials = network.helmertPartials(series);
    if (partials.length == 0) {
      return slot -> 0;
    }
    LinearForm shift = new LinearForm(IntStream.range(0, partials.length).toArray(), partials);
    return slot -> {
      int epoch = subnet.epochOf(slot);
      return epoch < 0 ? 0 : shift.valueAt(result.helmert()[epoch]);
    };
  }

  List<HelmertEstimate> estimates() {
    return IntStream.range(0, result.helmert().length).mapToObj(this::estimate).toList();
  }

  private HelmertEstimate estimate(int epoch) {
    Optional<InputSolution> solution = network.solutionAt(subnet.slot(epoch));
    long stations =
        Arrays.stream(subnet.index().seriesAt(epoch))
            .mapToObj(i -> subnet.members().get(i).sampled())
            .distinct()
            .count();
    return new HelmertEstimate(
        solution.map(InputSolution::name).orElse(""),
        solution.map(InputSolution::mjd).orElse(network.grid().mjd(subnet.slot(epoch))),
        (int) stations,
        padded(j -> result.helmert()[epoch][j]),
        padded(j -> Estimates.sigma(result.helmertVariances()[epoch][j] - level.inHelmert(j))));
  }

  private List<Double> padded(IntToDoubleFunction value) {
    return IntStream.range(0, HelmertPartials.COUNT)
        .mapToObj(j -> j < network.helmertParameters() ? value.applyAsDouble(j) : Double.NaN)
        .toList();
  }
}
