package org.geocumul.report;

import java.util.List;
import java.util.Optional;
import org.geocumul.api.result.Solution;
import org.geocumul.api.run.Findings;
import org.geocumul.api.run.Result;
import org.geocumul.chart.Chart;
import org.geocumul.chart.map.Maps;
import org.geocumul.report.internal.figure.ComparisonPlots;
import org.geocumul.report.internal.figure.HelmertPlot;
import org.geocumul.report.internal.figure.NoisePlots;
import org.geocumul.report.internal.figure.SeriesPlots;
import org.geocumul.report.internal.figure.SpanPlot;
import org.geocumul.report.internal.figure.SpectrumPlots;
import org.geocumul.report.internal.figure.StationIndex;
import org.geocumul.report.internal.figure.VariogramPlots;

/** The charts of a result. Each call builds them anew, so keep a chart while it is shown. */
public final class Charts {
  private final Result result;
  private final StationIndex index;

  public Charts(Result result) {
    this.result = result;
    index = new StationIndex(result.findings());
  }

  /** Empty if the result has nothing on the topic. */
  public List<Chart> of(Topic topic) {
    Findings findings = result.findings();
    return switch (topic) {
      case MAPS -> Maps.of(index.sites(), findings.frame());
      case COMPARISON -> ComparisonPlots.of(findings, result.run().request().comparison());
      case VARIOGRAM -> VariogramPlots.of(findings.variograms());
      case SPECTRUM -> SpectrumPlots.stacked(index);
      case NOISE -> NoisePlots.of(findings.noise(), findings.noiseRanking());
      case HELMERT -> HelmertPlot.of(findings.solution().map(Solution::helmert).orElse(List.of()));
      case SPANS -> SpanPlot.of(findings.stations(), index);
    };
  }

  public Optional<Chart> of(String station, StationPlot plot) {
    SeriesPlots series = new SeriesPlots(index, station);
    return switch (plot) {
      case SERIES -> series.series();
      case RESIDUALS -> series.residuals();
      case SPLIT -> series.split();
      case PREDICTION -> series.prediction();
      case SPECTRUM -> SpectrumPlots.of(index, station);
    };
  }

  /** The stations' ids, sorted. */
  public List<String> stations() {
    return index.ids();
  }

  StationIndex index() {
    return index;
  }
}
