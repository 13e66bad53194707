package org.geocumul.noise.fit;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.geocumul.api.Notice;
import org.geocumul.api.Progress;
import org.geocumul.api.SeriesNoise;
import org.geocumul.noise.fit.CommonTaus.Own;
import org.geocumul.noise.fit.ShapeSearch.Range;
import org.geocumul.noise.fit.ShapeSearch.Result;

/**
 * One AR(1) process, whose correlation time is the median of the series' own (Benoist 2018, §4.5).
 */
final class Ar1Family implements NoiseFamily {
  private static final double PUBLISHED_TAU_DAYS = 19.7;
  private static final double LONGEST_TAU_DAYS = 3652.5;

  private final double stepDays;
  private final CommonTaus givenTaus;

  private record Question(double stepDays) {}

  Ar1Family(TimeScales scales, List<SeriesNoise> given) {
    stepDays = scales.stepDays();
    givenTaus = CommonTaus.given(given);
  }

  /** The shape is ln τ. */
  Result search(CachedSeries series, Progress progress) {
    return series.ask(
        new Question(stepDays),
        Result.class,
        data ->
            ShapeSearch.run(
                data, List.of(range()), point -> Ar1Sum.ar1(Math.exp(point[0])), progress));
  }

  @Override
  public boolean accepts(SeriesNoise given) {
    return Double.isNaN(given.weatherMm())
        && given.tauDays() > 0
        && Double.isFinite(given.tauDays())
        && given.colouredMm() >= 0
        && Double.isFinite(given.colouredMm());
  }

  @Override
  public String needs() {
    return "AR(1) noise, with a coloured_mm of 0 or more, a positive tau_days and no weather_mm";
  }

  @Override
  public List<Shape> shapes(List<CachedSeries> network, FitTasks tasks, Progress progress) {
    if (Double.isFinite(givenTaus.verticalDays())) {
      return network.stream().map(series -> shape(givenTaus, unseen(series))).toList();
    }
    List<Own> own = tasks.map(network, progress, series -> ownTau(series, progress));
    List<Own> seen = own.stream().filter(one -> !Double.isNaN(one.tauDays())).toList();
    CommonTaus taus = commonTaus(seen, tasks.warnings());
    return own.stream().map(one -> shape(taus, one)).toList();
  }

  @Override
  public Ar1Sum unitColour(Shape shape) {
    return Ar1Sum.ar1(shape.tauDays());
  }

  @Override
  public Outcome describe(Shape shape, double whiteScale, double variance) {
    return outcome(shape, whiteScale, Math.sqrt(variance));
  }

  @Override
  public Outcome adopt(SeriesNoise given) {
    FitTrouble trouble = givenTaus.troubleWith(given);
    double ownDays = trouble.isNone() ? given.ownTauDays() : given.tauDays();
    Shape shape = shape(givenTaus, new Own(given.component(), ownDays, trouble));
    return outcome(shape, given.whiteScale(), given.colouredMm());
  }

  @Override
  public Ar1Sum colour(SeriesNoise noise) {
    return Ar1Sum.ar1(noise.tauDays()).times(noise.colouredMm() * noise.colouredMm());
  }

  /** Under half a step, an AR(1) process cannot be told from white noise. */
  private Range range() {
    return new Range(
        Math.log(stepDays / 2),
        Math.log(Math.max(PUBLISHED_TAU_DAYS, 3 * stepDays)),
        Math.log(Math.max(LONGEST_TAU_DAYS, 50 * stepDays)));
  }

  private CommonTaus commonTaus(List<Own> own, Consumer<Notice> warnings) {
    if (own.isEmpty()) {
      warnings.accept(
          Notice.caution(
              "common-tau-undetermined",
              "",
              "No series determines a correlation time; the published "
                  + PUBLISHED_TAU_DAYS
                  + " days are used."));
      return new CommonTaus(PUBLISHED_TAU_DAYS, PUBLISHED_TAU_DAYS);
    }
    CommonTaus taus = CommonTaus.estimate(own);
    if (taus.horizontalDays() != taus.verticalDays()) {
      warnings.accept(
          Notice.note(
              "common-taus-differ",
              "",
              String.format(
                  Locale.ROOT,
                  "The median correlation time is %.1f days horizontally and %.1f vertically, too"
                      + " far apart to share one; each is used.",
                  taus.horizontalDays(),
                  taus.verticalDays())));
    }
    if (range().isOnBound(Math.log(taus.horizontalDays()))
        || range().isOnBound(Math.log(taus.verticalDays()))) {
      warnings.accept(
          Notice.caution(
              "common-tau-on-bound",
              "",
              "The median correlation time lies on a bound of the search, which is used. AR(1)"
                  + " noise fits these series badly: try a flicker model."));
    }
    return taus;
  }

  /** An estimate on a bound still counts: it lies on the right side of the median. */
  private Own ownTau(CachedSeries series, Progress progress) {
    Result own = series.showsNoise() ? search(series, progress) : null;
    if (own == null || !own.detected()) {
      return unseen(series);
    }
    if (!own.converged()) {
      return new Own(series.component(), Double.NaN, FitTrouble.TAU_NOT_CONVERGED);
    }
    double logTau = own.shape().get(0);
    FitTrouble trouble = range().isOnBound(logTau) ? FitTrouble.TAU_ON_BOUND : FitTrouble.NONE;
    return new Own(series.component(), Math.exp(logTau), trouble);
  }

  private static Own unseen(CachedSeries series) {
    return new Own(series.component(), Double.NaN, FitTrouble.NONE);
  }

  private static Outcome outcome(Shape shape, double whiteScale, double colouredMm) {
    return new Outcome(shape, whiteScale, colouredMm, Double.NaN, Double.NaN, Double.NaN);
  }

  private static Shape shape(CommonTaus taus, Own own) {
    double tauDays = taus.of(own.component());
    return new Shape(tauDays, own.tauDays(), Double.NaN, Double.NaN, Double.NaN, own.trouble());
  }
}
