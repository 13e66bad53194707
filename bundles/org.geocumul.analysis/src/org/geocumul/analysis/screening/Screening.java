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
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geocumul.analysis.Groups;
import org.geocumul.analysis.Run;
import org.geocumul.api.Component;
import org.geocumul.api.Event;
import org.geocumul.api.Mjd;
import org.geocumul.api.Notice;
import org.geocumul.api.Warning;
import org.geocumul.api.result.EventEstimate;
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

  private static final double SAME_STEP_DAYS = 8;
  private static final double SCATTER_RATIO = 2.5;
  private static final double WANDER_RATIO = 3;
  private static final int FEWEST_UNDER_HELMERT = 6;

  /** Below this span, seasonal motion and noise bias a velocity. */
  private static final double SHORT_YEARS = 2.5;

  /**
   * @param severity a measure over its limit, or less than 1 for a short span
   * @param cause asked only of a fault that is reported
   */
  private record Symptom(String station, double severity, String sentence, Supplier<String> cause) {
    Symptom(String station, double severity, String sentence) {
      this(station, severity, sentence, () -> "");
    }

    Symptom because(Supplier<String> likely) {
      return new Symptom(station, severity, sentence, likely);
    }
  }

  private final Solution solution;
  private final List<SeriesProfile> profiles;
  private final Map<SeriesProfile, SeemingStep> steps = new LinkedHashMap<>();
  private final Aftermaths aftermaths;
  private final Map<Component, Double> usualScatterMm = new EnumMap<>(Component.class);
  private final Map<Component, Double> usualWanderMm = new EnumMap<>(Component.class);

  private Screening(Solution solution, Run run) {
    this.solution = solution;
    Workers workers = run.session().workers();
    aftermaths = new Aftermaths(solution, run.network().earthquakes(), workers);
    profiles =
        workers.map(solution.series(), SeriesProfile::of).stream()
            .flatMap(Optional::stream)
            .toList();
    Neighbours neighbours = new Neighbours(solution, profiles);
    List<SeemingStep> clearest =
        workers.map(profiles, one -> SeemingStep.clearest(one, neighbours.unshared(one)));
    for (int k = 0; k < profiles.size(); k++) {
      steps.put(profiles.get(k), clearest.get(k));
    }
    Groups.by(profiles, SeriesProfile::component)
        .forEach(
            (component, group) -> {
              usualScatterMm.put(component, median(group, SeriesProfile::scatterMm));
              usualWanderMm.put(component, median(group, SeriesProfile::wanderMm));
            });
  }

  /** One warning a suspect station, the worst first; then those about post-seismic motion. */
  public static List<Notice> of(Solution solution, FittedNoise noise, Run run) {
    return beside(List.of(), solution, noise, run);
  }

  /** The stations that are suspect already, then the others. */
  public static List<Notice> beside(
      List<Notice> known, Solution solution, FittedNoise noise, Run run) {
    Map<String, Notice> byStation = new LinkedHashMap<>();
    known.forEach(warning -> byStation.put(warning.station(), warning));
    Screening screening = new Screening(solution, run);
    List<Notice> postSeismic = screening.aftermaths.warnings(Remedy.of(run));
    List<Symptom> faults = screening.faults();
    Set<String> faulty = new HashSet<>(byStation.keySet());
    faults.forEach(symptom -> faulty.add(symptom.station()));
    Stream.concat(solution.notices().stream(), postSeismic.stream())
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
    warnings(symptoms, Remedy.of(run))
        .forEach(warning -> byStation.putIfAbsent(warning.station(), warning));
    return Stream.concat(byStation.values().stream(), postSeismic.stream()).toList();
  }

  private static double median(List<SeriesProfile> group, ToDoubleFunction<SeriesProfile> measure) {
    return Medians.of(group.stream().mapToDouble(measure).toArray());
  }

  private List<Symptom> faults() {
    List<Symptom> symptoms = new ArrayList<>();
    symptoms.addAll(
        worstByStation(steps.entrySet().stream().map(one -> step(one.getKey(), one.getValue()))));
    symptoms.addAll(worstByStation(profiles.stream().map(this::wander)));
    if (canCompareScatter()) {
      symptoms.addAll(worstByStation(profiles.stream().map(this::scatter)));
    }
    return symptoms;
  }

  private static List<Notice> warnings(List<Symptom> inOrderOfCause, Remedy remedy) {
    List<Symptom> symptoms = new ArrayList<>(inOrderOfCause);
    symptoms.sort(
        Comparator.comparingDouble(Symptom::severity).reversed().thenComparing(Symptom::station));
    Map<String, List<Symptom>> byStation = Groups.by(inOrderOfCause, Symptom::station);
    return symptoms.stream()
        .map(Symptom::station)
        .distinct()
        .map(
            id ->
                Notice.suspect(
                    "suspect-station", id, message(byStation.getOrDefault(id, List.of()), remedy)))
        .toList();
  }

  private static String message(List<Symptom> symptoms, Remedy remedy) {
    String sentences = symptoms.stream().map(Symptom::sentence).collect(Collectors.joining(" "));
    List<String> causes =
        symptoms.stream()
            .map(one -> one.cause().get())
            .filter(one -> !one.isEmpty())
            .distinct()
            .toList();
    if (causes.isEmpty()) {
      return sentences;
    }
    // No term mends noise, and the weights already allow for it.
    String advice =
        causes.equals(List.of(Causes.NOISY_SITE))
            ? "Check that its sigmas are good enough for your purpose."
            : remedy.advice();
    return sentences + " Likely cause: " + String.join("; ", causes) + ". " + advice;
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

  private static double severity(SeemingStep step) {
    return Math.abs(step.sizeMm()) < LEAST_STEP_MM ? 0 : step.sigmas() / STEP_SIGMAS;
  }

  private Symptom step(SeriesProfile profile, SeemingStep step) {
    Optional<Event> near =
        solution.events().stream()
            .map(EventEstimate::event)
            .filter(one -> one.station().equals(profile.station()) && one.isUsed())
            .filter(one -> one.kind() == Event.Kind.POSITION && step.isNear(one.mjd()))
            .findFirst();
    String format =
        near.map(one -> one.status().isFound() ? "a step that was found" : "a listed discontinuity")
            .map(
                what ->
                    "Still steps by %+.1f mm %s about %s, near "
                        + what
                        + ": check its date, and the data beside it.")
            .orElse("Seems to have an unlisted step of %+.1f mm %s about %s.");
    Symptom symptom =
        symptom(
            profile.station(),
            severity(step),
            format,
            step.sizeMm(),
            step.component().label(),
            Mjd.toDate(step.mjd()));
    Supplier<String> otherwise =
        () ->
            near.isPresent()
                ? Causes.WRONG_DATE
                : Causes.ofStep(profile, step, stationsStepping(step.mjd()));
    return symptom.because(() -> aftermaths.causeOf(profile, step).orElseGet(otherwise));
  }

  private long stationsStepping(double mjd) {
    return steps.entrySet().stream()
        .filter(one -> severity(one.getValue()) >= 1)
        .filter(one -> Math.abs(one.getValue().mjd() - mjd) <= SAME_STEP_DAYS)
        .map(one -> one.getKey().station())
        .distinct()
        .count();
  }

  private Symptom wander(SeriesProfile profile) {
    double usualMm = usualWanderMm.getOrDefault(profile.component(), 0.0);
    // One station is its own median, so the network's figure counts only among several.
    double normalMm = Math.max(profile.scatterMm(), isAmongSeveral(profile) ? usualMm : 0);
    Symptom symptom =
        symptom(
            profile.station(),
            profile.wanderMm() / normalMm / WANDER_RATIO,
            "Its %s motion is not linear: it strays from its trajectory by %.1f mm RMS for months on"
                + " end, where %.1f mm would be usual.",
            profile.component().label(),
            profile.wanderMm(),
            normalMm);
    Supplier<String> otherwise = () -> isStepped(profile) ? "" : Causes.ofWander(profile);
    return symptom.because(() -> aftermaths.causeOf(profile).orElseGet(otherwise));
  }

  /** A series with an unlisted step of twice its wander strays for that reason. */
  private boolean isStepped(SeriesProfile profile) {
    SeemingStep step = Objects.requireNonNull(steps.get(profile));
    return severity(step) >= 1 && Math.abs(step.sizeMm()) >= 2 * profile.wanderMm();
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
    double usualMm = usualScatterMm.getOrDefault(profile.component(), 1.0);
    double ratio = profile.scatterMm() / usualMm;
    return symptom(
            profile.station(),
            ratio / SCATTER_RATIO,
            "Its %s scatter from week to week is %.1f mm, %.1f times the network's median.",
            profile.component().label(),
            profile.scatterMm(),
            ratio)
        .because(() -> Causes.ofScatter(profile, usualMm));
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
