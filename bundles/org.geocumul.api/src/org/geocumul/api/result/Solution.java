package org.geocumul.api.result;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.geocumul.api.DataSpan;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Earthquake;
import org.geocumul.api.Notice;
import org.geocumul.api.PostSeismicTerm;
import org.geocumul.api.SeriesNoise;
import org.geocumul.api.Technique;
import org.geocumul.api.Warning;

/** A cumulated network. Lists are sorted by station id, then by segment, component or time. */
public final class Solution {

  /** A copy that nobody else holds. */
  private final Builder values;

  private Solution(Builder builder) {
    values = new Builder(builder);
  }

  public static Builder builder() {
    return new Builder();
  }

  public Builder toBuilder() {
    return new Builder(values);
  }

  public String model() {
    return values.model;
  }

  public double referenceMjd() {
    return values.referenceMjd;
  }

  /** The name of the reference frame, or empty if no input gave one. */
  public String frame() {
    return values.frame;
  }

  /** In words, what fixes the origin, scale and orientation. */
  public String datum() {
    return values.datum;
  }

  public List<String> datumStations() {
    return values.datumStations;
  }

  /**
   * In words, what is approximate and which covariances are absent; empty for the exact solution.
   */
  public String approximation() {
    return values.approximation;
  }

  /** The library that did the arithmetic. */
  public String linearAlgebra() {
    return values.linearAlgebra;
  }

  public List<Position> positions() {
    return values.positions;
  }

  /** Empty if the data are too short to give any. */
  public List<Velocity> velocities() {
    return values.velocities;
  }

  public List<PeriodicTerm> periodicTerms() {
    return values.periodicTerms;
  }

  /** Those of any term that is no position, velocity or periodic term. */
  public List<TermEstimate> termEstimates() {
    return values.termEstimates;
  }

  /** (A′Σ⁻¹A)⁻¹ under the datum's constraints, not rescaled. */
  public SolutionCovariance covariance() {
    return values.covariance;
  }

  /** By station. Empty in a result read from files, which do not hold it. */
  public Map<String, PeriodicCovariance> periodicCovariance() {
    return values.periodicCovariance;
  }

  /** By station; GNSS for one that is absent. Empty in a result read from files. */
  public Map<String, Technique> techniques() {
    return values.techniques;
  }

  /**
   * The first and last observations behind each position. They lie beyond its first and last epochs
   * where these are means over days or weeks. Empty in a result read from files.
   */
  public Map<Position, DataSpan> dataSpans() {
    return values.dataSpans;
  }

  public List<FittedSeries> series() {
    return values.series;
  }

  public List<Outlier> outliers() {
    return values.outliers;
  }

  /** Those that fall within the data. */
  public List<Discontinuity> discontinuities() {
    return values.discontinuities;
  }

  /** Every event that bears on the data, used or not, by station and date. */
  public List<EventEstimate> events() {
    return values.events;
  }

  /** Those of the catalogue that any of the {@link #events} names. */
  public List<Earthquake> earthquakes() {
    return values.earthquakes;
  }

  /** The values that the exclusions among the {@link #events} left out. */
  public List<ExcludedValue> excluded() {
    return values.excluded;
  }

  /** The known terms, which were subtracted. Estimated ones are among the {@link #events}. */
  public List<PostSeismicTerm> postSeismic() {
    return values.postSeismic;
  }

  public List<HelmertEstimate> helmert() {
    return values.helmert;
  }

  public List<SeriesNoise> noise() {
    return values.noise;
  }

  /** What the model fitted for the whole network. */
  public Map<String, String> modelParameters() {
    return values.modelParameters;
  }

  /**
   * The weighted sum of squared residuals over the degrees of freedom: near 1 if the model fits.
   */
  public double varianceFactor() {
    return values.varianceFactor;
  }

  public List<Warning> warnings() {
    return values.notices.stream().map(Notice::warning).toList();
  }

  /** The same as {@link #warnings}, with their codes. */
  public List<Notice> notices() {
    return values.notices;
  }

  /** Starts from the defaults. */
  public static final class Builder {
    private String model = "";
    private double referenceMjd = Double.NaN;
    private String frame = "";
    private String datum = "";
    private List<String> datumStations = List.of();
    private String approximation = "";
    private String linearAlgebra = "";
    private List<Position> positions = List.of();
    private List<Velocity> velocities = List.of();
    private List<PeriodicTerm> periodicTerms = List.of();
    private List<TermEstimate> termEstimates = List.of();
    private SolutionCovariance covariance = SolutionCovariance.NONE;
    private Map<String, PeriodicCovariance> periodicCovariance = Map.of();
    private Map<String, Technique> techniques = Map.of();
    private Map<Position, DataSpan> dataSpans = Map.of();
    private List<FittedSeries> series = List.of();
    private List<Outlier> outliers = List.of();
    private List<Discontinuity> discontinuities = List.of();
    private List<EventEstimate> events = List.of();
    private List<Earthquake> earthquakes = List.of();
    private List<ExcludedValue> excluded = List.of();
    private List<PostSeismicTerm> postSeismic = List.of();
    private List<HelmertEstimate> helmert = List.of();
    private List<SeriesNoise> noise = List.of();
    private Map<String, String> modelParameters = Map.of();
    private double varianceFactor = Double.NaN;
    private List<Notice> notices = List.of();

