package org.geocumul.ui.internal.session;

import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.geocumul.api.run.Findings;
import org.geocumul.api.run.Operation;
import org.geocumul.api.run.Result;

/** A part of the findings that the editor can compute apart, in a folder beside the result. */
public enum Analysis {
  SOLUTION(Operation.CUMULATE),
  OFFSETS(Operation.OFFSETS),
  NOISE(Operation.NOISE),
  VARIOGRAM(Operation.VARIOGRAM),
  SPECTRUM(Operation.SPECTRUM),
  COMPARISON(Operation.CROSSVALIDATE),
  PREDICTION(Operation.PREDICT);

  private final Operation operation;

  Analysis(Operation operation) {
    this.operation = operation;
  }

  public static Analysis of(Operation operation) {
    return Stream.of(values())
        .filter(analysis -> analysis.operation == operation)
        .findFirst()
        .orElse(COMPARISON);
  }

  public Operation operation() {
    return operation;
  }

  /** Beside the result, because a new run replaces the result's folder. */
  public Path folderBeside(Path result) {
    return result.resolveSibling(result.getFileName() + "-" + name().toLowerCase(Locale.ROOT));
  }

  /** An offset search that found nothing is still an answer. */
  boolean isIn(Result result) {
    Findings findings = result.findings();
    return of(result.run().request().operation()) == this
        || switch (this) {
          case SOLUTION -> findings.solution().isPresent();
          case OFFSETS -> !findings.offsets().isEmpty();
          case NOISE -> !findings.noise().isEmpty();
          case VARIOGRAM -> !findings.variograms().bins().isEmpty();
          case SPECTRUM -> !findings.spectra().isEmpty();
          case COMPARISON ->
              !findings.crossValidation().isEmpty() || !findings.shortSeries().isEmpty();
          case PREDICTION -> !findings.predictions().isEmpty();
        };
  }

  Findings.Builder copy(Findings from, Findings.Builder to) {
    return switch (this) {
      case SOLUTION -> to.solution(from.solution().orElse(null));
      case OFFSETS -> to.offsets(from.offsets());
      case NOISE -> to.noise(from.noise()).noiseRanking(from.noiseRanking());
      case VARIOGRAM -> to.variograms(from.variograms());
      case SPECTRUM -> to.spectra(from.spectra());
      case COMPARISON -> to.crossValidation(from.crossValidation()).shortSeries(from.shortSeries());
      case PREDICTION -> to.predictions(from.predictions());
    };
  }
}
