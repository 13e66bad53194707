package org.geocumul.analysis.solution;

import java.util.List;
import java.util.stream.IntStream;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.StationIndex;
import org.geocumul.api.result.EventEstimate;
import org.geocumul.api.result.Solution;
import org.geocumul.api.result.TermEstimate;
import org.geocumul.chart.Chart;
import org.geocumul.table.Sheet;

/** A solution's events and further terms, as the report and the editor show them. */
public final class EventViews {
  private EventViews() {}

  public static Sheet<EventEstimate> events(Findings findings) {
    return EventTables.EVENTS.sheet(findings.ofSolution(Solution::events));
  }

  public static Sheet<NetworkEvent> shared(Findings findings) {
    return NetworkEvent.sheet(findings);
  }

  public static Sheet<TermEstimate> terms(Findings findings) {
    return EstimateTables.TERMS.sheet(findings.ofSolution(Solution::termEstimates));
  }

  /** The maps of each shared event that has any, from the one with the largest step down. */
  public static List<List<Chart>> maps(StationIndex index) {
    List<NetworkEvent> all = NetworkEvent.allOf(index.findings());
    return IntStream.range(0, all.size())
        .mapToObj(i -> new DisplacementMaps(index, all.get(i), i + 1).all())
        .filter(maps -> !maps.isEmpty())
        .toList();
  }
}
