package org.geocumul.api.result;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.geocumul.api.DataSpan;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Notice;
import org.geocumul.api.PostSeismicTerm;
import org.geocumul.api.SeriesNoise;
import org.geocumul.api.Technique;
import org.geocumul.api.Warning;

/** A cumulated network. Lists are sorted by station id, then by segment, component or time. */
public final class Solution {

  private final String model;
  private final double referenceMjd;
  private final String frame;
  private final String datum;
  private final List<String> datumStations;
  private final String approximation;
  private final String linearAlgebra;
  private final List<Position> positions;
  private final List<Velocity> velocities;
  private final List<PeriodicTerm> periodicTerms;
  private final List<TermEstimate> termEstimates;
  private final SolutionCovariance covariance;
  private final Map<String, PeriodicCovariance> periodicCovariance;
  private final Map<String, Technique> techniques;
  private final Map<Position, DataSpan> dataSpans;
  private final List<FittedSeries> series;
  private final List<Outlier> outliers;
  private final List<Discontinuity> discontinuities;
  private final List<PostSeismicTerm> postSeismic;
  private final List<HelmertEstimate> helmert;
  private final List<SeriesNoise> noise;
  private final Map<String, String> modelParameters;
  private final double varianceFactor;
  private final List<Notice> notices;

  private Solution(Builder builder) {
    model = builder.model;
    referenceMjd = builder.referenceMjd;
    frame = builder.frame;
    datum = builder.datum;
    datumStations = List.copyOf(builder.datumStations);
    approximation = builder.approximation;
    linearAlgebra = builder.linearAlgebra;
    positions = List.copyOf(builder.positions);
    velocities = List.copyOf(builder.velocities);
    periodicTerms = List.copyOf(builder.periodicTerms);
    termEstimates = List.copyOf(builder.termEstimates);
    covariance = builder.covariance;
    periodicCovariance = Map.copyOf(builder.periodicCovariance);
    techniques = Map.copyOf(builder.techniques);
    dataSpans = Map.copyOf(builder.dataSpans);
    series = List.copyOf(builder.series);
    outliers = List.copyOf(builder.outliers);
    discontinuities = List.copyOf(builder.discontinuities);
    postSeismic = List.copyOf(builder.postSeismic);
    helmert = List.copyOf(builder.helmert);
    noise = List.copyOf(builder.noise);
    modelParameters = Collections.unmodifiableMap(new TreeMap<>(builder.modelParameters));
    varianceFactor = builder.varianceFactor;
    notices = List.copyOf(builder.notices);
  }

  public static Builder builder() {
    return new Builder();
  }

  public Builder toBuilder() {
    return builder()
        .model(model)
        .referenceMjd(referenceMjd)
        .frame(frame)
        .datum(datum)
        .datumStations(datumStations)
        .approximation(approximation)
        .linearAlgebra(linearAlgebra)
        .positions(positions)
        .velocities(velocities)
        .periodicTerms(periodicTerms)
        .termEstimates(termEstimates)
        .covariance(covariance)
        .periodicCovariance(periodicCovariance)
        .techniques(techniques)
        .dataSpans(dataSpans)
        .series(series)
        .outliers(outliers)
        .discontinuities(discontinuities)
        .postSeismic(postSeismic)
        .helmert(helmert)
        .noise(noise)
        .modelParameters(modelParameters)
        .varianceFactor(varianceFactor)
        .notices(notices);
  }

  public String model() {
    return model;
  }

  public double referenceMjd() {
    return referenceMjd;
  }

  /** The name of the reference frame, or empty if no input gave one. */
  public String frame() {
    return frame;
  }

  /** In words, what fixes the origin, scale and orientation. */
  public String datum() {
    return datum;
  }

  public List<String> datumStations() {
    return datumStations;
  }

  /**
   * In words, what is approximate and which covariances are absent; empty for the exact solution.
   */
  public String approximation() {
    return approximation;
  }

  /** The library that did the arithmetic. */
  public String linearAlgebra() {
    return linearAlgebra;
  }

  public List<Position> positions() {
    return positions;
  }

  /** Empty if the data are too short to give any. */
  public List<Velocity> velocities() {
    return velocities;
  }

  public List<PeriodicTerm> periodicTerms() {
    return periodicTerms;
  }

  /** Those of every other term, the periodic ones included. Empty in a result read from files. */
  public List<TermEstimate> termEstimates() {
    return termEstimates;
  }

  /** (A′Σ⁻¹A)⁻¹ under the datum's constraints, not rescaled. */
  public SolutionCovariance covariance() {
    return covariance;
  }

  /** By station. Empty in a result read from files, which do not hold it. */
  public Map<String, PeriodicCovariance> periodicCovariance() {
    return periodicCovariance;
  }

  /** By station; GNSS for one that is absent. Empty in a result read from files. */
  public Map<String, Technique> techniques() {
    return techniques;
  }

  /**
   * The first and last observations behind each position. They lie beyond its first and last epochs
   * where these are means over days or weeks. Empty in a result read from files.
   */
  public Map<Position, DataSpan> dataSpans() {
    return dataSpans;
  }

  public List<FittedSeries> series() {
    return series;
  }

  public List<Outlier> outliers() {
    return outliers;
  }

  /** Those that fall within the data. */
  public List<Discontinuity> discontinuities() {
    return discontinuities;
  }

  public List<PostSeismicTerm> postSeismic() {
    return postSeismic;
  }

  public List<HelmertEstimate> helmert() {
    return helmert;
  }

  public List<SeriesNoise> noise() {
    return noise;
  }

  /** What the model fitted for the whole network. */
  public Map<String, String> modelParameters() {
    return modelParameters;
  }

  /**
   * The weighted sum of squared residuals over the degrees of freedom: near 1 if the model fits.
   */
  public double varianceFactor() {
    return varianceFactor;
  }

  public List<Warning> warnings() {
    return notices.stream().map(Notice::warning).toList();
  }

  /** The same as {@link #warnings}, with their codes. */
  public List<Notice> notices() {
    return notices;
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
    private List<PostSeismicTerm> postSeismic = List.of();
    private List<HelmertEstimate> helmert = List.of();
    private List<SeriesNoise> noise = List.of();
    private Map<String, String> modelParameters = Map.of();
    private double varianceFactor = Double.NaN;
    private List<Notice> notices = List.of();

    private Builder() {}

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
