package org.geocumul.cumulation.internal.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.geocumul.api.InputSolution;
import org.geocumul.api.Progress;
import org.geocumul.api.result.HelmertEstimate;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.geocumul.cumulation.prepared.PreparedSeries;
import org.geocumul.frames.HelmertPartials;
import org.geocumul.solver.Adjustment;
import org.geocumul.solver.EpochParameters;
import org.geocumul.solver.Observations;

/** The transformation of each epoch, recovered after the solve. */
final class HelmertSeries {
  private final PreparedNetwork network;
  private final Part part;
  private final Observations observations;
  private final EpochParameters estimates;
  private final int count;

  HelmertSeries(PreparedNetwork network, Part part, Adjustment adjustment, Progress progress) {
    this.network = network;
    this.part = part;
    observations = adjustment.system().observations();
    estimates = new EpochParameters(adjustment, progress);
    count = HelmertPartials.count(network.settings().helmert());
  }

  /** G θ at each of a series' values. */
  double[] shiftsMm(PreparedSeries series) {
    double[] partials = HelmertPartials.of(series.station(), series.component());
    return IntStream.range(0, series.size())
        .map(row -> part.epochOf(series.slot(row)))
        .mapToDouble(
            epoch ->
                IntStream.range(0, count)
                    .mapToDouble(j -> partials[j] * estimates.value(epoch, j))
                    .sum())
        .toArray();
  }

  List<HelmertEstimate> estimates() {
    return IntStream.range(0, part.epochCount())
        .filter(epoch -> observations.seriesAt(epoch).length > 0)
        .mapToObj(this::estimate)
        .toList();
  }

  private HelmertEstimate estimate(int epoch) {
    Optional<InputSolution> solution = network.solutionAt(part.slot(epoch));
    int stations =
        (int)
            Arrays.stream(observations.seriesAt(epoch))
                .mapToObj(i -> part.members().get(i).sampled())
                .distinct()
                .count();
    return new HelmertEstimate(
        solution.map(InputSolution::name).orElse(""),
        solution.map(InputSolution::mjd).orElse(network.grid().mjd(part.slot(epoch))),
        stations,
        padded(j -> estimates.value(epoch, j)),
        padded(j -> estimates.sigma(epoch, j)));
  }

  private List<Double> padded(IntToDoubleFunction value) {
    return IntStream.range(0, HelmertPartials.COUNT)
        .mapToObj(j -> j < count ? value.applyAsDouble(j) : Double.NaN)
        .toList();
  }
}
