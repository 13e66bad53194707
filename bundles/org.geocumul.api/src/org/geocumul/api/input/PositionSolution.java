package org.geocumul.api.input;

import java.util.List;
import org.geocumul.api.DataSpan;
import org.geocumul.api.Ecef;
import org.geocumul.api.Station;
import org.geocumul.api.matrix.PackedTriangle;

/** Absolute positions that were solved together, free of removable constraints. */
public final class PositionSolution {
  /** One station's position at its own epoch. */
  public record Entry(Station station, double mjd, Ecef position) {}

  private final double mjd;
  private final List<Entry> entries;
  private final double[] covarianceM2;
  private final boolean full;
  private final String agency;
  private final List<DataSpan> spans;

  private PositionSolution(
      double mjd,
      List<Entry> entries,
      double[] covarianceM2,
      boolean full,
      String agency,
      List<DataSpan> spans) {
    int order = 3 * entries.size();
    if (covarianceM2.length != (full ? PackedTriangle.length(order) : order)) {
      throw new IllegalArgumentException(
          "The covariance does not match " + entries.size() + " stations");
    }
    this.mjd = mjd;
    this.entries = List.copyOf(entries);
    this.covarianceM2 = covarianceM2;
    this.full = full;
    this.agency = agency;
    this.spans = List.copyOf(spans);
  }

  /**
   * Takes over, without a copy, the lower triangle row by row, over X, Y and Z of each entry in
   * turn.
   */
  public static PositionSolution withCovariance(
      double mjd, List<Entry> entries, double[] lowerTriangleM2) {
    return new PositionSolution(mjd, entries, lowerTriangleM2, true, "", List.of());
  }

  /** For a file with sigmas only. */
  public static PositionSolution withVariances(
      double mjd, List<Entry> entries, double[] variancesM2) {
    return new PositionSolution(mjd, entries, variancesM2.clone(), false, "", List.of());
  }

  /**
   * Says who solved it, and from which data. Geocumul then refuses to stack it with another
   * solution of the same data.
   *
   * @param agency empty if unknown
   * @param spans one for each entry
   */
  public PositionSolution withProvenance(String agency, List<DataSpan> spans) {
    if (spans.size() != entries.size()) {
      throw new IllegalArgumentException("The spans do not match " + entries.size() + " stations");
    }
    return new PositionSolution(mjd, entries, covarianceM2, full, agency, spans);
  }

  /** Empty if unknown. */
  public String agency() {
    return agency;
  }

  /** One for each entry, or none if unknown. */
  public List<DataSpan> spans() {
    return spans;
  }

  /** The middle of the solution's span. */
  public double mjd() {
    return mjd;
  }

  public List<Entry> entries() {
    return entries;
  }

  public boolean hasFullCovariance() {
    return full;
  }

  /** An index is 3 × the entry's place + the axis. */
  public double covarianceM2(int first, int second) {
    if (!full) {
      return first == second ? covarianceM2[first] : 0;
    }
    return covarianceM2[PackedTriangle.index(first, second)];
  }
}
