package org.geocumul.ui.internal.pages;

import java.util.Optional;
import java.util.stream.Stream;
import org.geocumul.ui.internal.session.Analysis;
import org.geocumul.ui.internal.session.Session;
import org.jspecify.annotations.Nullable;

/** The editor's pages, in the order of their tabs. */
public enum Page {
  VELOCITIES("Velocities", Analysis.SOLUTION),
  MAP("Map", null),
  OFFSETS("Offsets", Analysis.OFFSETS),
  CORRECTIONS("Corrections", null),
  NOISE("Noise", Analysis.NOISE),
  VARIOGRAM("Variogram", Analysis.VARIOGRAM),
  SPECTRUM("Spectrum", Analysis.SPECTRUM),
  COMPARISON("Model Comparison", Analysis.COMPARISON),
  PREDICTION("Prediction", Analysis.PREDICTION),
  NETWORK("Network", null),
  WARNINGS("Warnings", null),
  RUN("Run", null);

  private final String title;
  private final @Nullable Analysis analysis;

  Page(String title, @Nullable Analysis analysis) {
    this.title = title;
    this.analysis = analysis;
  }

  static Page of(Analysis analysis) {
    return Stream.of(values()).filter(page -> page.analysis == analysis).findFirst().orElseThrow();
  }

  Optional<Analysis> analysis() {
    return Optional.ofNullable(analysis);
  }

  /** Padded, as tabs without icons have no margin. */
  String tabText(Session session) {
    int count =
        switch (this) {
          case OFFSETS -> session.openCandidates().size();
          case CORRECTIONS -> session.review().corrections().size();
          case WARNINGS -> session.findings().warnings().size();
          default -> 0;
        };
    return " " + title + (count == 0 ? " " : " (" + count + ") ");
  }
}
