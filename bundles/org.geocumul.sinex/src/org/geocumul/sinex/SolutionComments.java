package org.geocumul.sinex;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.geocumul.api.result.PeriodicTerm;
import org.geocumul.api.result.Solution;
import org.geocumul.api.result.TermEstimate;
import org.geocumul.input.text.Wording;

/** What a reader of a cumulated solution must know, and SINEX has no field for. */
final class SolutionComments {
  private SolutionComments() {}

  /** {@code hasWhole} says whether the format can hold the whole solution. */
  static List<String> of(
      Solution solution,
      SiteNames names,
      SinexContent content,
      boolean hasWhole,
      boolean hasSeasonal) {
    List<String> comments = new ArrayList<>();
    if (content != SinexContent.WHOLE && hasWhole) {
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
    PostSeismicRows postSeismic = new PostSeismicRows(solution, names::has);
    if (!postSeismic.rows().isEmpty()) {
      addPostSeismic(comments, content, postSeismic.anyEstimated());
    }
    if (content != SinexContent.DISCONTINUITIES) {
      addOtherTerms(comments, solution, names);
    }
    if (content != SinexContent.POST_SEISMIC || !postSeismic.anyEstimated()) {
      addMissingStations(comments, solution, names);
    }
    return comments;
  }

  private static void addMissingStations(
      List<String> comments, Solution solution, SiteNames names) {
    addIfAny(
        comments,
        "Not in this file, for lack of absolute coordinates: ",
        solution.positions().stream()
            .map(position -> position.station().id())
            .distinct()
            .filter(id -> !names.has(id))
            .collect(Collectors.joining(" ")));
  }

  private static void addOtherTerms(List<String> comments, Solution solution, SiteNames names) {
    Map<String, Set<String>> codesByTerm = new LinkedHashMap<>();
    for (TermEstimate term : solution.termEstimates()) {
      if (names.has(term.station())) {
        codesByTerm
            .computeIfAbsent(term.name(), name -> new LinkedHashSet<>())
            .add(names.of(term.station()).code());
      }
    }
    if (codesByTerm.containsKey("acceleration")) {
      comments.add(
          "With an acceleration a, a position and its velocity hold at their epoch t0 only: add"
              + " a (t - t0)^2 / 2.");
    }
    codesByTerm.forEach(
        (name, codes) ->
            comments.add(
                Wording.format(
                    "Only in terms.csv, since SINEX has no type for it: the term '%s' of %s."
                        + " Their trajectories are incomplete without it.",
                    name, String.join(" ", codes))));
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

  private static void addPostSeismic(
      List<String> comments, SinexContent content, boolean anyEstimated) {
    if (content.includes(SinexContent.POST_SEISMIC)) {
      comments.add(
          (anyEstimated
                  ? "Post-seismic terms were estimated, with one T for a term's three components."
                      + " The matrix lacks their correlations, which are strong. What was given or"
                      + " held fixed has a token sigma."
                  : "Post-seismic terms were given, not estimated: their sigmas are tokens.")
              + " Add A (1 - exp(-dt/T)) and A ln(1 + dt/T) to the linear motion; T is in years of"
              + " 365.25 days.");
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
