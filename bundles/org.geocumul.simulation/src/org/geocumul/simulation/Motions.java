package org.geocumul.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.geocumul.api.Component;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Ecef;
import org.geocumul.api.Enu;
import org.geocumul.api.Event;
import org.geocumul.api.Period;
import org.geocumul.api.Station;
import org.geocumul.api.result.PeriodicTerm;
import org.geocumul.frames.Grs80;
import org.geocumul.frames.HelmertPartials;
import org.geocumul.frames.LocalFrame;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.random.RandomGenerator;

/** Draws the stations' trajectories. */
final class Motions {
  /** A plate's centre, its Euler pole (degrees) and its rate. They only resemble the real ones. */
  private record Plate(
      double latitude,
      double longitude,
      double poleLatitude,
      double poleLongitude,
      double degPerMyr) {}

  private static final List<Plate> PLATES =
      List.of(
          new Plate(50, 30, 55, -99, 0.26),
          new Plate(45, -100, -5, -88, 0.19),
          new Plate(-15, -55, -19, -132, 0.12),
          new Plate(-10, 20, 50, -81, 0.27),
          new Plate(-25, 130, 32, 38, 0.63),
          new Plate(0, -160, -63, 111, 0.68),
          new Plate(-90, 0, 59, -127, 0.22));
  private static final double LOCAL_MM_YR = 0.7;
  private static final double BREAK_MM_YR = 3;
  private static final double CHANGE_MM_YR = 2;
  private static final double ACCELERATION_MM_YR2 = 0.4;
  private static final double ANNUAL_MM = 1.5;

  /** Steps are 0.5 to 1.5 times this horizontally, and twice as large vertically. */
  private static final double STEP_MM = 10;

  private final Simulation recipe;
  private final RandomGenerator velocities;
  private final RandomGenerator seasons;
  private final RandomGenerator events;
  private final RandomGenerator changes;
  private final RandomGenerator accelerations;
  private final List<Station> stations;
  private final List<RealMatrix> amplitudes = new ArrayList<>();

  Motions(Simulation recipe, List<Station> stations) {
    this.recipe = recipe;
    this.stations = stations;
    velocities = recipe.stream("velocities");
    seasons = recipe.stream("seasons");
    events = recipe.stream("breaks");
    changes = recipe.stream("changes");
    accelerations = recipe.stream("accelerations");
    recipe.periods.forEach(period -> amplitudes.add(amplitudesMm(period)));
  }

  /**
   * @param unlisted the events that earthquakes and trouble at the site cause
   */
  TrueStation draw(int place, int[] epochs, List<TrueEvent> unlisted) {
    Station station = stations.get(place);
    Ecef origin = Grs80.position(station);
    Enu plate = plateMmYr(station, origin);
    Enu velocity =
        Vectors.of(c -> plate.get(c) + LOCAL_MM_YR * Vectors.weight(c) * velocities.nextGaussian());
    List<TrueStation.Break> breaks = new ArrayList<>(breaks(station, epochs));
    velocityChange(station, epochs).ifPresent(breaks::add);
    List<TrueEvent> transients = new ArrayList<>();
    for (TrueEvent one : unlisted) {
      if (one.event().kind() == Event.Kind.POSITION) {
        breaks.add(new TrueStation.Break(one.event(), one.size(), false));
      } else {
        transients.add(one);
      }
    }
    breaks.sort(Comparator.comparingDouble(one -> one.event().mjd()));
    return new TrueStation(
        station,
        origin,
        recipe.referenceMjd(),
        velocity,
        List.copyOf(breaks),
        periodicTerms(place),
        List.copyOf(transients),
        accelerationMmYr2());
  }

  private Optional<TrueStation.Break> velocityChange(Station station, int[] epochs) {
    if (changes.nextDouble() >= recipe.velocityChangeShare || epochs.length < 8) {
      return Optional.empty();
    }
    int row = (int) (epochs.length * Draws.between(0.25, 0.75, changes));
    double mjd = recipe.mjd(epochs[row]) - recipe.stepDays / 2.0;
    Enu change = Vectors.of(c -> CHANGE_MM_YR * Vectors.weight(c) * changes.nextGaussian());
    Event event = Event.of(station.id(), Event.Kind.VELOCITY, mjd).withCause("simulated");
    return Optional.of(new TrueStation.Break(event, change, false));
  }

