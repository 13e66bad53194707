package org.geocumul.sinex;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.geocumul.api.Mjd;
import org.geocumul.api.PostSeismicTerm;
import org.geocumul.api.result.EventEstimate;
import org.geocumul.api.result.Solution;

/** A solution's post-seismic terms, given or estimated, each as an amplitude and then its time. */
final class PostSeismicRows {
  private final List<EstimateRow> rows = new ArrayList<>();
  private final boolean anyEstimated;

  /** Of the stations that pass the test. */
  PostSeismicRows(Solution solution, Predicate<String> stations) {
    solution.postSeismic().stream()
        .filter(term -> stations.test(term.station()))
        .forEach(term -> add(term, 0, 0));
    int given = rows.size();
    for (EventEstimate estimate : solution.events()) {
      for (PostSeismicTerm term : estimate.postSeismic()) {
        if (stations.test(term.station())) {
          add(term, estimate.sigma().get(term.component()), estimate.sigmaTauDays());
        }
      }
    }
    anyEstimated = rows.size() > given;
  }

  List<EstimateRow> rows() {
    return rows;
  }

  boolean anyEstimated() {
    return anyEstimated;
  }

  private void add(PostSeismicTerm term, double sigmaMm, double sigmaTauDays) {
    String type = term.shape().name().substring(0, 3) + "_" + term.component().name().charAt(0);
    add("A" + type, term, "m", term.amplitudeMm() / 1000, sigmaMm / 1000);
    add("T" + type, term, "y", term.tauYears(), sigmaTauDays / Mjd.DAYS_PER_YEAR);
  }

  private void add(String type, PostSeismicTerm term, String unit, double value, double sigma) {
    double variance = Double.isFinite(sigma) ? sigma * sigma : 0;
    rows.add(
        new EstimateRow(type, term.station(), 0, term.eventMjd(), unit, value, variance)
            .definite());
  }
}
