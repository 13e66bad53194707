package org.geocumul.cumulation.internal.solve;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geocumul.api.Progress;
import org.geocumul.api.StationSeries;
import org.geocumul.cumulation.engine.StepScores;
import org.geocumul.cumulation.prepared.PreparedSeries;
import org.geocumul.cumulation.prepared.PreparedStation;
import org.geocumul.solver.Adjustment;
import org.geocumul.solver.Observations;
import org.geocumul.solver.StepScan;

/** Gathers each station's evidence for steps from the systems that hold its components. */
public final class StepSearch {
  private StepSearch() {}

  public static List<StepScores> scan(Systems systems, Progress progress) {
    Map<String, StepScores> scores = new TreeMap<>();
    Map<String, int[]> usedRows = new HashMap<>();
    for (PreparedStation station : systems.network().members()) {
      int[] rows = station.usedRows();
      StationSeries series = station.sampled().rows();
      usedRows.put(station.id(), rows);
      scores.put(
          station.id(),
          new StepScores(
              station.station(),
              IntStream.range(1, rows.length)
                  .mapToObj(
                      i -> new StepScores.Candidate(series.mjd(rows[i - 1]), series.mjd(rows[i])))
                  .toList()));
    }
    // Parts write different elements of the candidates' arrays.
    systems.run(
        systems.parts(),
        progress,
        (part, share) -> {
          List<List<PreparedSeries>> stations =
              List.copyOf(
                  part.wanted().stream()
                      .collect(
                          Collectors.groupingBy(
                              PreparedSeries::sampled, LinkedHashMap::new, Collectors.toList()))
                      .values());
          try (Adjustment adjustment = systems.adjust(part, share.part("", 0, 0.3))) {
            StepScan scan =
                new StepScan(
                    adjustment,
                    stations.stream()
                        .map(group -> group.stream().mapToInt(part::indexOf).toArray())
                        .toList(),
                    share.part("", 0.3, 1));
            for (int group = 0; group < stations.size(); group++) {
              String id = stations.get(group).get(0).station().id();
              int[] rows = Objects.requireNonNull(usedRows.get(id));
              List<StepScores.Candidate> candidates =
                  Objects.requireNonNull(scores.get(id)).candidates();
              for (int i = 0; i < candidates.size(); i++) {
                new Reading(
                        part, adjustment.system().observations(), scan, group, stations.get(group))
                    .fill(candidates.get(i), rows[i]);
              }
            }
          }
          return part;
        });
    return List.copyOf(scores.values());
  }

  private record Reading(
      Part part,
      Observations observations,
      StepScan scan,
      int group,
      List<PreparedSeries> members) {
    void fill(StepScores.Candidate candidate, int stationRow) {
      int found = part.epochOf(members.get(0).sampled().slot(stationRow));
      int epoch = found >= 0 ? found : -found - 2;
      for (int a = 0; a < members.size() && epoch >= 0; a++) {
        PreparedSeries series = members.get(a);
        int component = series.component().ordinal();
        int row = series.rowOf(stationRow);
        candidate.score()[component] = scan.score(group, epoch, a);
        candidate.weight()[component] =
            row < 0 ? 0 : scan.weight(observations.index(part.indexOf(series), row));
        for (int b = 0; b < members.size(); b++) {
          candidate.information()[component][members.get(b).component().ordinal()] =
              scan.information(group, epoch, a, b);
        }
      }
    }
  }
}
