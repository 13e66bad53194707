package org.geocumul.analysis.spectrum;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geocumul.analysis.Analysis;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.Groups;
import org.geocumul.analysis.Run;
import org.geocumul.analysis.StationIndex;
import org.geocumul.analysis.StationPlot;
import org.geocumul.analysis.Topic;
import org.geocumul.chart.Chart;
import org.geocumul.cumulation.engine.FittedNoise;
import org.geocumul.table.Column;
import org.geocumul.table.Sheet;
import org.geocumul.table.Table;

/** The residuals' periodograms, each station's and stacked, against the noise model's spectrum. */
public final class SpectrumAnalysis implements Analysis {

  public static final Analysis INSTANCE = new SpectrumAnalysis();

  private static final int PEAKS = 3;

  private SpectrumAnalysis() {}

  @Override
  public Names names() {
    return new Names(
        "spectrum",
        "Spectrum",
        "Compare the residuals' spectra with the noise model's.",
        "Writes spectrum.csv and report.html.");
  }

  @Override
  public Topic topic() {
    return new Topic("spectrum", "Spectrum", "&Spectrum", "spectra of its residuals");
  }

  @Override
  public void compute(Run run) {
    run.refuseNameOfPooledRows();
    run.warnOfSolverOptions();
    FittedNoise noise = run.fit(0.8);
    run.add(
        SpectrumTable.SPECTRUM,
        Spectra.of(run.modelInput(), noise.model(), run.stage("Spectra", 0.2)));
  }

  @Override
  public List<Table<?>> tables() {
    return List.of(SpectrumTable.SPECTRUM);
  }

  @Override
  public List<Sheet<?>> summary(Findings findings) {
    List<SpectrumPoint> stacked =
        findings.rows(SpectrumTable.SPECTRUM).stream()
            .filter(line -> line.station().equals(Findings.ALL_STATIONS))
            .toList();
    List<SpectrumPoint> peaks =
        Groups.byComponent(stacked, SpectrumPoint::component).values().stream()
            .flatMap(SpectrumAnalysis::peaks)
            .toList();
    return List.of(
        SpectrumTable.SPECTRUM
            .sheet(peaks)
            .without(column -> column.kind() == Column.Kind.STATION)
            .titled("Where the stacked spectrum stands highest above the noise model's"));
  }

  @Override
  public List<Chart> charts(StationIndex index) {
    return SpectrumPlots.stacked(index);
  }

  @Override
  public List<StationPlot> stationPlots() {
    return List.of(new StationPlot("Spectrum", false, SpectrumPlots::of));
  }

  private static Stream<SpectrumPoint> peaks(List<SpectrumPoint> lines) {
    return IntStream.range(1, lines.size() - 1)
        .filter(
            i ->
                lines.get(i).excess()
                    > Math.max(lines.get(i - 1).excess(), lines.get(i + 1).excess()))
        .mapToObj(lines::get)
        .sorted(Comparator.comparingDouble(SpectrumPoint::excess).reversed())
        .limit(PEAKS);
  }
}
