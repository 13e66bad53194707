package org.geocumul.noise.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.geocumul.api.Component;
import org.geocumul.api.Notice;
import org.geocumul.api.Progress;
import org.geocumul.api.SeriesNoise;
import org.geocumul.noise.fit.RatioProfile.Variances;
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
      return network.stream()
          .map(series -> shape(givenTaus.of(series.component()), Double.NaN, ""))
          .toList();
    }
    List<Optional<Result>> results =
        tasks.map(
            network,
            progress,
            series ->
                series.showsNoise() ? Optional.of(search(series, progress)) : Optional.empty());
    List<CommonTaus.Own> own = new ArrayList<>();
    for (int i = 0; i < network.size(); i++) {
      Component component = network.get(i).component();
      // An estimate on a bound still counts: it lies on the right side of the median.
      results
          .get(i)
          .filter(result -> result.converged() && result.detected())
          .ifPresent(
              result -> own.add(new CommonTaus.Own(component, Math.exp(result.shape().get(0)))));
    }
    CommonTaus taus = commonTaus(own, tasks.warnings());
    List<Shape> shapes = new ArrayList<>();
    for (int i = 0; i < network.size(); i++) {
      double tau = taus.of(network.get(i).component());
      shapes.add(
          results
              .get(i)
              .map(result -> shape(tau, result))
              .orElseGet(() -> shape(tau, Double.NaN, "")));
    }
    return shapes;
  }

  @Override
  public Ar1Sum unitColour(Shape shape) {
    return Ar1Sum.ar1(shape.tauDays());
  }

  @Override
  public SeriesNoise describe(
      CachedSeries series, Shape shape, Variances variances, String remark) {
    return new SeriesNoise(
        series.station(),
        series.component(),
        Math.sqrt(variances.white()) / series.typicalSigmaMm(),
        Math.sqrt(variances.coloured()),
        shape.tauDays(),
        shape.ownTauDays(),
        Double.NaN,
        Double.NaN,
        Double.NaN,
        Double.NaN,
        stepDays,
        remark);
  }

  @Override
  public SeriesNoise adopt(SeriesNoise given) {
    String remark = givenTaus.remarkOn(given);
    return new SeriesNoise(
        given.station(),
        given.component(),
        given.whiteScale(),
        given.colouredMm(),
        givenTaus.of(given.component()),
        remark.isEmpty() ? given.ownTauDays() : given.tauDays(),
        Double.NaN,
        Double.NaN,
        Double.NaN,
        Double.NaN,
        stepDays,
        remark);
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

  private CommonTaus commonTaus(List<CommonTaus.Own> own, Consumer<Notice> warnings) {
    if (own.isEmpty()) {
      warnings.accept(
          Notice.caution(
              "tau-undetermined",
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
              "taus-differ",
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
              "tau-on-bound",
              "",
              "The median correlation time lies on a bound of the search, which is used. AR(1)"
                  + " noise fits these series badly: try a flicker model."));
    }
    return taus;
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
    return new Shape(tauDays, ownTauDays, Double.NaN, Double.NaN, Double.NaN, remark);
  }
}
