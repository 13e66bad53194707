package org.geocumul.cumulation.trajectory;

import java.util.List;

/** The level of the stretch between two position discontinuities. */
record Offset(double fromMjd, double toMjd) implements Term {

  boolean covers(double mjd) {
    return mjd >= fromMjd && mjd < toMjd;
  }

  @Override
  public List<Unknown> unknowns() {
    return List.of(new Unknown("offset", "mm"));
  }

  @Override
  public void partials(double mjd, double[] into, int first) {
    into[first] = covers(mjd) ? 1 : 0;
  }
}