  private Enu accelerationMmYr2() {
    return accelerations.nextDouble() < recipe.acceleratingShare
        ? Vectors.of(c -> ACCELERATION_MM_YR2 * Vectors.weight(c) * accelerations.nextGaussian())
        : new Enu(0, 0, 0);
  }

  private static Enu plateMmYr(Station station, Ecef origin) {
    Vector3D position = new Vector3D(origin.xMetres(), origin.yMetres(), origin.zMetres());
    Plate plate =
        Collections.max(
            PLATES,
            Comparator.comparingDouble(
                p -> direction(p.latitude(), p.longitude()).dotProduct(position)));
    // One metre in a million years is 0.001 mm/yr.
    Vector3D motion =
        direction(plate.poleLatitude(), plate.poleLongitude())
            .crossProduct(position)
            .scalarMultiply(Math.toRadians(plate.degPerMyr()) / 1000);
    return LocalFrame.at(station).toLocal(motion.getX(), motion.getY(), motion.getZ());
  }

  private static Vector3D direction(double latitudeDeg, double longitudeDeg) {
    return new Vector3D(Math.toRadians(longitudeDeg), Math.toRadians(latitudeDeg));
  }

  /** A row for each station and component; a column for the cosine and one for the sine. */
  private RealMatrix amplitudesMm(Period period) {
    RealMatrix drawn = MatrixUtils.createRealMatrix(3 * stations.size(), 2);
    RealMatrix helmert = MatrixUtils.createRealMatrix(3 * stations.size(), HelmertPartials.COUNT);
    for (int row = 0; row < drawn.getRowDimension(); row++) {
      Component component = Component.values()[row % 3];
      double size =
          ANNUAL_MM * Vectors.weight(component) * (period.equals(Period.ANNUAL) ? 1 : 0.3);
      drawn.setRow(
          row, new double[] {size * seasons.nextGaussian(), size * seasons.nextGaussian()});
      helmert.setRow(row, HelmertPartials.of(stations.get(row / 3), component));
    }
    // Minimum constraints allow no net seasonal motion, so a stack's true frame has none.
    return recipe.frameShiftMm > 0 ? FrameShifts.without(helmert, drawn) : drawn;
  }

  private List<PeriodicTerm> periodicTerms(int place) {
    List<PeriodicTerm> terms = new ArrayList<>();
    String id = stations.get(place).id();
    for (int p = 0; p < amplitudes.size(); p++) {
      double days = recipe.periods.get(p).days();
      for (Component component : Component.values()) {
        double[] pair = amplitudes.get(p).getRow(3 * place + component.ordinal());
        terms.add(new PeriodicTerm(id, component, days, pair[0], pair[1], 0, 0));
      }
    }
    return List.copyOf(terms);
  }

  /** Each break has a slot of the data to itself, so that every segment can be determined. */
  private List<TrueStation.Break> breaks(Station station, int[] epochs) {
    int listed = Coverage.count(recipe.listedOffsets, events);
    int steps = listed + Coverage.count(recipe.unlistedOffsets, events);
    int total = steps + Coverage.count(recipe.velocityBreaks, events);
    List<Integer> order = new ArrayList<>(IntStream.range(0, total).boxed().toList());
    Collections.shuffle(order, new Random(events.nextLong()));
    int slots = Math.min(total, epochs.length / 8);
    List<TrueStation.Break> breaks = new ArrayList<>();
    for (int slot = 0; slot < slots; slot++) {
      int row = (int) (epochs.length * (slot + 0.25 + 0.5 * events.nextDouble()) / slots);
      double mjd = recipe.mjd(epochs[row]) - recipe.stepDays / 2.0;
      boolean step = order.get(slot) < steps;
      Enu change =
          Vectors.of(
              c ->
                  (events.nextBoolean() ? 1 : -1)
                      * (0.5 + events.nextDouble())
                      * (step ? STEP_MM * Vectors.weight(c) : BREAK_MM_YR));
      Discontinuity.Kind kind = step ? Discontinuity.Kind.POSITION : Discontinuity.Kind.VELOCITY;
      breaks.add(
          new TrueStation.Break(
              Event.of(new Discontinuity(station.id(), mjd, kind, "simulated")),
              change,
              !step || order.get(slot) < listed));
    }
    return List.copyOf(breaks);
  }
}