    private Builder() {}

    private Builder(Builder other) {
      model = other.model;
      referenceMjd = other.referenceMjd;
      frame = other.frame;
      datum = other.datum;
      datumStations = List.copyOf(other.datumStations);
      approximation = other.approximation;
      linearAlgebra = other.linearAlgebra;
      positions = List.copyOf(other.positions);
      velocities = List.copyOf(other.velocities);
      periodicTerms = List.copyOf(other.periodicTerms);
      termEstimates = List.copyOf(other.termEstimates);
      covariance = other.covariance;
      periodicCovariance = Map.copyOf(other.periodicCovariance);
      techniques = Map.copyOf(other.techniques);
      dataSpans = Map.copyOf(other.dataSpans);
      series = List.copyOf(other.series);
      outliers = List.copyOf(other.outliers);
      discontinuities = List.copyOf(other.discontinuities);
      events = List.copyOf(other.events);
      earthquakes = List.copyOf(other.earthquakes);
      excluded = List.copyOf(other.excluded);
      postSeismic = List.copyOf(other.postSeismic);
      helmert = List.copyOf(other.helmert);
      noise = List.copyOf(other.noise);
      modelParameters = Collections.unmodifiableMap(new TreeMap<>(other.modelParameters));
      varianceFactor = other.varianceFactor;
      notices = List.copyOf(other.notices);
    }

    public Builder model(String value) {
      model = value;
      return this;
    }

    public Builder referenceMjd(double value) {
      referenceMjd = value;
      return this;
    }

    public Builder frame(String value) {
      frame = value;
      return this;
    }

    public Builder datum(String value) {
      datum = value;
      return this;
    }

    public Builder datumStations(List<String> value) {
      datumStations = value;
      return this;
    }

    public Builder approximation(String value) {
      approximation = value;
      return this;
    }

    public Builder linearAlgebra(String value) {
      linearAlgebra = value;
      return this;
    }

    public Builder positions(List<Position> value) {
      positions = value;
      return this;
    }

    public Builder velocities(List<Velocity> value) {
      velocities = value;
      return this;
    }

    public Builder periodicTerms(List<PeriodicTerm> value) {
      periodicTerms = value;
      return this;
    }

    public Builder termEstimates(List<TermEstimate> value) {
      termEstimates = value;
      return this;
    }

    public Builder covariance(SolutionCovariance value) {
      covariance = value;
      return this;
    }

    public Builder periodicCovariance(Map<String, PeriodicCovariance> value) {
      periodicCovariance = value;
      return this;
    }

    public Builder techniques(Map<String, Technique> value) {
      techniques = value;
      return this;
    }

    public Builder dataSpans(Map<Position, DataSpan> value) {
      dataSpans = value;
      return this;
    }

    public Builder series(List<FittedSeries> value) {
      series = value;
      return this;
    }

    public Builder outliers(List<Outlier> value) {
      outliers = value;
      return this;
    }

    public Builder discontinuities(List<Discontinuity> value) {
      discontinuities = value;
      return this;
    }

    public Builder events(List<EventEstimate> value) {
      events = value;
      return this;
    }

    public Builder earthquakes(List<Earthquake> value) {
      earthquakes = value;
      return this;
    }

    public Builder excluded(List<ExcludedValue> value) {
      excluded = value;
      return this;
    }

    public Builder postSeismic(List<PostSeismicTerm> value) {
      postSeismic = value;
      return this;
    }

    public Builder helmert(List<HelmertEstimate> value) {
      helmert = value;
      return this;
    }

    public Builder noise(List<SeriesNoise> value) {
      noise = value;
      return this;
    }

    public Builder modelParameters(Map<String, String> value) {
      modelParameters = value;
      return this;
    }

    public Builder varianceFactor(double value) {
      varianceFactor = value;
      return this;
    }

    public Builder warnings(List<Warning> value) {
      return notices(value.stream().map(one -> Notice.of(Notice.UNCODED, one)).toList());
    }

    public Builder notices(List<Notice> value) {
      notices = value;
      return this;
    }

    public Solution build() {
      return new Solution(this);
    }
  }
}
