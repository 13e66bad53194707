package org.geocumul.api.run;

import java.util.List;
import java.util.Optional;
import org.geocumul.api.Notice;
import org.geocumul.api.SeriesNoise;
import org.geocumul.api.result.Solution;
import org.jspecify.annotations.Nullable;

/** What an operation found. The parts that it does not compute are empty. */
public final class Findings {

  private final List<StationSpan> stations;
  private final String frame;
  private final String linearAlgebra;
  private final @Nullable Solution solution;
  private final List<SeriesNoise> noise;
  private final List<NoiseRanking> noiseRanking;
  private final Variograms variograms;
  private final List<Spectrum> spectra;
  private final List<CrossValidationScore> crossValidation;
  private final List<ShortSeriesScore> shortSeries;
  private final List<Prediction> predictions;
  private final List<OffsetCandidate> offsets;
  private final List<Notice> warnings;

  private Findings(Builder builder) {
    stations = List.copyOf(builder.stations);
    frame = builder.frame;
    linearAlgebra = builder.linearAlgebra;
    solution = builder.solution;
    noise = List.copyOf(builder.noise);
    noiseRanking = List.copyOf(builder.noiseRanking);
    variograms = builder.variograms;
    spectra = List.copyOf(builder.spectra);
    crossValidation = List.copyOf(builder.crossValidation);
    shortSeries = List.copyOf(builder.shortSeries);
    predictions = List.copyOf(builder.predictions);
    offsets = List.copyOf(builder.offsets);
    warnings = List.copyOf(builder.warnings);
  }

  public static Builder builder() {
    return new Builder();
  }

  public Builder toBuilder() {
    return builder()
        .stations(stations)
        .frame(frame)
        .linearAlgebra(linearAlgebra)
        .solution(solution)
        .noise(noise)
        .noiseRanking(noiseRanking)
        .variograms(variograms)
        .spectra(spectra)
        .crossValidation(crossValidation)
        .shortSeries(shortSeries)
        .predictions(predictions)
        .offsets(offsets)
        .warnings(warnings);
  }

  /** The stations that were used. */
  public List<StationSpan> stations() {
    return stations;
  }

  public String frame() {
    return frame;
  }

  public String linearAlgebra() {
    return linearAlgebra;
  }

  public Optional<Solution> solution() {
    return Optional.ofNullable(solution);
  }

  /** The solution's own, where there is one. */
  public List<SeriesNoise> noise() {
    return noise;
  }

  public List<NoiseRanking> noiseRanking() {
    return noiseRanking;
  }

  public Variograms variograms() {
    return variograms;
  }

  public List<Spectrum> spectra() {
    return spectra;
  }

  public List<CrossValidationScore> crossValidation() {
    return crossValidation;
  }

  public List<ShortSeriesScore> shortSeries() {
    return shortSeries;
  }

  public List<Prediction> predictions() {
    return predictions;
  }

  public List<OffsetCandidate> offsets() {
    return offsets;
  }

  /** All of the run's, the solution's among them. */
  public List<Notice> warnings() {
    return warnings;
  }

  /** Starts from the defaults. */
  public static final class Builder {
    private List<StationSpan> stations = List.of();
    private String frame = "";
    private String linearAlgebra = "";
    private @Nullable Solution solution;
    private List<SeriesNoise> noise = List.of();
    private List<NoiseRanking> noiseRanking = List.of();
    private Variograms variograms = Variograms.NONE;
    private List<Spectrum> spectra = List.of();
    private List<CrossValidationScore> crossValidation = List.of();
    private List<ShortSeriesScore> shortSeries = List.of();
    private List<Prediction> predictions = List.of();
    private List<OffsetCandidate> offsets = List.of();
    private List<Notice> warnings = List.of();

    private Builder() {}

    public Builder stations(List<StationSpan> value) {
      stations = value;
      return this;
    }

    public Builder frame(String value) {
      frame = value;
      return this;
    }

    public Builder linearAlgebra(String value) {
      linearAlgebra = value;
      return this;
    }

    public Builder solution(@Nullable Solution value) {
      solution = value;
      return this;
    }

    public Builder noise(List<SeriesNoise> value) {
      noise = value;
      return this;
    }

    public Builder noiseRanking(List<NoiseRanking> value) {
      noiseRanking = value;
      return this;
    }

    public Builder variograms(Variograms value) {
      variograms = value;
      return this;
    }

    public Builder spectra(List<Spectrum> value) {
      spectra = value;
      return this;
    }

    public Builder crossValidation(List<CrossValidationScore> value) {
      crossValidation = value;
      return this;
    }

    public Builder shortSeries(List<ShortSeriesScore> value) {
      shortSeries = value;
      return this;
    }

    public Builder predictions(List<Prediction> value) {
      predictions = value;
      return this;
    }

    public Builder offsets(List<OffsetCandidate> value) {
      offsets = value;
      return this;
    }

    public Builder warnings(List<Notice> value) {
      warnings = value;
      return this;
    }

    public Findings build() {
      return new Findings(this);
    }
  }
}
