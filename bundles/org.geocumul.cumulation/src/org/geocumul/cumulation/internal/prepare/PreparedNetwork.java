package org.geocumul.cumulation.internal.prepare;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geocumul.api.DataSpan;
import org.geocumul.api.InputSolution;
import org.geocumul.api.Network;
import org.geocumul.api.Notice;
import org.geocumul.api.ReferenceFrame;
import org.geocumul.api.SeriesNoise;
import org.geocumul.api.Settings;
import org.geocumul.api.Technique;
import org.geocumul.api.result.Outlier;
import org.geocumul.api.run.StationSpan;
import org.geocumul.cumulation.engine.Prepared;

/** The outcome of {@link Preparation}. */
public final class PreparedNetwork implements Prepared {
  /** What was decided and done on the way. */
  public record Account(
      double referenceMjd,
      boolean hasVelocities,
      PostSeismic postSeismic,
      List<Outlier> outliers,
      List<Notice> warnings) {}

  private final Settings settings;
  private final Network catalogues;
  private final Grid grid;
  private final Map<Long, InputSolution> solutions;
  private final FormalCovariance formal;
  private final List<PreparedStation> stations;
  private final List<PreparedSeries> series;
  private final long[] slots;
  private final Account account;

  PreparedNetwork(
      Settings settings,
      Network network,
      Sampling sampling,
      List<PreparedStation> stations,
      long[] slots,
      Account account) {
    this.settings = settings;
    catalogues = network.withSeries(List.of()).withSolutions(List.of());
    grid = sampling.grid();
    solutions = sampling.solutions();
    formal = new FormalCovariance(sampling);
    this.stations = stations;
    series = stations.stream().flatMap(station -> station.series().stream()).toList();
    this.slots = slots;
    this.account = account;
  }

  public Grid grid() {
    return grid;
  }

  public FormalCovariance formal() {
    return formal;
  }

  /** By id. */
  public List<PreparedStation> members() {
    return stations;
  }

  public Account account() {
    return account;
  }

  public Optional<ReferenceFrame> reference() {
    return catalogues.reference();
  }

  public List<SeriesNoise> givenNoise() {
    return catalogues.givenNoise();
  }

  public Technique techniqueOf(String station) {
    return catalogues.techniques().getOrDefault(station, Technique.GNSS);
  }

  /** The observations behind the station's input rows, where they are stated. */
  public List<DataSpan> dataSpansOf(String station) {
    return catalogues.dataSpans().getOrDefault(station, List.of());
  }

  public Optional<InputSolution> solutionAt(long slot) {
    return Optional.ofNullable(solutions.get(slot));
  }

  @Override
  public Settings settings() {
    return settings;
  }

  @Override
  public Network network() {
    return catalogues
        .withSeries(stations.stream().map(PreparedStation::usedValues).toList())
        .withSolutions(List.copyOf(solutions.values()));
  }

  @Override
  public List<PreparedSeries> series() {
    return series;
  }

  @Override
  public List<StationSpan> stations() {
    return stations.stream().map(PreparedStation::span).toList();
  }

  @Override
  public double[] epochsMjd() {
    return Arrays.stream(slots).mapToDouble(grid::mjd).toArray();
  }

  @Override
  public double stepDays() {
    return grid.stepDays();
  }

  @Override
  public List<Outlier> outliers() {
    return account.outliers;
  }

  @Override
  public List<Notice> warnings() {
    return account.warnings;
  }
}
