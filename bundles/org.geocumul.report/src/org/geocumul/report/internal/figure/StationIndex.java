package org.geocumul.report.internal.figure;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Notice;
import org.geocumul.api.Station;
import org.geocumul.api.Warning;
import org.geocumul.api.result.FittedSeries;
import org.geocumul.api.result.Outlier;
import org.geocumul.api.result.Solution;
import org.geocumul.api.result.Velocity;
import org.geocumul.api.run.CrossValidationScore;
import org.geocumul.api.run.Findings;
import org.geocumul.api.run.OffsetCandidate;
import org.geocumul.api.run.Prediction;
import org.geocumul.api.run.Spectrum;
import org.geocumul.chart.map.MappedStation;

/** A result's findings, by station. */
public final class StationIndex {
  private final Map<String, Station> stations = new TreeMap<>();
  private final Map<String, List<FittedSeries>> series;
  private final Map<String, List<Velocity>> velocities;
  private final Map<String, List<Outlier>> outliers;
  private final Map<String, List<Discontinuity>> discontinuities;
  private final Map<String, List<OffsetCandidate>> offsets;
  private final Map<String, List<Prediction>> predictions;
  private final Map<String, List<Spectrum>> spectra;
  private final Map<String, List<Notice>> warnings;

  public StationIndex(Findings findings) {
    Solution solution = findings.solution().orElseGet(() -> Solution.builder().build());
    series = Groups.by(solution.series(), FittedSeries::station);
    velocities = Groups.by(solution.velocities(), velocity -> velocity.station().id());
    outliers = Groups.by(solution.outliers(), Outlier::station);
    discontinuities = Groups.by(solution.discontinuities(), Discontinuity::station);
    offsets = Groups.by(findings.offsets(), OffsetCandidate::station);
    predictions = Groups.by(findings.predictions(), Prediction::station);
    spectra = Groups.by(findings.spectra(), Spectrum::station);
    warnings = Groups.by(findings.warnings(), Notice::station);
    Stream.of(series.keySet(), predictions.keySet(), spectra.keySet())
        .flatMap(Set::stream)
        .filter(id -> !id.equals(CrossValidationScore.ALL))
        .forEach(id -> stations.put(id, Station.named(id)));
    findings.stations().forEach(span -> stations.put(span.station().id(), span.station()));
    solution
        .velocities()
        .forEach(velocity -> stations.put(velocity.station().id(), velocity.station()));
  }

  public List<String> ids() {
    return List.copyOf(stations.keySet());
  }

  public List<MappedStation> sites() {
    return stations.values().stream()
        .map(
            station ->
                new MappedStation(
                    station, longestVelocity(station.id()).orElse(null), isSuspect(station.id())))
        .toList();
  }

  public boolean isSuspect(String station) {
    return warnings(station).stream().anyMatch(warning -> warning.level() == Warning.Level.SUSPECT);
  }

  public List<Notice> warnings(String station) {
    return warnings.getOrDefault(station, List.of());
  }

  public List<Velocity> velocities(String station) {
    return velocities.getOrDefault(station, List.of());
  }

  public List<OffsetCandidate> offsets(String station) {
    return offsets.getOrDefault(station, List.of());
  }

  Optional<Velocity> longestVelocity(String station) {
    return velocities(station).stream()
        .max(Comparator.comparingDouble(velocity -> velocity.endMjd() - velocity.startMjd()));
  }

  List<Outlier> outliers(String station) {
    return outliers.getOrDefault(station, List.of());
  }

  List<Discontinuity> discontinuities(String station) {
    return discontinuities.getOrDefault(station, List.of());
  }

  List<Spectrum> spectra(String station) {
    return spectra.getOrDefault(station, List.of());
  }

  /** From the solution, or else from the predictions. */
  List<Track> fitted(String station) {
    List<Track> tracks =
        series.getOrDefault(station, List.of()).stream()
            .filter(one -> one.size() > 0)
            .sorted(Comparator.comparing(FittedSeries::component))
            .map(Track::of)
            .toList();
    return tracks.isEmpty() ? predicted(station) : tracks;
  }

  List<Track> predicted(String station) {
    return Groups.byComponent(predictions.getOrDefault(station, List.of()), Prediction::component)
        .values()
        .stream()
        .map(Track::of)
        .toList();
  }
}
