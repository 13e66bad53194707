package org.geocumul.noise.fit;

import java.util.List;
import org.geocumul.api.Component;
import org.geocumul.api.SeriesNoise;

/**
 * The correlation times that the horizontal series share, and the vertical ones. They are mostly
 * one and the same.
 */
record CommonTaus(double horizontalDays, double verticalDays) {
  /** Two medians nearer than this factor differ by chance as often as not. */
  private static final double DISTINCT = 1.5;

  private static final int LEAST_SERIES = 4;

  /** A series' own correlation time, or NaN if it shows none. */
  record Own(Component component, double tauDays, FitTrouble trouble) {}

  /** One median for all, unless the horizontal and the vertical one are far apart. */
  static CommonTaus estimate(List<Own> own) {
    CommonTaus apart = medians(own);
    boolean enough = Math.min(select(own, true).length, select(own, false).length) >= LEAST_SERIES;
    boolean far =
        Math.abs(Math.log(apart.horizontalDays / apart.verticalDays)) > Math.log(DISTINCT);
    return enough && far ? apart : new CommonTaus(median(own), median(own));
  }

  static CommonTaus given(List<SeriesNoise> rows) {
    return medians(
        rows.stream()
            .map(row -> new Own(row.component(), row.tauDays(), FitTrouble.NONE))
            .toList());
  }

  /** Each group's own median; a group without series takes the other's. NaN without any. */
  private static CommonTaus medians(List<Own> own) {
    return new CommonTaus(
        Medians.of(select(own, true), median(own)), Medians.of(select(own, false), median(own)));
  }

  double of(Component component) {
    return component.isHorizontal() ? horizontalDays : verticalDays;
  }

  FitTrouble troubleWith(SeriesNoise given) {
    double common = of(given.component());
    boolean same = Math.abs(given.tauDays() / common - 1) < 1e-6;
    return same ? FitTrouble.NONE : FitTrouble.givenTauReplaced(given.tauDays(), common);
  }

  private static double median(List<Own> own) {
    return Medians.of(own.stream().mapToDouble(Own::tauDays).toArray());
  }

  private static double[] select(List<Own> own, boolean horizontal) {
    return own.stream()
        .filter(one -> one.component().isHorizontal() == horizontal)
        .mapToDouble(Own::tauDays)
        .toArray();
  }
}
