package org.geocumul.analysis.screening;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geocumul.analysis.Groups;
import org.geocumul.api.Component;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Mjd;
import org.geocumul.api.Notice;
import org.geocumul.api.Warning;
import org.geocumul.api.result.HelmertEstimate;
import org.geocumul.api.result.Solution;
import org.geocumul.api.result.Velocity;
import org.geocumul.cumulation.engine.FittedNoise;
import org.geocumul.linalg.Workers;
import org.geocumul.noise.fit.Medians;

/** Finds the stations of a solution that should not be published without a look. */
public final class Screening {
  private static final double STEP_SIGMAS = 7;

  /** Helmert parameters can take so much of a series' noise that any change stands out. */
  private static final double LEAST_STEP_MM = 0.2;

  private static final double SCATTER_RATIO = 2.5;
  private static final double WANDER_RATIO = 3;
  private static final int FEWEST_UNDER_HELMERT = 6;

  /** Below this span, seasonal motion and noise bias a velocity. */
  private static final double SHORT_YEARS = 2.5;

  /** {@code severity} is a measure over its limit, or less than 1 for a short span. */
  private record Symptom(String station, double severity, String sentence) {}

  private final Solution solution;
  private final List<SeriesProfile> profiles;
  private final List<Symptom> steps;
  private final Map<Component, Double> usualScatterMm = new EnumMap<>(Component.class);
  private final Map<Component, Double> usualWanderMm = new EnumMap<>(Component.class);

  private Screening(Solution solution, Workers workers) {
    this.solution = solution;
    profiles =
        workers.map(solution.series(), SeriesProfile::of).stream()
            .flatMap(Optional::stream)
            .toList();
    Neighbours neighbours = new Neighbours(solution, profiles);
    steps = workers.map(profiles, profile -> step(profile, neighbours));
    Groups.by(profiles, SeriesProfile::component)
        .forEach(
            (component, group) -> {
              usualScatterMm.put(component, median(group, SeriesProfile::scatterMm));
              usualWanderMm.put(component, median(group, SeriesProfile::wanderMm));
            });
  }

  /** One warning a suspect station, the worst first. */
  public static List<Notice> of(Solution solution, FittedNoise noise, Workers workers) {
    return beside(List.of(), solution, noise, workers);
  }

  /** The stations that are suspect already, then the others. */
  public static List<Notice> beside(
      List<Notice> known, Solution solution, FittedNoise noise, Workers workers) {
    Map<String, Notice> byStation = new LinkedHashMap<>();
    known.forEach(warning -> byStation.put(warning.station(), warning));
    Screening screening = new Screening(solution, workers);
    List<Symptom> faults = screening.faults();
    Set<String> faulty = new HashSet<>(byStation.keySet());
    faults.forEach(symptom -> faulty.add(symptom.station()));
    solution.notices().stream()
        .filter(warning -> warning.level() == Warning.Level.SUSPECT)
        .forEach(warning -> faulty.add(warning.station()));
    List<Symptom> symptoms = new ArrayList<>(faults);
    // Like a short span, leaning ranks below any fault of a station's own.
    new Leaning(solution, noise, faulty)
        .sentences()
        .forEach(
            (station, sentence) ->
                symptoms.add(new Symptom(station, Math.nextDown(1.0), sentence)));
    symptoms.addAll(screening.shortSpans());
    warnings(symptoms).forEach(warning -> byStation.putIfAbsent(warning.station(), warning));
    return List.copyOf(byStation.values());
  }

  private static double median(List<SeriesProfile> group, ToDoubleFunction<SeriesProfile> measure) {
    return Medians.of(group.stream().mapToDouble(measure).toArray());
  }

  private List<Symptom> faults() {
    List<Symptom> symptoms = new ArrayList<>();
    symptoms.addAll(worstByStation(steps.stream()));
    symptoms.addAll(worstByStation(profiles.stream().map(this::wander)));
    if (canCompareScatter()) {
      symptoms.addAll(worstByStation(profiles.stream().map(this::scatter)));
    }
    return symptoms;
  }

