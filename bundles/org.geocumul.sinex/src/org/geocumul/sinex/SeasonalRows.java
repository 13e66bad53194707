package org.geocumul.sinex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.geocumul.api.Mjd;
import org.geocumul.api.matrix.PackedTriangle;
import org.geocumul.api.result.PeriodicCovariance;
import org.geocumul.api.result.PeriodicTerm;
import org.geocumul.api.result.Position;
import org.geocumul.api.result.Solution;
import org.geocumul.frames.LocalFrame;

/**
 * One station's harmonics of the year as the ITRF gives them: along X, Y and Z, with the phase
 * counted from 1 January, and once for each solution number. No other period has an agreed type.
 */
final class SeasonalRows {
  private static final int MAX_CYCLES_PER_YEAR = 9;

  /** For a harmonic: a cosine and a sine along each axis. */
  private static final int TYPES = 6;

  private final List<Position> segments;
  private final PeriodicCovariance local;
  private final int[] harmonics;
  private final double epochMjd;

  /** From the local cosines and sines in mm, to one set of the file's in m. */
  private final double[][] turn;

  private SeasonalRows(List<Position> segments, PeriodicCovariance local, double referenceMjd) {
    this.segments = segments;
    this.local = local;
    harmonics =
        local.terms().stream()
            .mapToInt(SeasonalRows::cyclesPerYear)
            .filter(n -> n > 0)
            .distinct()
            .sorted()
            .toArray();
    epochMjd = Mjd.startOf(Mjd.toDate(referenceMjd).withDayOfYear(1));
    turn = new double[TYPES * harmonics.length][2 * local.terms().size()];
    LocalFrame axes = LocalFrame.at(segments.get(0).station());
    for (int k = 0; k < local.terms().size(); k++) {
      PeriodicTerm term = local.terms().get(k);
      int harmonic = Arrays.binarySearch(harmonics, cyclesPerYear(term));
      double angle = 2 * Math.PI * (epochMjd - referenceMjd) / term.periodDays();
      for (int axis = 0; axis < 3 && harmonic >= 0; axis++) {
        double metres = axes.cosine(term.component(), axis) / 1000;
        int cosine = TYPES * harmonic + 2 * axis;
        turn[cosine][2 * k] = metres * Math.cos(angle);
        turn[cosine][2 * k + 1] = metres * Math.sin(angle);
        turn[cosine + 1][2 * k] = -metres * Math.sin(angle);
        turn[cosine + 1][2 * k + 1] = metres * Math.cos(angle);
      }
    }
  }

  /** For each of these stations that has such terms. */
  static List<SeasonalRows> of(Solution solution, Map<String, List<Position>> byStation) {
    Map<String, List<PeriodicTerm>> terms =
        solution.periodicTerms().stream()
            .filter(term -> cyclesPerYear(term) > 0)
            .collect(Collectors.groupingBy(PeriodicTerm::station));
    List<SeasonalRows> stations = new ArrayList<>();
    byStation.forEach(
        (id, segments) -> {
          if (terms.containsKey(id)) {
            PeriodicCovariance known = solution.periodicCovariance().get(id);
            PeriodicCovariance local = known == null ? uncorrelated(terms.get(id)) : known;
            stations.add(new SeasonalRows(segments, local, solution.referenceMjd()));
          }
        });
    return stations;
  }

  /** 0 unless it is a whole number of one digit. */
  static int cyclesPerYear(PeriodicTerm term) {
    double cycles = Mjd.DAYS_PER_YEAR / term.periodDays();
    return Math.rint(cycles) <= MAX_CYCLES_PER_YEAR && Math.abs(cycles - Math.rint(cycles)) < 1e-9
        ? (int) Math.rint(cycles)
        : 0;
  }

  int size() {
    return segments.size() * turn.length;
  }

  List<EstimateRow> rows() {
    double[][] covariance = covarianceOfASet();
    List<EstimateRow> rows = new ArrayList<>();
    for (Position segment : segments) {
      for (int i = 0; i < turn.length; i++) {
        double value = 0;
        for (int k = 0; k < local.terms().size(); k++) {
          PeriodicTerm term = local.terms().get(k);
          value += turn[i][2 * k] * term.cosineMm() + turn[i][2 * k + 1] * term.sineMm();
        }
        String type =
            "A" + harmonics[i / TYPES] + (i % 2 == 0 ? "COS" : "SIN") + "XYZ".charAt(i % TYPES / 2);
        String id = segment.station().id();
        rows.add(
            new EstimateRow(type, id, segment.segment(), epochMjd, "m", value, covariance[i][i]));
      }
    }
    return rows;
  }

  /** The sets are one estimate, so this is the covariance between any two of them too. */
  double[][] covarianceOfASet() {
    int order = 2 * local.terms().size();
    double[][] covariance = new double[turn.length][turn.length];
    for (int i = 0; i < turn.length; i++) {
      for (int b = 0; b < order; b++) {
        double half = 0;
        for (int a = 0; a < order; a++) {
          half += turn[i][a] * local.covarianceMm2(a, b);
        }
        for (int j = 0; j < turn.length; j++) {
          covariance[i][j] += half * turn[j][b];
        }
      }
    }
    return covariance;
  }

  private static PeriodicCovariance uncorrelated(List<PeriodicTerm> terms) {
    int order = 2 * terms.size();
    double[] triangle = new double[PackedTriangle.length(order)];
    for (int i = 0; i < order; i++) {
      PeriodicTerm term = terms.get(i / 2);
      double sigma = i % 2 == 0 ? term.sigmaCosineMm() : term.sigmaSineMm();
      triangle[PackedTriangle.index(i, i)] = Double.isNaN(sigma) ? 0 : sigma * sigma;
    }
    return new PeriodicCovariance(terms, triangle);
  }
}
