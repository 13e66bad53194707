package org.geocumul.analysis.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.geocumul.api.Component;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Event;
import org.geocumul.api.Exclusion;
import org.geocumul.api.InputException;
import org.geocumul.api.Network;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.api.StationSeries;
import org.geocumul.api.result.Velocity;
import org.geocumul.api.run.Stages;
import org.geocumul.cumulation.engine.EngineSession;
import org.geocumul.cumulation.engine.FittedNoise;
import org.geocumul.cumulation.prepared.PreparedNetwork;

/**
 * Cuts one station to a window, leaves the others whole, and compares its velocity with the one
 * that the same contender gives its whole series.
 */
record ShortSeries(Trial trial, int weeks) {
  private static final double LEAST_COVERAGE = 0.7;

  /** A velocity can stand for the truth if it rests on this many windows' length. */
  private static final int REFERENCE_WINDOWS = 2;

  private record Reference(Contender contender, FittedNoise noise, List<Velocity> velocities) {}

  List<ShortSeriesScore> run(Progress progress) {
    List<Exclusion> windows = trial.stretches(this::windows);
    String need =
        String.format(
            Locale.ROOT,
            "%d weeks of values at one velocity, %d of them %.0f%% complete.",
            (long) REFERENCE_WINDOWS * weeks,
            weeks,
            100 * LEAST_COVERAGE);
    if (windows.isEmpty()) {
      throw new InputException(
          "No station can be cut short: that takes "
              + need
              + " Give a longer span, or fewer --weeks.");
    }
    trial.noteUnscored(windows, need);

    Stages stages = new Stages(progress);
    List<Reference> references =
        trial.each(
            trial.contenders(),
            stages.next("Solving the whole series", 1.0 / (windows.size() + 1)),
            contender -> reference(contender, progress.silent()));
    List<List<Errors>> cases = new ArrayList<>();
    cases.add(references.stream().map(reference -> Errors.ofFit(reference.noise())).toList());
    cases.addAll(
        trial.each(
            windows,
            stages.rest("Solving " + windows.size() + " short series"),
            window -> errors(window, references, progress.silent())));
    List<ShortSeriesScore> scores = Errors.table(trial, cases, ShortSeries::score);
    if (scores.isEmpty()) {
      throw new InputException(
          "No window determines a velocity between its discontinuities. Give more --weeks.");
    }
    return scores;
  }

  private static ShortSeriesScore score(String model, Errors.Group group, Errors.Group baseline) {
    return new ShortSeriesScore(
        model,
        group.station(),
        group.component(),
        group.misses().size(),
        group.meanAbsolute(),
        group.zRms(),
        Errors.changePercent(group.meanAbsolute(), baseline.meanAbsolute()));
  }

  /**
   * Half a window apart, within each stretch of one velocity. A station that relaxes or accelerates
   * has none that a window could find.
   */
  private List<Exclusion> windows(StationSeries series) {
    String id = series.station().id();
    double steadyUntil = steadyUntilMjd(id);
    DoubleStream breaks =
        trial.screened().discontinuities().stream()
            .filter(one -> one.station().equals(id) && one.kind() == Discontinuity.Kind.VELOCITY)
            .mapToDouble(Discontinuity::mjd)
            .filter(mjd -> mjd < steadyUntil);
    double[] bounds =
        DoubleStream.concat(breaks, DoubleStream.of(Double.NEGATIVE_INFINITY, steadyUntil))
            .sorted()
            .toArray();
    List<Exclusion> windows = new ArrayList<>();
    for (int k = 1; k < bounds.length; k++) {
      StationSeries segment = Cuts.inside(series, new Exclusion(id, bounds[k - 1], bounds[k]));
      if (trial.coveredDays(segment) >= REFERENCE_WINDOWS * windowDays()) {
        windows.addAll(windowsWithin(segment, bounds[k - 1], bounds[k]));
      }
    }
    return windows;
  }

