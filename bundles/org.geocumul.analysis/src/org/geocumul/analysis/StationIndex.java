package org.geocumul.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Notice;
import org.geocumul.api.PostSeismicTerm;
import org.geocumul.api.Station;
import org.geocumul.api.Warning;
import org.geocumul.api.result.EventEstimate;
import org.geocumul.api.result.ExcludedValue;
import org.geocumul.api.result.FittedSeries;
import org.geocumul.api.result.Outlier;
import org.geocumul.api.result.PeriodicTerm;
import org.geocumul.api.result.Solution;
import org.geocumul.api.result.Velocity;
import org.geocumul.chart.plot.Mark;
import org.geocumul.table.Sheet;
import org.geocumul.table.Table;

/** A result by station, for the charts to draw from. Any thread may use it. */
public final class StationIndex {

  private final Result result;
  private final List<Analysis> analyses;
  private final Map<String, Station> stations = new TreeMap<>();
  private final Map<String, List<FittedSeries>> series;
  private final Map<String, List<Velocity>> velocities;
  private final Map<String, List<Outlier>> outliers;
  private final Map<String, List<Discontinuity>> discontinuities;
  private final Map<String, List<EventEstimate>> events;
  private final Map<String, List<ExcludedValue>> excluded;
  private final Map<String, List<PeriodicTerm>> periodicTerms;
  private final Map<String, List<PostSeismicTerm>> givenPostSeismic;
  private final Map<String, List<Notice>> warnings;
  private final Map<Table<?>, Map<String, ? extends List<?>>> tables = new ConcurrentHashMap<>();

  /** {@code analyses} are those that may mark the stations' plots. */
  public StationIndex(Result result, List<Analysis> analyses) {
    this.result = result;
    this.analyses = analyses;
    Findings findings = result.findings();
    series = Groups.by(findings.ofSolution(Solution::series), FittedSeries::station);
    velocities =
        Groups.by(findings.ofSolution(Solution::velocities), velocity -> velocity.station().id());
    outliers = Groups.by(findings.ofSolution(Solution::outliers), Outlier::station);
    discontinuities =
        Groups.by(findings.ofSolution(Solution::discontinuities), Discontinuity::station);
    events = Groups.by(findings.ofSolution(Solution::events), row -> row.event().station());
    excluded = Groups.by(findings.ofSolution(Solution::excluded), ExcludedValue::station);
    periodicTerms = Groups.by(findings.ofSolution(Solution::periodicTerms), PeriodicTerm::station);
    givenPostSeismic =
        Groups.by(findings.ofSolution(Solution::postSeismic), PostSeismicTerm::station);
    warnings = Groups.by(findings.warnings(), Notice::station);
    series.keySet().forEach(id -> stations.put(id, Station.named(id)));
    findings.stations().forEach(span -> stations.put(span.station().id(), span.station()));
    velocities.forEach((id, own) -> stations.put(id, own.get(0).station()));
  }

  public Result result() {
    return result;
  }

  public Findings findings() {
    return result.findings();
  }

  /** By id. */
  public List<Station> stations() {
    return List.copyOf(stations.values());
  }

  /** Without coordinates if the result does not know it. */
  public Station station(String id) {
    return stations.getOrDefault(id, Station.named(id));
  }

  @SuppressWarnings("unchecked") // Each table's groups are made of its own rows.
  public <R> List<R> rows(Table<R> table, String station) {
    Sheet<R> sheet = table.sheet(findings().rows(table));
    List<?> own =
        tables.computeIfAbsent(table, key -> Groups.by(sheet.rows(), sheet::station)).get(station);
    return own == null ? List.of() : (List<R>) own;
  }

  /** What the analyses draw on a station's plots against time. */
  public List<Mark> marks(String station) {
    return analyses.stream().flatMap(analysis -> analysis.marks(this, station).stream()).toList();
  }

  public boolean isSuspect(String station) {
    return warnings(station).stream().anyMatch(warning -> warning.level() == Warning.Level.SUSPECT);
  }

  public List<Notice> warnings(String station) {
    return warnings.getOrDefault(station, List.of());
  }

  public Optional<Velocity> longestVelocity(String station) {
    return velocities.getOrDefault(station, List.of()).stream()
        .max(Comparator.comparingDouble(velocity -> velocity.endMjd() - velocity.startMjd()));
  }

  public List<FittedSeries> series(String station) {
    return series.getOrDefault(station, List.of());
  }

  public List<Outlier> outliers(String station) {
    return outliers.getOrDefault(station, List.of());
  }

  public List<Discontinuity> discontinuities(String station) {
    return discontinuities.getOrDefault(station, List.of());
  }

  /** None in a result of format 1, which has its discontinuities all the same. */
  public List<EventEstimate> events(String station) {
    return events.getOrDefault(station, List.of());
  }

  public List<ExcludedValue> excluded(String station) {
    return excluded.getOrDefault(station, List.of());
  }

  public List<PeriodicTerm> periodicTerms(String station) {
    return periodicTerms.getOrDefault(station, List.of());
  }

  public List<PostSeismicTerm> givenPostSeismic(String station) {
    return givenPostSeismic.getOrDefault(station, List.of());
  }
}
