package org.geocumul.api.run;

import java.util.List;
import java.util.stream.IntStream;
import org.geocumul.api.Event;

/**
 * Post-seismic motion that the user asks to have estimated.
 *
 * @param tauDays the fixed time of each of the form's terms; empty if they are to be fitted
 */
public record AddedRelaxation(String station, double mjd, Form form, List<Double> tauDays) {
  public static final String TAU_RANGE = "from 0.001 to 1000000 days";

  /** The terms of a relaxation. */
  public enum Form {
    LOG,
    EXP,
    LOG_EXP;

    public List<Event.Kind> terms() {
      return switch (this) {
        case LOG -> List.of(Event.Kind.LOG);
        case EXP -> List.of(Event.Kind.EXP);
        case LOG_EXP -> List.of(Event.Kind.LOG, Event.Kind.EXP);
      };
    }
  }

  /** Whether it is within {@link #TAU_RANGE}. */
  public static boolean isUsableTau(double days) {
    return days >= 1e-3 && days <= 1e6;
  }

  /** One for each term. The step that they imply is not among them. */
  public List<Event> events() {
    return IntStream.range(0, form.terms().size())
        .mapToObj(
            term ->
                Event.of(station, form.terms().get(term), mjd)
                    .withTau(
                        tauDays.isEmpty()
                            ? Event.Tau.UNKNOWN
                            : new Event.Tau(tauDays.get(term), true)))
        .toList();
  }
}