  private double steadyUntilMjd(String station) {
    if (trial.whole().settings().accelerations().stream()
        .anyMatch(name -> name.equals("*") || name.equalsIgnoreCase(station))) {
      return Double.NEGATIVE_INFINITY;
    }
    return trial.whole().events().stream()
        .filter(event -> event.station().equals(station) && event.isUsed() && event.isRelaxation())
        .mapToDouble(Event::mjd)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private List<Exclusion> windowsWithin(StationSeries segment, double fromMjd, double toMjd) {
    double windowDays = windowDays();
    double halfStep = trial.whole().stepDays() / 2;
    double firstMjd = Math.max(fromMjd, trial.boundaryMjd(segment.mjd(0) - halfStep));
    double lastMjd = Math.min(toMjd, trial.boundaryMjd(segment.mjd(segment.size() - 1) + halfStep));
    List<Exclusion> windows = new ArrayList<>();
    for (int k = 0; firstMjd + (k / 2.0 + 1) * windowDays <= lastMjd; k++) {
      double startMjd = trial.boundaryMjd(firstMjd + k * windowDays / 2);
      Exclusion window =
          new Exclusion(
              segment.station().id(),
              Math.max(fromMjd, startMjd),
              Math.min(toMjd, startMjd + windowDays));
      if (trial.coveredDays(Cuts.inside(segment, window)) >= LEAST_COVERAGE * windowDays) {
        windows.add(window);
      }
    }
    return windows;
  }

  private double windowDays() {
    return 7.0 * weeks;
  }

  private Reference reference(Contender contender, Progress progress) {
    PreparedNetwork filtered = contender.filter(trial.whole(), progress);
    FittedNoise noise = contender.fit(filtered, progress);
    return new Reference(
        contender, noise, trial.session().solve(filtered, noise, progress).velocities());
  }

  private List<Errors> errors(Exclusion window, List<Reference> references, Progress progress) {
    PreparedNetwork cut = cut(window, progress);
    return references.stream().map(reference -> errors(window, cut, reference, progress)).toList();
  }

  private PreparedNetwork cut(Exclusion window, Progress progress) {
    EngineSession session = trial.session();
    Settings settings = trial.whole().settings();
    Network screened = trial.screened();
    if (trial.options().keepNoise()) {
      return Cuts.prepareAsItIs(session, Cuts.keepingOnly(screened, window), settings, progress);
    }
    Optional<StationSeries> alone =
        settings.helmert() == Settings.Helmert.NONE
            ? screenedAlone(window, progress)
            : Optional.empty();
    return alone.isPresent()
        ? Cuts.prepareAsItIs(session, Cuts.replace(screened, alone.get()), settings, progress)
        : session.prepare(Cuts.keepingOnly(trial.raw(), window), settings, progress);
  }

  /** Without frames to align, outliers are rejected station by station, so the others are done. */
  private Optional<StationSeries> screenedAlone(Exclusion window, Progress progress) {
    StationSeries raw = Cuts.inside(Cuts.series(trial.raw(), window.station()), window);
    try {
      Network alone = trial.raw().withSeries(List.of(raw));
      PreparedNetwork prepared = trial.session().prepare(alone, trial.whole().settings(), progress);
      return prepared.network().series().stream().findFirst();
    } catch (InputException tooLittleAlone) {
      return Optional.empty();
    }
  }

  private Errors errors(
      Exclusion window, PreparedNetwork cut, Reference reference, Progress progress) {
    PreparedNetwork filtered = reference.contender().filter(cut, progress);
    boolean kept = trial.options().keepNoise();
    FittedNoise noise = kept ? reference.noise() : reference.contender().fit(filtered, progress);
    Errors errors = kept ? new Errors() : Errors.ofFit(noise);
    Optional<Velocity> found =
        within(window, trial.session().solve(filtered, noise, progress).velocities());
    Optional<Velocity> truth = within(window, reference.velocities());
    if (found.isPresent() && truth.isPresent()) {
      for (Component component : Component.values()) {
        double error =
            found.get().mmPerYear().get(component) - truth.get().mmPerYear().get(component);
        if (!Double.isNaN(error)) {
          double sigma = found.get().sigmaMmPerYear().get(component);
          errors.add(window.station(), component, window.fromMjd(), error, sigma);
        }
      }
    }
    return errors;
  }

  private static Optional<Velocity> within(Exclusion window, List<Velocity> velocities) {
    double middleMjd = (window.fromMjd() + window.toMjd()) / 2;
    return velocities.stream()
        .filter(velocity -> velocity.station().id().equals(window.station()))
        .filter(velocity -> velocity.startMjd() <= middleMjd && middleMjd <= velocity.endMjd())
        .findFirst();
  }
}
