package org.geocumul.analysis.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geocumul.analysis.screening.Screening;
import org.geocumul.api.Network;
import org.geocumul.api.Notice;
import org.geocumul.api.Progress;
import org.geocumul.api.Station;
import org.geocumul.api.result.FittedSeries;
import org.geocumul.api.result.Position;
import org.geocumul.api.result.Solution;
import org.geocumul.api.run.Analyses;
import org.geocumul.api.run.Findings;
import org.geocumul.api.run.Operation;
import org.geocumul.api.run.Request;
import org.geocumul.api.run.StationSpan;
import org.geocumul.cumulation.engine.Engine;
import org.geocumul.cumulation.engine.EngineSession;
import org.geocumul.linalg.Workers;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Runs every operation on the cumulation engine. */
@Component(service = Analyses.class)
public final class EngineAnalyses implements Analyses {
  private final Engine engine;

  @Activate
  public EngineAnalyses(@Reference Engine engine) {
    this.engine = engine;
  }

  @Override
  public Findings run(Network network, Request request, Progress progress) {
    try (EngineSession session = engine.open(request.settings().threads())) {
      return request.operation() == Operation.CUMULATE
          ? screened(session.cumulate(network, request.settings(), progress), session.workers())
          : new Analysis(engine.models(), session, network, request).run(progress);
    }
  }

  private static Findings screened(EngineSession.Cumulated cumulated, Workers workers) {
    Solution solution = cumulated.solution();
    List<Notice> warnings = new ArrayList<>(Screening.of(solution, cumulated.noise(), workers));
    warnings.addAll(solution.notices());
    return Findings.builder()
        .stations(spans(solution))
        .frame(solution.frame())
        .linearAlgebra(solution.linearAlgebra())
        .solution(solution.toBuilder().notices(warnings).build())
        .noise(solution.noise())
        .warnings(warnings)
        .build();
  }

  private static List<StationSpan> spans(Solution solution) {
    Map<String, List<FittedSeries>> series =
        solution.series().stream().collect(Collectors.groupingBy(FittedSeries::station));
    return solution.positions().stream()
        .map(Position::station)
        .distinct()
        .map(station -> span(station, series.getOrDefault(station.id(), List.of())))
        .toList();
  }

  private static StationSpan span(Station station, List<FittedSeries> series) {
    double[] mjd =
        series.stream()
            .flatMapToDouble(one -> IntStream.range(0, one.size()).mapToDouble(one::mjd))
            .sorted()
            .toArray();
    long count = IntStream.range(0, mjd.length).filter(i -> i == 0 || mjd[i] > mjd[i - 1]).count();
    return new StationSpan(station, mjd[0], mjd[mjd.length - 1], (int) count);
  }
}
