package org.geocumul.cumulation.trajectory;

import java.util.List;
import org.geocumul.api.Mjd;

/**
 * The velocity between two velocity discontinuities. It is level beyond them, so the path is
 * continuous.
 */
public record Rate(double fromMjd, double toMjd, double centreMjd) implements Term {

  public boolean covers(double mjd) {
    return mjd >= fromMjd && mjd < toMjd;
  }

  @Override
  public List<Unknown> unknowns() {
    return List.of(new Unknown("velocity", "mm/yr"));
  }

  @Override
  public void partials(double mjd, double[] into, int first) {
    into[first] = (Math.min(toMjd, Math.max(fromMjd, mjd)) - centreMjd) / Mjd.DAYS_PER_YEAR;
  }
}
