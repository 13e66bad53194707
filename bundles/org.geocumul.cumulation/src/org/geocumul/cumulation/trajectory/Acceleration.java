package org.geocumul.cumulation.trajectory;

import java.util.List;
import org.geocumul.api.Mjd;
import org.geocumul.api.Warning;

/**
 * ½ a (t − t₀)² about the reference epoch, where positions and velocities therefore hold.
 *
 * @param needsDatum whether it was asked of every station
 */
public record Acceleration(double referenceMjd, boolean needsDatum) implements Term {

  public static final String EVERY_STATION = "*";

  /** In less, the seasons and slow noise bend a series more than any real acceleration. */
  private static final double SHORTEST_YEARS = 2.5;

  @Override
  public List<Unknown> unknowns() {
    return List.of(new Unknown("acceleration", "mm/yr²"));
  }

  @Override
  public void partials(double mjd, double[] into, int first) {
    double years = (mjd - referenceMjd) / Mjd.DAYS_PER_YEAR;
    into[first] = years * years / 2;
  }

  static List<Acceleration> choose(TermChoice series, Trajectory others) {
    List<String> names = series.rules().settings().accelerations();
    boolean isOfAll = names.contains(EVERY_STATION);
    if (!isOfAll && names.stream().noneMatch(series.station()::equalsIgnoreCase)) {
      return List.of();
    }
    double[] mjd = series.mjd();
    Acceleration term = new Acceleration(series.rules().referenceMjd(), isOfAll);
    double spanDays = mjd[mjd.length - 1] - mjd[0] + series.rules().stepDays();
    boolean isShort = spanDays < SHORTEST_YEARS * Mjd.DAYS_PER_YEAR;
    if (!isShort && Determinacy.admits(mjd, others, term)) {
      return List.of(term);
    }
    series.warn(
        "acceleration-left-out",
        Warning.Level.CAUTION,
        isShort
            ? "Under " + SHORTEST_YEARS + " years of data: no acceleration."
            : "No acceleration: the epochs cannot tell it from the other terms,"
                + " or lie too far from --epoch.");
    return List.of();
  }
}