  private static List<Notice> warnings(List<Symptom> inOrderOfCause) {
    List<Symptom> symptoms = new ArrayList<>(inOrderOfCause);
    symptoms.sort(
        Comparator.comparingDouble(Symptom::severity).reversed().thenComparing(Symptom::station));
    Map<String, String> messages = new LinkedHashMap<>();
    symptoms.forEach(symptom -> messages.put(symptom.station(), ""));
    for (Symptom symptom : inOrderOfCause) {
      messages.merge(
          symptom.station(), symptom.sentence(), (first, next) -> (first + " " + next).strip());
    }
    return messages.entrySet().stream()
        .map(entry -> Notice.suspect("suspect-station", entry.getKey(), entry.getValue()))
        .toList();
  }

  private static Collection<Symptom> worstByStation(Stream<Symptom> symptoms) {
    return symptoms
        .filter(symptom -> symptom.severity() >= 1)
        .collect(
            Collectors.toMap(
                Symptom::station,
                symptom -> symptom,
                (first, second) -> first.severity() >= second.severity() ? first : second))
        .values();
  }

  private Symptom step(SeriesProfile profile, Neighbours neighbours) {
    SeemingStep step = SeemingStep.clearest(profile, neighbours.unshared(profile));
    boolean nearListed =
        solution.discontinuities().stream()
            .anyMatch(
                listed ->
                    listed.station().equals(profile.station())
                        && listed.kind() == Discontinuity.Kind.POSITION
                        && step.isNear(listed.mjd()));
    return symptom(
        profile.station(),
        Math.abs(step.sizeMm()) < LEAST_STEP_MM ? 0 : step.sigmas() / STEP_SIGMAS,
        nearListed
            ? "Still steps by %+.1f mm %s about %s, near a listed discontinuity: check its date, and"
                + " the data beside it."
            : "Seems to have an unlisted step of %+.1f mm %s about %s; the offset search can confirm"
                + " it.",
        step.sizeMm(),
        step.component().label(),
        Mjd.toDate(step.mjd()));
  }

  private Symptom wander(SeriesProfile profile) {
    double usualMm = usualWanderMm.getOrDefault(profile.component(), 0.0);
    // One station is its own median, so the network's figure counts only among several.
    double normalMm = Math.max(profile.scatterMm(), isAmongSeveral(profile) ? usualMm : 0);
    return symptom(
        profile.station(),
        profile.wanderMm() / normalMm / WANDER_RATIO,
        "Its %s motion is not linear: it strays from its trajectory by %.1f mm RMS for months on"
            + " end, where %.1f mm would be usual.",
        profile.component().label(),
        profile.wanderMm(),
        normalMm);
  }

  private boolean isAmongSeveral(SeriesProfile profile) {
    return profiles.stream().filter(one -> one.component() == profile.component()).limit(3).count()
        == 3;
  }

  /** The transformations of a few stations take nearly all the noise of some, and not of others. */
  private boolean canCompareScatter() {
    return solution.helmert().isEmpty()
        || Medians.of(
                solution.helmert().stream().mapToDouble(HelmertEstimate::stationCount).toArray())
            >= FEWEST_UNDER_HELMERT;
  }

  private Symptom scatter(SeriesProfile profile) {
    double ratio = profile.scatterMm() / usualScatterMm.getOrDefault(profile.component(), 1.0);
    return symptom(
        profile.station(),
        ratio / SCATTER_RATIO,
        "Its %s scatter from week to week is %.1f mm, %.1f times the network's median.",
        profile.component().label(),
        profile.scatterMm(),
        ratio);
  }

  private List<Symptom> shortSpans() {
    Map<String, Double> longestYears = new TreeMap<>();
    for (Velocity velocity : solution.velocities()) {
      double years = (velocity.endMjd() - velocity.startMjd()) / Mjd.DAYS_PER_YEAR;
      longestYears.merge(velocity.station().id(), years, Math::max);
    }
    String format =
        "Its velocity rests on %.1f years; under %.1f, seasonal motion and noise can bias it.";
    List<Symptom> symptoms = new ArrayList<>();
    longestYears.forEach(
        (station, years) -> {
          if (years < SHORT_YEARS) {
            double shown = Math.floor(10 * years) / 10;
            symptoms.add(symptom(station, 1 - years / SHORT_YEARS, format, shown, SHORT_YEARS));
          }
        });
    return symptoms;
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static Symptom symptom(String station, double severity, String format, Object... values) {
    return new Symptom(station, severity, String.format(Locale.ROOT, format, values));
  }
}
