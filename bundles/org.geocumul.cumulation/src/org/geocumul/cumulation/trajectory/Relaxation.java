package org.geocumul.cumulation.trajectory;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.geocumul.api.Event;
import org.geocumul.api.Mjd;
import org.geocumul.api.Warning;

/**
 * Post-seismic motion of a given shape and relaxation time, whose amplitude is unknown.
 *
 * @param isLogarithmic ln(1 + Δt/τ) if true, and else 1 − exp(−Δt/τ)
 * @param isTauFixed whether τ counts as known
 */
public record Relaxation(boolean isLogarithmic, double startMjd, double tauDays, boolean isTauFixed)
    implements Term {

  /** Lists date one earthquake differently, and an aftershock's motion is much the same. */
  private static final double SAME_EARTHQUAKE_DAYS = 30;

  public static Relaxation of(Event event) {
    return new Relaxation(
        event.kind() == Event.Kind.LOG, event.mjd(), event.tau().days(), event.tau().isFixed());
  }

  public boolean startsNear(double mjd) {
    return Math.abs(mjd - startMjd) <= SAME_EARTHQUAKE_DAYS;
  }

  /** The displacement for a unit amplitude. */
  public double shapeAt(double mjd) {
    double elapsed = elapsed(mjd);
    return isLogarithmic ? Math.log1p(elapsed) : -Math.expm1(-elapsed);
  }

  /** The derivative of the shape by ln τ. */
  double byLogTauAt(double mjd) {
    double elapsed = elapsed(mjd);
    return isLogarithmic ? -elapsed / (1 + elapsed) : -elapsed * Math.exp(-elapsed);
  }

  @Override
  public List<Unknown> unknowns() {
    return List.of(new Unknown("amplitude", "mm"));
  }

  @Override
  public void partials(double mjd, double[] into, int first) {
    into[first] = shapeAt(mjd);
  }

  /** Those of a station's relaxations that a series' epochs determine. */
  static List<Relaxation> choose(TermChoice series, Trajectory others) {
    List<Relaxation> asked = series.asked().relaxations();
    List<Relaxation> chosen = new ArrayList<>();
    if (asked.isEmpty()) {
      return chosen;
    }
    Determinacy determinacy = new Determinacy(series.mjd(), others, asked);
    for (int k = 0; k < asked.size(); k++) {
      Relaxation term = asked.get(k);
      if (term.startMjd >= series.mjd()[series.mjd().length - 1]) {
        term.leaveOut(series, Warning.Level.NOTE, "no value follows it.");
      } else if (asked.subList(0, k).contains(term)) {
        term.leaveOut(series, Warning.Level.NOTE, "it repeats another.");
      } else if (determinacy.admit(k, Determinacy.LEAST_OWN_RMS)) {
        chosen.add(term);
      } else {
        term.leaveOut(
            series,
            Warning.Level.CAUTION,
            "the epochs cannot tell it from the other terms, which take up any such motion.");
      }
    }
    return chosen;
  }

  private void leaveOut(TermChoice series, Warning.Level level, String reason) {
    series.warn(
        "relaxation-left-out",
        level,
        String.format(
            Locale.ROOT,
            "The %s relaxation of %s (τ = %.1f days) is left out: %s",
            isLogarithmic ? "logarithmic" : "exponential",
            Mjd.toDate(startMjd),
            tauDays,
            reason));
  }

  private double elapsed(double mjd) {
    return Math.max(0, mjd - startMjd) / tauDays;
  }
}
