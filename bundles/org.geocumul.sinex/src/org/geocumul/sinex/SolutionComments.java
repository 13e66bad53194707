package org.geocumul.sinex;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.geocumul.api.result.PeriodicTerm;
import org.geocumul.api.result.Solution;
import org.geocumul.input.text.Wording;

/** What a reader of a cumulated solution must know, and SINEX has no field for. */
final class SolutionComments {
  private SolutionComments() {}

  static List<String> of(
      Solution solution, SiteNames names, SinexContent content, boolean hasSeasonal) {
    List<String> comments = new ArrayList<>();
    if (content != SinexContent.WHOLE) {
      comments.add("This is one part of " + SinexContent.WHOLE.fileName() + ".");
    }
    if (content.includes(SinexContent.POSITIONS)) {
      addFrame(comments, solution, names);
    }
    if (content != SinexContent.DISCONTINUITIES) {
      comments.add(
          "The a priori values repeat the estimates, and constrain nothing. So that the matrix is"
              + " positive definite, the sigmas are raised by some 0.03%.");
    }
    if (hasSeasonal) {
      comments.add(
          "Seasonal terms: AnCOSc cos(a) + AnSINc sin(a), along c = X, Y or Z, where a = 2 pi n (t"
              + " - epoch of the term) / 365.25 days. A station's solution numbers repeat one set."
              + " The matrix lacks their covariances with other stations, and with positions and"
              + " velocities.");
    }
    if (hasSeasonal || content.includes(SinexContent.POSITIONS)) {
      addMissingPeriods(comments, solution, names, content != SinexContent.WHOLE || hasSeasonal);
    }
    if (solution.postSeismic().stream().anyMatch(term -> names.has(term.station()))) {
      addPostSeismic(comments, content);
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

  private static void addFrame(List<String> comments, Solution solution, SiteNames names) {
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
          Wording.format(
              "The covariance is not rescaled by the a posteriori variance factor, %.4f.",
              solution.varianceFactor()));
    }
    comments.add(
        "A position without a velocity holds at its own epoch. Solution numbers between two V"
            + " discontinuities repeat one velocity, fully correlated. A datum's conditions are"
            + " part of the matrix: estimate a transformation to free the solution of them.");
  }

  private static void addMissingPeriods(
      List<String> comments, Solution solution, SiteNames names, boolean seasonalAreWritten) {
    List<PeriodicTerm> missing =
        solution.periodicTerms().stream()
            .filter(term -> names.has(term.station()))
            .filter(term -> !seasonalAreWritten || SeasonalRows.cyclesPerYear(term) == 0)
            .toList();
    if (!missing.isEmpty()) {
      comments.add(
          Wording.format(
              "Only in periodic.csv, since SINEX has %s: the estimated terms of %s days. Their"
                  + " largest amplitude is %.1f mm.",
              missing.stream().anyMatch(term -> SeasonalRows.cyclesPerYear(term) > 0)
                  ? "no room for them"
                  : "no type for draconitic and other periods",
              missing.stream()
                  .map(term -> Wording.format("%.2f", term.periodDays()))
                  .distinct()
                  .collect(Collectors.joining(", ")),
              missing.stream()
                  .mapToDouble(term -> Math.hypot(term.cosineMm(), term.sineMm()))
                  .max()
                  .orElseThrow()));
    }
  }

  private static void addPostSeismic(List<String> comments, SinexContent content) {
    if (content.includes(SinexContent.POST_SEISMIC)) {
      comments.add(
          "Post-seismic terms were given, not estimated: their sigmas are tokens. Add A (1 -"
              + " exp(-dt/T)) and A ln(1 + dt/T) to the linear motion; T is in years of 365.25"
              + " days.");
    } else if (content == SinexContent.POSITIONS) {
      comments.add(
          "Some positions need the post-seismic terms of "
              + SinexContent.POST_SEISMIC.fileName()
              + ".");
    }
  }

  private static void addIfAny(List<String> comments, String label, String text) {
    if (!text.isEmpty()) {
      comments.add(label + text);
    }
  }
}
