package org.geocumul.sinex.internal.write;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.geocumul.api.Mjd;
import org.geocumul.api.PostSeismicTerm;
import org.geocumul.api.result.PeriodicTerm;
import org.geocumul.api.result.Solution;

/** The estimates that describe motion which is not linear. */
final class MotionRows {
  private static final int MAX_CYCLES_PER_YEAR = 9;

  private MotionRows() {}

  /** The harmonics of the year, typed as in ITRF2020. No other period has an agreed type. */
  static List<Row> seasonal(Solution solution, SiteNames names) {
    List<Row> rows = new ArrayList<>();
    solution.periodicTerms().stream()
        .filter(term -> names.has(term.station()) && cyclesPerYear(term) > 0)
        .sorted(
            Comparator.comparing(PeriodicTerm::station)
                .thenComparingInt(MotionRows::cyclesPerYear)
                .thenComparing(PeriodicTerm::component))
        .forEach(
            term -> {
              String harmonic = "A" + cyclesPerYear(term);
              char axis = term.component().name().charAt(0);
              double mjd = solution.referenceMjd();
              rows.add(
                  new Row(
                      harmonic + "COS" + axis,
                      term.station(),
                      0,
                      mjd,
                      "m",
                      term.cosineMm() / 1000,
                      term.sigmaCosineMm() / 1000));
              rows.add(
                  new Row(
                      harmonic + "SIN" + axis,
                      term.station(),
                      0,
                      mjd,
                      "m",
                      term.sineMm() / 1000,
                      term.sigmaSineMm() / 1000));
            });
    return rows;
  }

  static List<Row> postSeismic(Solution solution, SiteNames names) {
    List<Row> rows = new ArrayList<>();
    for (PostSeismicTerm term : solution.postSeismic()) {
      if (names.has(term.station())) {
        String type = term.shape().name().substring(0, 3) + "_" + term.component().name().charAt(0);
        rows.add(
            new Row(
                "A" + type, term.station(), 0, term.eventMjd(), "m", term.amplitudeMm() / 1000, 0));
        rows.add(new Row("T" + type, term.station(), 0, term.eventMjd(), "y", term.tauYears(), 0));
      }
    }
    return rows;
  }

  /** 0 unless it is a whole number of one digit. */
  static int cyclesPerYear(PeriodicTerm term) {
    double cycles = Mjd.DAYS_PER_YEAR / term.periodDays();
    return cycles <= MAX_CYCLES_PER_YEAR && Math.abs(cycles - Math.rint(cycles)) < 1e-9
        ? (int) Math.rint(cycles)
        : 0;
  }
}
