package org.geocumul.api.run;

import java.time.LocalDate;
import java.util.List;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Exclusion;
import org.jspecify.annotations.Nullable;

/**
 * Which data to use, and the user's corrections to the catalogues.
 *
 * @param only station codes or ids; empty for all
 * @param from the first day used
 * @param to the last day used
 * @param removed listed discontinuities to ignore, matched by station, kind and day
 * @param auto whether a search will test the potential steps
 */
public record Selection(
    List<String> only,
    @Nullable LocalDate from,
    @Nullable LocalDate to,
    double minYears,
    List<Discontinuity> added,
    List<Discontinuity> removed,
    List<Exclusion> excluded,
    List<AddedRelaxation> relaxations,
    boolean auto) {
  /** In place of a station's name, in an added discontinuity or relaxation. */
  public static final String EVERY_STATION = "*";

  public static final Selection ALL =
      new Selection(List.of(), null, null, 0, List.of(), List.of(), List.of());

  /** Without relaxations, and without a search. */
  public Selection(
      List<String> only,
      @Nullable LocalDate from,
      @Nullable LocalDate to,
      double minYears,
      List<Discontinuity> added,
      List<Discontinuity> removed,
      List<Exclusion> excluded) {
    this(only, from, to, minYears, added, removed, excluded, List.of(), false);
  }
}
