package org.geocumul.analysis.screening;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.geocumul.api.Event;
import org.geocumul.api.Mjd;
import org.geocumul.api.Notice;
import org.geocumul.api.PostSeismicTerm;
import org.geocumul.api.result.EventEstimate;

/**
 * Motion that dies away after a step, and that a station's trajectory lacks.
 *
 * @param terms a rough model of it
 * @param shift what that model would do to a velocity, where it does most
 */
record UnmodelledDecay(Event step, List<PostSeismicTerm> terms, Shift shift) {
  private static final double LEAST_MM_YR = 0.2;

  /** The motion itself inflates the sigma, so this much is material whatever that says. */
  private static final double MATERIAL_MM_YR = 1;

  /** A change to a velocity, beside that velocity's sigma. */
  record Shift(double mmPerYear, double sigma) {
    /** 1 or more if it is material. */
    double severity() {
      return Math.abs(mmPerYear) / Math.min(Math.max(sigma, LEAST_MM_YR), MATERIAL_MM_YR);
    }
  }

  /** One warning for all the decays of a station, of which there is at least one. */
  static Notice warning(StationFit fit, List<UnmodelledDecay> decays, Remedy remedy) {
    List<String> days = decays.stream().map(one -> Mjd.toDate(one.step.mjd()).toString()).toList();
    Shift shift = decays.get(0).shift();
    String message =
        String.format(
            Locale.ROOT,
            "Post-seismic motion seems to follow its %s of %s, and the trajectory does not allow"
                + " for all of it. What the residuals show moves a velocity by roughly %.1f mm/yr."
                + " Slow relaxation does not show there, so any component may be off by several"
                + " times that. %s",
            days.size() == 1 ? "step" : "steps",
            String.join(" and ", days),
            Math.abs(shift.mmPerYear()),
            advice(fit, decays, remedy));
    return shift.severity() >= 1
        ? Notice.suspect("post-seismic-motion", fit.id(), message)
        : Notice.caution("post-seismic-motion", fit.id(), message);
  }

  private static String advice(StationFit fit, List<UnmodelledDecay> decays, Remedy remedy) {
    List<String> options = decays.stream().flatMap(one -> one.option(fit).stream()).toList();
    return options.isEmpty()
        ? remedy.advice()
        : "Estimate it with "
            + String.join(" ", options)
            + (remedy == Remedy.AUTO_RAN ? "." : ", or run with --auto.");
  }

  /** Both shapes, where one has not been enough; empty if the step has both already. */
  private Optional<String> option(StationFit fit) {
    long shapes =
        fit.relaxations().stream()
            .map(EventEstimate::event)
            .filter(one -> Math.abs(one.mjd() - step.mjd()) < 1)
            .map(Event::kind)
            .distinct()
            .count();
    String shape =
        shapes > 0 || terms.stream().map(PostSeismicTerm::tauYears).distinct().count() > 1
            ? ",log+exp"
            : "";
    return shapes > 1
        ? Optional.empty()
        : Optional.of("--relaxation " + fit.id() + "," + Mjd.toDate(step.mjd()) + shape);
  }
}
