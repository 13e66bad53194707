package org.geocumul.analysis.offsets;

import java.util.Comparator;
import org.geocumul.api.Discontinuity;

/** A step in a station's position, at the start of a day. */
record Step(String station, double mjd) {
  static final Comparator<Step> ORDER =
      Comparator.comparing(Step::station).thenComparingDouble(Step::mjd);

  Discontinuity asDiscontinuity() {
    return new Discontinuity(station, mjd, Discontinuity.Kind.POSITION, "offset search");
  }
}
