package org.geocumul.simulation;

import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.geocumul.api.Component;
import org.geocumul.api.Enu;
import org.geocumul.api.Event;
import org.geocumul.api.Exclusion;
import org.geocumul.api.Mjd;
import org.geocumul.api.Station;
import org.hipparchus.random.RandomGenerator;

/** Spoils stretches of a series, by snow on the antenna or by an antenna that fails. */
final class SiteTrouble {
  /**
   * @param shape the share of the peak, by the share of the stretch that has passed
   * @param raggedness the added scatter, as a share of the error
   */
  private record Stretch(
      double fromMjd, double toMjd, Enu peakMm, DoubleUnaryOperator shape, double raggedness) {}

  /** A lasting cap; one that builds up and slides off; a fall that melts; a slow rise and thaw. */
  private static final List<DoubleUnaryOperator> SNOW_SHAPES =
      List.of(x -> 1, x -> 0.2 + 0.8 * x, x -> 1 - 0.8 * x, x -> Math.sin(Math.PI * x));

  private static final double SNOWY_WINTERS = 0.6;

  private final Simulation recipe;
  private final RandomGenerator snow;
  private final RandomGenerator antennas;

  SiteTrouble(Simulation recipe) {
    this.recipe = recipe;
    snow = recipe.stream("snow");
    antennas = recipe.stream("antennas");
  }

  /**
   * Adds a station's trouble to its errors, which are by component and epoch.
   *
   * @return the stretches that hold data, and the step where an antenna was replaced
   */
  List<TrueEvent> spoil(Station station, int[] epochs, double[][] errorsMm) {
    double firstMjd = recipe.mjd(epochs[0]);
    double lastMjd = recipe.mjd(epochs[epochs.length - 1]);
    List<TrueEvent> events = new ArrayList<>();
    if (snow.nextDouble() < recipe.snowShare) {
      for (Stretch fall : winters(station, firstMjd, lastMjd)) {
        if (add(fall, epochs, errorsMm, snow)) {
          events.add(exclusion(station, fall, "snow"));
        }
      }
    }
    if (antennas.nextDouble() < recipe.failingShare) {
      Stretch failure = failure(firstMjd, lastMjd);
      if (add(failure, epochs, errorsMm, antennas)) {
        events.add(exclusion(station, failure, "failing antenna"));
      }
      events.add(
          new TrueEvent(
              Event.of(station.id(), Event.Kind.POSITION, failure.toMjd())
                  .withCause("antenna replaced"),
              signed(2, 8)));
    }
    return events;
  }

  /** A site's snow mostly pulls the same way, as it lies on the same side of the same radome. */
  private List<Stretch> winters(Station station, double firstMjd, double lastMjd) {
    double usualMm = Draws.sign(snow) * Draws.between(12, 35, snow);
    Enu lean = new Enu(0.2 * snow.nextGaussian(), 0.2 * snow.nextGaussian(), 1);
    Month midwinter = station.latitudeDeg() >= 0 ? Month.JANUARY : Month.JULY;
    List<Stretch> falls = new ArrayList<>();
    for (int year = Mjd.toDate(firstMjd).getYear();
        year <= Mjd.toDate(lastMjd).getYear() + 1;
        year++) {
      double from =
          Mjd.startOf(LocalDate.of(year, midwinter, 1)) + Math.floor(Draws.between(-40, 30, snow));
      for (double chance = SNOWY_WINTERS; snow.nextDouble() < chance; chance -= 0.35) {
        double to = from + Math.floor(Draws.scaleBetween(12, 75, snow));
        double peakMm = usualMm * Draws.factor(0.4, snow) * (snow.nextDouble() < 0.15 ? -1 : 1);
        falls.add(
            new Stretch(
                from,
                to,
                Vectors.of(c -> peakMm * lean.get(c)),
                SNOW_SHAPES.get(snow.nextInt(SNOW_SHAPES.size())),
                Draws.between(0.1, 0.4, snow)));
        from = to + Math.floor(Draws.between(7, 28, snow));
      }
    }
    return falls;
  }

  private Stretch failure(double firstMjd, double lastMjd) {
    double spanDays = lastMjd - firstMjd;
    double to = Math.ceil(firstMjd + spanDays * Draws.between(0.3, 0.9, antennas));
    double days = Math.ceil(Math.min(spanDays / 4, Draws.between(120, 400, antennas)));
    double power = Draws.between(1, 2.5, antennas);
    return new Stretch(to - days, to, signed(4, 16), x -> Math.pow(x, power), 0.35);
  }

  private Enu signed(double lowMm, double highMm) {
    return Vectors.of(
        c -> Draws.sign(antennas) * Vectors.weight(c) * Draws.between(lowMm, highMm, antennas));
  }

  /** Whether any value was hit. */
  private boolean add(Stretch stretch, int[] epochs, double[][] errorsMm, RandomGenerator random) {
    boolean hit = false;
    for (int t : epochs) {
      double passed = (recipe.mjd(t) - stretch.fromMjd()) / (stretch.toMjd() - stretch.fromMjd());
      if (passed >= 0 && passed < 1) {
        hit = true;
        for (Component c : Component.values()) {
          errorsMm[c.ordinal()][t] +=
              stretch.peakMm().get(c)
                  * stretch.shape().applyAsDouble(passed)
                  * (1 + stretch.raggedness() * random.nextGaussian());
        }
      }
    }
    return hit;
  }

  private static TrueEvent exclusion(Station station, Stretch stretch, String cause) {
    Exclusion days = new Exclusion(station.id(), stretch.fromMjd(), stretch.toMjd());
    return new TrueEvent(Event.of(days).withCause(cause), Enu.ABSENT);
  }
}
