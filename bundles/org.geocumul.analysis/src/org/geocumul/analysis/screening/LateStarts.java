package org.geocumul.analysis.screening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.geocumul.analysis.Groups;
import org.geocumul.api.Component;
import org.geocumul.api.Earthquake;
import org.geocumul.api.Enu;
import org.geocumul.api.Mjd;
import org.geocumul.api.Notice;
import org.geocumul.api.PostSeismicTerm;
import org.geocumul.api.Station;
import org.geocumul.api.result.Velocity;
import org.geocumul.frames.GreatCircle;
import org.geocumul.frames.LocalFrame;

/**
 * Finds the velocities that rest on data after an earthquake only. Late in its course a relaxation
 * is nearly straight, so their residuals do not show it, and its size must come from elsewhere.
 */
final class LateStarts {
  private static final double SAME_EVENT_DAYS = 8;
  private static final int WITNESSES = 3;
  private static final double NEAR_KM = 300;
  private static final double FARTHEST_KM = 600;
  private static final double KM_PER_DEGREE = 111.2;
  private static final double RIGIDITY_PA = 3e10;
  private static final double GREAT_MAGNITUDE = 7.5;
  private static final double LEAST_MM_YR = 0.2;

  /** An earthquake, and the terms of the stations that relax after it. */
  private record Field(double mjd, Map<String, List<PostSeismicTerm>> terms, double reachKm) {}

  /** The post-seismic rate over a velocity's span, and the words that say whence it comes. */
  private record Doubt(Velocity velocity, String onset, double mmPerYear, String source) {
    Doubt(Velocity velocity, double quakeMjd, double mmPerYear, String source) {
      this(velocity, "the earthquake of " + Mjd.toDate(quakeMjd), mmPerYear, source);
    }
  }

  private final List<StationFit> fits;
  private final List<PostSeismicTerm> known;
  private final List<Earthquake> great;
  private final List<Field> fields = new ArrayList<>();

  /**
   * @param known the models that were subtracted
   * @param seen relaxations that were estimated, or that the residuals show
   */
  LateStarts(
      List<StationFit> fits,
      List<PostSeismicTerm> known,
      List<PostSeismicTerm> seen,
      List<Earthquake> catalogue) {
    this.fits = fits;
    this.known = known;
    great = catalogue.stream().filter(one -> one.magnitude() >= GREAT_MAGNITUDE).toList();
    List<PostSeismicTerm> left = new ArrayList<>(known);
    left.addAll(seen);
    while (!left.isEmpty()) {
      double mjd = left.stream().mapToDouble(PostSeismicTerm::eventMjd).min().orElseThrow();
      List<PostSeismicTerm> own = left.stream().filter(one -> isOf(one.eventMjd(), mjd)).toList();
      left.removeIf(one -> isOf(one.eventMjd(), mjd));
      Map<String, List<PostSeismicTerm>> terms = Groups.by(own, PostSeismicTerm::station);
      fields.add(new Field(mjd, terms, reachKm(terms.values())));
    }
  }

  /** About the earthquake that weighs most, if any weighs enough. */
  Optional<Notice> caution(StationFit fit) {
    List<Doubt> doubts = new ArrayList<>();
    for (Velocity velocity : fit.velocities()) {
      fields.stream()
          .filter(one -> isOpen(velocity, one.mjd()))
          .forEach(one -> fromNeighbours(velocity, one).ifPresent(doubts::add));
      great.stream()
          .filter(one -> isOpen(velocity, one.mjd()) && !isWitnessed(fit.station(), one.mjd()))
          .forEach(one -> fromMagnitude(velocity, one).ifPresent(doubts::add));
    }
    Optional<Doubt> worst =
        doubts.stream()
            .filter(one -> one.mmPerYear() >= Math.max(LEAST_MM_YR, sigma(one.velocity())))
            .max(Comparator.comparingDouble(Doubt::mmPerYear));
    return worst
        .or(() -> fromOwnTerms(fit))
        .map(one -> Notice.caution("starts-after-earthquake", fit.id(), message(one)));
  }

  /** A station with a known model has its velocity by that model's definition. */
  private boolean isOpen(Velocity velocity, double quakeMjd) {
    return velocity.startMjd() >= quakeMjd
        && known.stream()
            .noneMatch(
                one ->
                    one.station().equals(velocity.station().id())
                        && isOf(one.eventMjd(), quakeMjd));
  }

  /** The nearest stations that can tell, of which one that saw no relaxation counts as zero. */
  private Optional<Doubt> fromNeighbours(Velocity velocity, Field field) {
    Station here = velocity.station();
    List<Station> witnesses =
        fits.stream()
            .filter(one -> sawBothSides(one, field.mjd()) || hasModel(one, field.mjd()))
            .map(StationFit::station)
            .filter(one -> km(here, one) <= field.reachKm())
            .sorted(Comparator.comparingDouble(one -> km(here, one)))
            .limit(WITNESSES)
            .toList();
    double weights = 0;
    double sum = 0;
    for (Station witness : witnesses) {
      double weight = 1 / (1 + Math.pow(km(here, witness), 2));
      weights += weight;
      sum += weight * rate(field.terms().getOrDefault(witness.id(), List.of()), velocity);
    }
    String names = witnesses.stream().map(Station::id).collect(Collectors.joining(", "));
    return witnesses.isEmpty()
        ? Optional.empty()
        : Optional.of(new Doubt(velocity, field.mjd(), sum / weights, "to judge by " + names));
  }

