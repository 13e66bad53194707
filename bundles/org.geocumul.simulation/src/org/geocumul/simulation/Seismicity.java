package org.geocumul.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.geocumul.api.Earthquake;
import org.geocumul.api.Enu;
import org.geocumul.api.Event;
import org.geocumul.api.Mjd;
import org.geocumul.api.Station;
import org.hipparchus.random.RandomGenerator;

/** Draws earthquakes, and the steps and relaxations that they cause at each station. */
final class Seismicity {
  /** A relaxation over the whole network; its amplitude is a share of a deeper source's field. */
  private record Decay(Event.Kind kind, double tauDays, double share) {}

  private record Shock(Rupture rupture, List<Decay> decays) {}

  /** Motion below this is in the series, but a term for it would cost more than it mends. */
  private static final double WORTH_A_TERM_MM = 1;

  private static final double NEGLIGIBLE_MM = 0.01;
  private static final int HARMLESS_PER_SHOCK = 6;
  private static final double RELAXING_DEPTH_FACTOR = 1.6;
  private static final double TAU_SPREAD = 0.25;

  private final Simulation recipe;
  private final List<Station> stations;
  private final RandomGenerator sources;
  private final RandomGenerator sites;
  private final List<Shock> shocks = new ArrayList<>();
  private final List<Earthquake> catalogue = new ArrayList<>();

  Seismicity(Simulation recipe, List<Station> stations) {
    this.recipe = recipe;
    this.stations = stations;
    sources = recipe.stream("earthquakes");
    sites = recipe.stream("sites");
    RandomGenerator decays = recipe.stream("relaxations");
    for (int k = 0; k < recipe.earthquakes; k++) {
      Earthquake quake = k == 0 ? earthquake(7.9, 8.6, 0.25) : earthquake(6.8, 7.9, 0.1);
      Rupture rupture =
          new Rupture(quake, Draws.between(0, 2 * Math.PI, sources), sources.nextDouble());
      shocks.add(new Shock(rupture, decays(decays)));
      for (int harmless = 0; harmless < HARMLESS_PER_SHOCK; harmless++) {
        earthquake(5, 6.3, 0);
      }
    }
  }

  /** By date. As in a real catalogue, most of them move no station. */
  List<Earthquake> catalogue() {
    return catalogue.stream().sorted(Comparator.comparingDouble(Earthquake::mjd)).toList();
  }

  /** A station that starts after an earthquake has its relaxation, but no step. */
  List<TrueEvent> draw(Station station, double firstMjd, double lastMjd) {
    List<TrueEvent> events = new ArrayList<>();
    for (Shock shock : shocks) {
      Earthquake quake = shock.rupture().earthquake();
      Enu step = local(shock.rupture().displacementMm(station, 1), 0.1);
      if (quake.mjd() > firstMjd && quake.mjd() <= lastMjd) {
        add(events, new TrueEvent(event(station, Event.Kind.POSITION, quake), step), 1);
      }
      for (Decay decay : shock.decays()) {
        Enu field = local(shock.rupture().displacementMm(station, RELAXING_DEPTH_FACTOR), 0.25);
        double tauDays = Math.round(10 * decay.tauDays() * Draws.factor(TAU_SPREAD, sites)) / 10.0;
        TrueEvent relaxation =
            new TrueEvent(
                event(station, decay.kind(), quake).withTau(new Event.Tau(tauDays, true)),
                Vectors.of(c -> decay.share() * field.get(c)));
        add(events, relaxation, relaxation.relaxedAt(lastMjd) - relaxation.relaxedAt(firstMjd));
      }
    }
    return events;
  }

  private static void add(List<TrueEvent> events, TrueEvent drawn, double shareInData) {
    double seenMm = shareInData * Vectors.length(drawn.size());
    if (seenMm >= WORTH_A_TERM_MM) {
      events.add(drawn);
    } else if (seenMm >= NEGLIGIBLE_MM) {
      events.add(new TrueEvent(drawn.event().withStatus(Event.Status.REJECTED), drawn.size()));
    }
  }

  private static Event event(Station station, Event.Kind kind, Earthquake quake) {
    return Event.of(station.id(), kind, quake.mjd())
        .withId(quake.id())
        .withCause(String.format(Locale.ROOT, "earthquake M%.1f", quake.magnitude()));
  }

  /** The crust is not uniform, so each site departs from the smooth field. */
  private Enu local(Enu smooth, double spread) {
    double scatter = spread * Vectors.length(smooth);
    return Vectors.of(c -> smooth.get(c) + scatter * sites.nextGaussian());
  }

  /** Near one of the stations, as networks are built where the faults are. */
  private Earthquake earthquake(double lowMagnitude, double highMagnitude, double spanMargin) {
    Station near = stations.get(sources.nextInt(stations.size()));
    double awayDeg = Draws.between(30, 150, sources) / Rupture.KM_PER_DEGREE;
    double azimuth = Draws.between(0, 2 * Math.PI, sources);
    double latitude = Math.max(-89, Math.min(89, near.latitudeDeg() + awayDeg * Math.cos(azimuth)));
    double longitude =
        near.longitudeDeg() + awayDeg * Math.sin(azimuth) / Math.cos(Math.toRadians(latitude));
    double spanDays = recipe.mjd(recipe.epochs() - 1) - recipe.mjd(0);
    double mjd = recipe.mjd(0) + spanDays * Draws.between(spanMargin, 1 - spanMargin, sources);
    Earthquake quake =
        new Earthquake(
            String.format(Locale.ROOT, "sim%04d", catalogue.size() + 1),
            Mjd.of(Mjd.toDateTime(mjd)),
            Math.round(1e4 * latitude) / 1e4,
            Math.round(1e4 * Math.IEEEremainder(longitude, 360)) / 1e4,
            Math.round(10 * Draws.between(lowMagnitude, highMagnitude, sources)) / 10.0);
    catalogue.add(quake);
    return quake;
  }

  private List<Decay> decays(RandomGenerator random) {
    Decay afterslip =
        new Decay(
            Event.Kind.LOG, Draws.scaleBetween(10, 200, random), Draws.between(0.1, 0.3, random));
    Decay viscous =
        new Decay(
            Event.Kind.EXP, Draws.scaleBetween(120, 900, random), Draws.between(0.3, 0.8, random));
    List<List<Decay>> shapes =
        List.of(List.of(afterslip), List.of(viscous), List.of(afterslip, viscous));
    int drawn = random.nextInt(shapes.size());
    return switch (recipe.aftermath) {
      case MIXED -> shapes.get(drawn);
      case LOG -> List.of(afterslip);
      case EXP -> List.of(viscous);
      case LOG_EXP -> List.of(afterslip, viscous);
      case NONE -> List.of();
    };
  }
}
