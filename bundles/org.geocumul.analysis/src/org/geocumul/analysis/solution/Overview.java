package org.geocumul.analysis.solution;

import java.util.List;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.StationIndex;
import org.geocumul.api.result.Position;
import org.geocumul.api.result.Solution;
import org.geocumul.api.result.Velocity;
import org.geocumul.api.run.StationSpan;
import org.geocumul.chart.Chart;
import org.geocumul.chart.map.MappedStation;
import org.geocumul.chart.map.Maps;
import org.geocumul.table.Sheet;

/** The tables and charts that any result may have, whatever its analysis. */
public final class Overview {

  private Overview() {}

  public static Sheet<Velocity> velocities(Findings findings) {
    return EstimateTables.VELOCITIES.sheet(findings.ofSolution(Solution::velocities));
  }

  public static Sheet<Position> positions(Findings findings) {
    return EstimateTables.POSITIONS.sheet(findings.ofSolution(Solution::positions));
  }

  public static Sheet<StationSpan> spans(Findings findings) {
    return DataTables.SPANS.sheet(findings.stations());
  }

  /** Horizontal and vertical velocities, or else the stations' places. */
  public static List<Chart> maps(StationIndex index) {
    return Maps.of(
        index.stations().stream()
            .map(
                station ->
                    index
                        .longestVelocity(station.id())
                        .map(
                            velocity ->
                                MappedStation.moving(velocity, index.isSuspect(station.id())))
                        .orElse(
                            MappedStation.withoutVelocity(station, index.isSuspect(station.id()))))
            .toList(),
        index.findings().frame());
  }

  public static List<Chart> helmert(StationIndex index) {
    return HelmertPlot.of(index.findings().ofSolution(Solution::helmert));
  }

  public static List<Chart> spanChart(StationIndex index) {
    return SpanPlot.of(index.findings().stations(), index);
  }
}