  /**
   * Within a quarter of NGL's radius of influence. The step is that of a point source, and a fifth
   * of it the amplitude of a logarithm with a time of 100 days: right to a factor of a few.
   */
  private static Optional<Doubt> fromMagnitude(Velocity velocity, Earthquake quake) {
    Station epicentre = Station.named("").at(quake.latitudeDeg(), quake.longitudeDeg(), 0);
    double distanceKm = km(velocity.station(), epicentre);
    if (!(distanceKm <= Math.pow(10, quake.magnitude() / 2 - 0.8) / 4)) {
      return Optional.empty();
    }
    double momentNm = Math.pow(10, 1.5 * quake.magnitude() + 9.1);
    double slantMetres = 1000 * Math.hypot(distanceKm, Math.pow(10, quake.magnitude() / 2 - 2));
    double stepMm = 1000 * momentNm / (4 * Math.PI * RIGIDITY_PA * slantMetres * slantMetres);
    PostSeismicTerm term =
        new PostSeismicTerm(
            "",
            Component.EAST,
            PostSeismicTerm.Shape.LOGARITHMIC,
            quake.mjd(),
            stepMm / 5,
            100 / Mjd.DAYS_PER_YEAR);
    String source =
        String.format(
            Locale.ROOT,
            "to judge by a magnitude of %.1f at %.0f km",
            quake.magnitude(),
            distanceKm);
    return Optional.of(new Doubt(velocity, quake.mjd(), rate(List.of(term), velocity), source));
  }

  private static Optional<Doubt> fromOwnTerms(StationFit fit) {
    Velocity first = fit.velocities().get(0);
    List<PostSeismicTerm> early =
        Relaxations.estimated(fit).stream()
            .filter(one -> one.eventMjd() <= fit.startMjd())
            .toList();
    // The search dates such a relaxation at the first value if it knows of no earthquake.
    return early.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Doubt(
                first, "its relaxation began", rate(early, first), "by its own estimated terms"));
  }

  private static String message(Doubt doubt) {
    return String.format(
        Locale.ROOT,
        "Its velocity from %s has no data before %s, and cannot be told from"
            + " post-seismic motion. Over its span that motion is roughly %.1f mm/yr, %s; the"
            + " velocity's sigma is %.1f. Do not take it for a long-term velocity.",
        Mjd.toDate(doubt.velocity().startMjd()),
        doubt.onset(),
        doubt.mmPerYear(),
        doubt.source(),
        sigma(doubt.velocity()));
  }

  /** Whether a station nearby shows what followed, which is better than any rule. */
  private boolean isWitnessed(Station here, double quakeMjd) {
    return fits.stream()
        .filter(one -> km(here, one.station()) <= NEAR_KM)
        .anyMatch(
            one ->
                hasModel(one, quakeMjd) || (sawBothSides(one, quakeMjd) && relaxes(one, quakeMjd)));
  }

  private boolean relaxes(StationFit fit, double quakeMjd) {
    return fields.stream()
        .anyMatch(one -> isOf(one.mjd(), quakeMjd) && one.terms().containsKey(fit.id()));
  }

  private boolean hasModel(StationFit fit, double quakeMjd) {
    return known.stream()
        .anyMatch(one -> one.station().equals(fit.id()) && isOf(one.eventMjd(), quakeMjd));
  }

  private static boolean sawBothSides(StationFit fit, double quakeMjd) {
    return fit.startMjd() < quakeMjd && fit.endMjd() > quakeMjd + Mjd.DAYS_PER_YEAR;
  }

  /** A field that is seen at stations far apart is broad, so a far neighbour tells of it too. */
  private double reachKm(Collection<List<PostSeismicTerm>> terms) {
    Set<String> ids = terms.stream().map(own -> own.get(0).station()).collect(Collectors.toSet());
    List<Station> places =
        fits.stream().map(StationFit::station).filter(one -> ids.contains(one.id())).toList();
    return places.stream()
        .flatMapToDouble(first -> places.stream().mapToDouble(second -> km(first, second)))
        .filter(Double::isFinite)
        .map(apart -> Math.min(apart, FARTHEST_KM))
        .reduce(NEAR_KM, Math::max);
  }

  private static boolean isOf(double mjd, double quakeMjd) {
    return Math.abs(mjd - quakeMjd) < SAME_EVENT_DAYS;
  }

  /** The length of the mean rate, in the horizontal unless the velocity has none. */
  private static double rate(List<PostSeismicTerm> terms, Velocity velocity) {
    Enu mm = Relaxations.motionMm(terms, velocity.startMjd(), velocity.endMjd());
    double years = (velocity.endMjd() - velocity.startMjd()) / Mjd.DAYS_PER_YEAR;
    return (isLevel(velocity) ? Math.hypot(mm.east(), mm.north()) : Math.abs(mm.up())) / years;
  }

  private static double sigma(Velocity velocity) {
    return Arrays.stream(Component.values())
        .filter(component -> component.isHorizontal() == isLevel(velocity))
        .mapToDouble(velocity.sigmaMmPerYear()::get)
        .filter(Double::isFinite)
        .max()
        .orElse(Double.NaN);
  }

  private static boolean isLevel(Velocity velocity) {
    return Double.isFinite(velocity.mmPerYear().east())
        || Double.isFinite(velocity.mmPerYear().north());
  }

  /** NaN where either has no coordinates, unless they are one station. */
  private static double km(Station first, Station second) {
    if (first.id().equals(second.id())) {
      return 0;
    }
    return first.isLocated() && second.isLocated()
        ? GreatCircle.between(LocalFrame.at(first), LocalFrame.at(second)).angleDeg()
            * KM_PER_DEGREE
        : Double.NaN;
  }
}
