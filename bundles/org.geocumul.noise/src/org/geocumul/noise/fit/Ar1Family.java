package org.geocumul.noise.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.geocumul.api.Progress;
import org.geocumul.api.SeriesNoise;
import org.geocumul.api.Warning;
import org.geocumul.noise.fit.RatioProfile.Variances;
import org.geocumul.noise.fit.ShapeSearch.Range;
import org.geocumul.noise.fit.ShapeSearch.Result;

/**
 * One AR(1) process, whose correlation time is the median of the series' own (Benoist 2018, §4.5).
 */
final class Ar1Family implements Family {
  private static final double PUBLISHED_TAU_DAYS = 19.7;
  private static final double LONGEST_TAU_DAYS = 3652.5;

  private final double stepDays;
  private final double givenTauDays;

  private record Question(double stepDays) {}

  Ar1Family(Sampling sampling, List<SeriesNoise> given) {
    stepDays = sampling.stepDays();
    givenTauDays =
        Medians.of(given.stream().mapToDouble(SeriesNoise::tauDays).toArray(), Double.NaN);
  }

  /** The shape is ln τ. */
  Result search(Subject subject, Progress progress) {
    return subject.ask(
        new Question(stepDays),
        Result.class,
        data ->
            ShapeSearch.run(
                data, List.of(range()), point -> Colour.ar1(Math.exp(point[0])), progress));
  }

  @Override
  public boolean accepts(SeriesNoise given) {
    return given.tauDays() > 0
        && Double.isFinite(given.tauDays())
        && given.colouredMm() >= 0
        && Double.isFinite(given.colouredMm());
  }

  @Override
  public String needs() {
    return "AR(1) noise, with a coloured_mm of 0 or more and a positive tau_days";
  }

  @Override
  public List<Shape> shapes(List<Subject> subjects, Tasks tasks, Progress progress) {
    if (Double.isFinite(givenTauDays)) {
      return subjects.stream().map(subject -> shape(givenTauDays, Double.NaN, "")).toList();
    }
    List<Optional<Result>> own =
        tasks.map(
            subjects,
            progress,
            subject ->
                SeriesData.showsNoise(subject.series())
                    ? Optional.of(search(subject, progress))
                    : Optional.empty());
    double tau = commonTauDays(own.stream().flatMap(Optional::stream).toList(), tasks);
    return own.stream()
        .map(
            result ->
                result.map(found -> shape(tau, found)).orElseGet(() -> shape(tau, Double.NaN, "")))
        .toList();
  }

  @Override
  public Colour unitColour(Shape shape) {
    return Colour.ar1(shape.tauDays());
  }

  @Override
  public SeriesNoise describe(Subject subject, Shape shape, Variances variances, String remark) {
    return new SeriesNoise(
        subject.station(),
        subject.component(),
        Math.sqrt(variances.white()) / SeriesData.typicalSigmaMm(subject.series()),
        Math.sqrt(variances.coloured()),
        shape.tauDays(),
        shape.ownTauDays(),
        Double.NaN,
        Double.NaN,
        Double.NaN,
        remark);
  }

  @Override
  public SeriesNoise adopt(SeriesNoise given) {
    boolean same = Math.abs(given.tauDays() / givenTauDays - 1) < 1e-6;
    String remark =
        String.format(
            Locale.ROOT,
            "was given a correlation time of %.4g days, but the model has one for all series: the"
                + " file's median, %.4g days, is used",
            given.tauDays(),
            givenTauDays);
    return new SeriesNoise(
        given.station(),
        given.component(),
        given.whiteScale(),
        given.colouredMm(),
        givenTauDays,
        same ? given.ownTauDays() : given.tauDays(),
        Double.NaN,
        Double.NaN,
        Double.NaN,
        same ? "" : remark);
  }

  @Override
  public Colour colour(SeriesNoise noise) {
    return Colour.ar1(noise.tauDays()).times(noise.colouredMm() * noise.colouredMm());
  }

  /** Under half a step, an AR(1) process cannot be told from white noise. */
  private Range range() {
    return new Range(
        Math.log(stepDays / 2),
        Math.log(Math.max(PUBLISHED_TAU_DAYS, 3 * stepDays)),
        Math.log(Math.max(LONGEST_TAU_DAYS, 50 * stepDays)));
  }

  /** An estimate on a bound still counts: it lies on the right side of the median. */
  private double commonTauDays(List<Result> results, Tasks tasks) {
    double[] logTaus =
        results.stream()
            .filter(result -> result.converged() && result.detected())
            .mapToDouble(result -> result.shape().get(0))
            .toArray();
    if (logTaus.length == 0) {
      tasks
          .warnings()
          .accept(
              Warning.caution(
                  "",
                  "No series determines a correlation time; the published "
                      + PUBLISHED_TAU_DAYS
                      + " days are used."));
      return PUBLISHED_TAU_DAYS;
    }
    double tau = Medians.of(Arrays.stream(logTaus).map(Math::exp).toArray(), Double.NaN);
    if (range().isOnBound(Math.log(tau))) {
      tasks
          .warnings()
          .accept(
              Warning.caution(
                  "",
                  String.format(
                      Locale.ROOT,
                      "The median correlation time lies on a bound of the search, %.4g days, which"
                          + " is used. AR(1) noise fits these series badly: try a flicker model.",
                      tau)));
    }
    return tau;
  }

  private Shape shape(double tauDays, Result own) {
    if (!own.detected()) {
      return shape(tauDays, Double.NaN, "");
    }
    if (!own.converged()) {
      return shape(
          tauDays,
          Double.NaN,
          "has a correlation time whose search did not converge; the network's is used");
    }
    double logTau = own.shape().get(0);
    return shape(
        tauDays,
        Math.exp(logTau),
        range().isOnBound(logTau)
            ? "has a correlation time on a bound of the search; the network's median is used"
            : "");
  }

  private static Shape shape(double tauDays, double ownTauDays, String remark) {
    return new Shape(tauDays, ownTauDays, Double.NaN, Double.NaN, remark);
  }
}
