package org.geocumul.report.internal.html;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.geocumul.api.Component;
import org.geocumul.api.Mjd;
import org.geocumul.api.Notice;
import org.geocumul.api.SeriesNoise;
import org.geocumul.api.Warning;
import org.geocumul.api.result.Position;
import org.geocumul.api.result.Solution;
import org.geocumul.api.result.Velocity;
import org.geocumul.api.run.CrossValidationScore;
import org.geocumul.api.run.Findings;
import org.geocumul.api.run.OffsetCandidate;
import org.geocumul.api.run.ShortSeriesScore;
import org.geocumul.api.run.StationSpan;
import org.geocumul.chart.plot.ChartNumbers;
import org.geocumul.report.internal.figure.Groups;

/** The tables of findings. Each is empty if the result has no rows for it. */
public record FindingTables(Findings findings, Map<String, String> links) {
  public Html velocities() {
    Set<String> suspects =
        findings.warnings().stream()
            .filter(warning -> warning.level() == Warning.Level.SUSPECT)
            .map(Notice::station)
            .collect(Collectors.toSet());
    Table<Velocity> table =
        new Table<>(findings.solution().map(Solution::velocities).orElse(List.of()))
            .station(velocity -> velocity.station().id(), links)
            .number("Segment", 0, Velocity::segment)
            .date("Start", Velocity::startMjd)
            .date("End", Velocity::endMjd)
            .number("Lat (°)", 3, velocity -> velocity.station().latitudeDeg())
            .number("Lon (°)", 3, velocity -> velocity.station().longitudeDeg());
    for (Component component : Component.values()) {
      table.number(Groups.name(component), 2, velocity -> velocity.mmPerYear().get(component));
      table.number(
          "σ " + component.label(), 3, velocity -> velocity.sigmaMmPerYear().get(component));
    }
    return table
        .number(
            "ρ east-north",
            2,
            velocity ->
                Double.isNaN(velocity.mmPerYear().east())
                    ? Double.NaN
                    : velocity.eastNorthCorrelation())
        .text("Flag", velocity -> suspects.contains(velocity.station().id()) ? "suspect" : "")
        .flagging(velocity -> suspects.contains(velocity.station().id()))
        .html("In mm/yr, with one standard deviation σ.");
  }

  /** Open only where the data were too short for velocities. */
  public Html positions() {
    Solution solution = findings.solution().orElseGet(() -> Solution.builder().build());
    Table<Position> table =
        new Table<>(
                solution.positions().stream()
                    .filter(position -> position.absolute() != null)
                    .toList())
            .station(position -> position.station().id(), links)
            .number("Segment", 0, Position::segment)
            .date("Start", Position::startMjd)
            .date("End", Position::endMjd)
            .date("Epoch", Position::epochMjd)
            .number("X (m)", 4, position -> Objects.requireNonNull(position.absolute()).xMetres())
            .number("Y (m)", 4, position -> Objects.requireNonNull(position.absolute()).yMetres())
            .number("Z (m)", 4, position -> Objects.requireNonNull(position.absolute()).zMetres());
    for (Component component : Component.values()) {
      table.number(
          "σ " + component.label() + " (mm)", 2, position -> position.sigmaMm().get(component));
    }
    return solution.velocities().isEmpty()
        ? table.html("The data are too short to give velocities.")
        : table.folded(
            "Positions on " + ChartNumbers.epoch(solution.referenceMjd()),
            "Without periodic or post-seismic motion.");
  }

  public Html offsets() {
    if (findings.offsets().isEmpty()) {
      return new Html().element("p", "The search found no step that the lists lack.");
    }
    Table<OffsetCandidate> table =
        new Table<>(findings.offsets())
            .station(OffsetCandidate::station, links)
            .date("Date", OffsetCandidate::mjd);
    for (Component component : Component.values()) {
      table.number(Groups.name(component), 1, candidate -> candidate.sizeMm().get(component));
      table.number("σ " + component.label(), 1, candidate -> candidate.sigmaMm().get(component));
    }
    return table
        .number("Statistic", 1, OffsetCandidate::statistic)
        .number("Threshold", 1, OffsetCandidate::threshold)
        .html(
            "Possible steps that no list has, in mm. The date is the first day after the step."
                + " The velocities and trajectories on this page do not allow for them.");
  }

  public Html noise() {
    return new Table<>(findings.noise())
        .station(SeriesNoise::station, links)
        .text("Component", noise -> noise.component().label())
        .number("β", 2, SeriesNoise::whiteScale)
        .number("Coloured (mm)", 2, SeriesNoise::colouredMm)
        .number("τ (days)", 1, SeriesNoise::tauDays)
        .number("Own τ (days)", 1, SeriesNoise::ownTauDays)
        .number("Spectral index", 2, SeriesNoise::spectralIndex)
        .number("Power law (mm/yr^(index/4))", 2, SeriesNoise::powerLawAmplitude)
        .number("Random walk (mm/√yr)", 2, SeriesNoise::randomWalkAmplitude)
        .number("Weather (mm)", 2, SeriesNoise::weatherMm)
        .text("Remark", SeriesNoise::remark)
        .folded("Noise of each series", "");
  }

  public Html crossValidation() {
    return new Table<>(findings.crossValidation())
        .text("Model", CrossValidationScore::model)
        .station(CrossValidationScore::station, links)
        .text("Component", score -> score.component().label())
        .number("Values", 0, CrossValidationScore::count)
        .number("RMS (mm)", 3, CrossValidationScore::rmsMm)
        .number("Change (%)", 1, CrossValidationScore::changePercent)
        .folded(
            "Cross-validation scores",
            "The change is against the first model. ALL pools the stations.");
  }

  public Html shortSeries() {
    return new Table<>(findings.shortSeries())
        .text("Model", ShortSeriesScore::model)
        .station(ShortSeriesScore::station, links)
        .text("Component", score -> score.component().label())
        .number("Windows", 0, ShortSeriesScore::windows)
        .number("Mean absolute error (mm/yr)", 3, ShortSeriesScore::meanAbsErrorMmYr)
        .number("Change (%)", 1, ShortSeriesScore::changePercent)
        .number("RMS z", 2, ShortSeriesScore::zRms)
        .folded(
            "Short-series scores",
            "The change is against the first model. ALL pools the stations.");
  }

  public Html spans() {
    return new Table<>(findings.stations())
        .station(span -> span.station().id(), links)
        .text("DOMES", span -> span.station().domes())
        .number("Lat (°)", 3, span -> span.station().latitudeDeg())
        .number("Lon (°)", 3, span -> span.station().longitudeDeg())
        .date("Start", StationSpan::startMjd)
        .date("End", StationSpan::endMjd)
        .number("Years", 1, span -> (span.endMjd() - span.startMjd()) / Mjd.DAYS_PER_YEAR)
        .number("Epochs", 0, StationSpan::count)
        .folded("Span of each station", "");
  }
}
