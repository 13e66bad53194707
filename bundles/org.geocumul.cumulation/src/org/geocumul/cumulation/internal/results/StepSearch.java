package org.geocumul.cumulation.internal.results;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.geocumul.api.Progress;
import org.geocumul.api.StationSeries;
import org.geocumul.cumulation.engine.StepScores;
import org.geocumul.cumulation.internal.problem.Formulation;
import org.geocumul.cumulation.internal.problem.Subnetwork;
import org.geocumul.cumulation.internal.solve.Scheduler;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.geocumul.cumulation.prepared.PreparedSeries;
import org.geocumul.cumulation.prepared.PreparedStation;
import org.geocumul.cumulation.prepared.SampledStation;
import org.geocumul.solver.Fit;

/** Gathers each station's evidence for steps from the problems that hold its components. */
public final class StepSearch {

  /** A step may follow each of a station's used rows but the last. */
  private record Candidates(int[] rows, StepScores scores) {
    static Candidates of(PreparedStation station) {
      int[] rows = station.usedRows();
      StationSeries series = station.sampled().rows();
      List<StepScores.Candidate> steps =
          IntStream.range(1, rows.length)
              .mapToObj(i -> new StepScores.Candidate(series.mjd(rows[i - 1]), series.mjd(rows[i])))
              .toList();
      return new Candidates(rows, new StepScores(station.station(), steps));
    }
  }

  private final Map<String, Candidates> byStation = new TreeMap<>();

  private StepSearch(PreparedNetwork network) {
    network.members().forEach(station -> byStation.put(station.id(), Candidates.of(station)));
  }

  public static List<StepScores> scan(Scheduler scheduler, Progress progress) {
    Formulation formulation = scheduler.formulation();
    StepSearch search = new StepSearch(formulation.network());
    scheduler.run(
        formulation.partition().subnetworks(),
        progress,
        scheduler.solvingReleased(
            0.3, (subnet, problem, fit, share) -> search.fill(subnet, fit, share)));
    return search.byStation.values().stream().map(Candidates::scores).toList();
  }

  /** Subnetworks write different elements of the candidates' arrays, so they may do it at once. */
  private Subnetwork fill(Subnetwork subnet, Fit fit, Progress progress) {
    List<int[]> stations = subnet.wantedStations();
    Fit.StepEvidence evidence = fit.stepEvidence(stations, progress);
    for (int group = 0; group < stations.size(); group++) {
      int[] members = stations.get(group);
      SampledStation station = subnet.members().get(members[0]).sampled();
      Candidates candidates = Objects.requireNonNull(byStation.get(station.id()));
      for (int i = 0; i < candidates.rows.length - 1; i++) {
        StepScores.Candidate candidate = candidates.scores.candidates().get(i);
        int found = subnet.epochOf(station.slot(candidates.rows[i]));
        int epoch = found >= 0 ? found : -found - 2;
        for (int a = 0; a < members.length && epoch >= 0; a++) {
          PreparedSeries series = subnet.members().get(members[a]);
          int component = series.component().ordinal();
          int row = series.rowOf(candidates.rows[i]);
          candidate.score()[component] = evidence.scores()[group][epoch][a];
          candidate.weight()[component] =
              row < 0 ? 0 : evidence.weights()[subnet.index().of(members[a], row)];
          for (int b = 0; b < members.length; b++) {
            int other = subnet.members().get(members[b]).component().ordinal();
            candidate.information()[component][other] = evidence.information()[group][epoch][a][b];
          }
        }
      }
    }
    return subnet;
  }
}
