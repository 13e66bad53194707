package org.geocumul.cumulation.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.geocumul.api.Component;
import org.geocumul.api.Enu;
import org.geocumul.api.Event;
import org.geocumul.api.Network;
import org.geocumul.api.Settings;
import org.geocumul.api.Station;
import org.geocumul.api.StationSeries;
import org.geocumul.api.result.EventEstimate;
import org.geocumul.api.result.Solution;
import org.geocumul.api.result.Velocity;

/** A small simulated network whose motion a test writes out, by days from {@link Rig#START}. */
final class Scene {
  static final int DAYS = 8 * 365;

  /** East, north and up in mm/yr, at every station. */
  static final Enu VELOCITY = new Enu(12, -7, 2);

  private static final double[] TAUS_DAYS = {10, 80, 640};

  /** What is added to a station's line, in mm. */
  interface Motion {
    Motion NONE = (day, component) -> 0;

    double at(double day, Component component);

    default Motion and(Motion other) {
      return (day, component) -> at(day, component) + other.at(day, component);
    }

    static Motion of(Enu size, DoubleUnaryOperator shape) {
      return (day, component) -> size.get(component) * shape.applyAsDouble(day);
    }

    static Motion step(double from, Enu size) {
      return of(size, day -> day >= from ? 1 : 0);
    }

    static Motion log(double from, double tauDays, Enu size) {
      return of(size, day -> Math.log1p(Math.max(0, day - from) / tauDays));
    }
  }

  private final Random random;
  private final List<StationSeries> series = new ArrayList<>();
  private final List<Event> events = new ArrayList<>();
  private DoubleUnaryOperator rounding = value -> value;

  private double nextLongitudeDeg = 5;

  Scene(long seed) {
    random = new Random(seed);
  }

  Scene rounded() {
    rounding = Math::rint;
    return this;
  }

  /** Stations are named A, B and so on, and lie 80 km apart. */
  /** Puts the stations that follow on another continent. */
  Scene faraway() {
    nextLongitudeDeg = 120;
    return this;
  }

  Scene weekly(Motion motion) {
    return station(IntStream.iterate(3, day -> day < DAYS, day -> day + 7), motion);
  }

  Scene station(IntStream days, Motion motion) {
    String id = Character.toString('A' + series.size());
    StationSeries.Builder rows =
        StationSeries.builder(
            Station.named(id)
                .at(45 + 0.7 * (series.size() / 4), nextLongitudeDeg + series.size() % 4, 0));
    double[][] layers = new double[3][TAUS_DAYS.length];
    int previous = -100_000;
    for (int day : days.toArray()) {
      double[] values = new double[3];
      for (Component component : Component.values()) {
        double[] state = layers[component.ordinal()];
        double noise = random.nextGaussian();
        for (int k = 0; k < state.length; k++) {
          double kept = Math.exp((previous - day) / TAUS_DAYS[k]);
          state[k] = kept * state[k] + 0.6 * Math.sqrt(1 - kept * kept) * random.nextGaussian();
          noise += state[k];
        }
        values[component.ordinal()] =
            rounding.applyAsDouble(
                VELOCITY.get(component) * day / 365.25
                    + motion.at(day, component)
                    + noise * (component.isHorizontal() ? 0.6 : 2));
      }
      previous = day;
      rows.add(Rig.START + day, new Enu(values[0], values[1], values[2]), new Enu(1, 1, 3));
    }
    series.add(rows.build());
    return this;
  }

  Scene listing(Event event) {
    events.add(event);
    return this;
  }

  /** At the start of a day. */
  static Event event(String station, Event.Kind kind, int day) {
    return Event.of(station, kind, Rig.START + day - 0.5);
  }

  static double day(Event event) {
    return event.mjd() - Rig.START + 0.5;
  }

  Network network() {
    return Network.of(series).withEvents(events);
  }

  static Settings.Builder settings() {
    return Settings.builder().model("flicker").periods("none");
  }

  Solution auto() {
    return Rig.solve(network(), settings().auto(true));
  }

  static List<Event> events(Solution solution, String station, Event.Kind kind) {
    return solution.events().stream()
        .map(EventEstimate::event)
        .filter(event -> event.station().equals(station) && event.kind() == kind)
        .toList();
  }

  static void assertVelocity(Solution solution, String station, double toleranceMmYr) {
    List<Velocity> own =
        solution.velocities().stream().filter(one -> one.station().id().equals(station)).toList();
    assertEquals(1, own.size());
    assertEquals(VELOCITY.east(), own.get(0).mmPerYear().east(), toleranceMmYr);
    assertEquals(VELOCITY.north(), own.get(0).mmPerYear().north(), toleranceMmYr);
  }
}
