package org.geocumul.sinex.internal.write;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.geocumul.api.result.Solution;

/** What a reader of a cumulated solution must know, and SINEX has no field for. */
final class SolutionComments {
  private SolutionComments() {}

  static List<String> of(Solution solution, SiteNames names, boolean hasSeasonal) {
    List<String> comments = new ArrayList<>();
    comments.add(
        "Frame: "
            + (solution.frame().isEmpty()
                ? "that of the inputs, which do not name it"
                : solution.frame()));
    addIfAny(comments, "Datum: ", solution.datum());
    addIfAny(
        comments,
        "Datum stations: ",
        solution.datumStations().stream()
            .map(id -> names.has(id) ? names.of(id).code() : id)
            .collect(Collectors.joining(" ")));
    addIfAny(comments, "Covariance model: ", solution.model());
    addIfAny(comments, "Approximation: ", solution.approximation());
    if (Double.isFinite(solution.varianceFactor())) {
      comments.add(
          SinexOutput.format(
              "The covariance is not rescaled by the a posteriori variance factor, %.4f.",
              solution.varianceFactor()));
    }
    comments.add(
        "A position without a velocity holds at its own epoch. Solution numbers between two V"
            + " discontinuities repeat one velocity, with a correlation of 1.");
    if (hasSeasonal) {
      comments.add(
          "Seasonal terms: AnCOSc cos(a) + AnSINc sin(a), along c = E, N or U, where a = 2 pi n (t"
              + " - epoch of the term) / 365.25 days. They hold for all solution numbers, and the"
              + " matrix has their variances only.");
    }
    if (solution.periodicTerms().stream()
        .anyMatch(term -> !hasSeasonal || MotionRows.cyclesPerYear(term) == 0)) {
      comments.add(
          "Periodic terms that were estimated but are not listed here are in periodic.csv.");
    }
    if (!solution.postSeismic().isEmpty()) {
      comments.add(
          "Post-seismic terms were given, not estimated. Add A (1 - exp(-dt/T)) and A ln(1 + dt/T)"
              + " to the linear motion; T is in years of 365.25 days.");
    }
    addIfAny(
        comments,
        "Not in this file, for lack of absolute coordinates: ",
        solution.positions().stream()
            .map(position -> position.station().id())
            .distinct()
            .filter(id -> !names.has(id))
            .collect(Collectors.joining(" ")));
    return comments;
  }

  private static void addIfAny(List<String> comments, String label, String text) {
    if (!text.isEmpty()) {
      comments.add(label + text);
    }
  }
}
