package org.geocumul.noise.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.geocumul.api.Progress;
import org.geocumul.api.SeriesNoise;
import org.geocumul.api.model.TemporalModel;
import org.geocumul.noise.fit.RatioProfile.Variances;
import org.geocumul.noise.fit.ShapeSearch.Range;
import org.geocumul.noise.fit.ShapeSearch.Result;

/** Power-law noise of a fixed or a free index, with or without a random walk. */
final class PowerLawFamily implements Family {
  static final double LEAST_INDEX = 0.2;
  static final double GREATEST_INDEX = 2;

  /** The search's unit for the index. */
  private static final double INDEX_UNIT = 0.25;

  private static final Range INDEX =
      new Range(LEAST_INDEX / INDEX_UNIT, 1 / INDEX_UNIT, GREATEST_INDEX / INDEX_UNIT);

  /** asinh of the walk's amplitude over the one that equals flicker noise at the span's period. */
  private static final Range WALK = new Range(0, 1, 8);

  private final PowerLawLayers layers;
  private final NetworkIndex index;
  private final boolean walk;

  private record Question(PowerLawLayers layers, double index, boolean walk) {}

  PowerLawFamily(Sampling sampling, TemporalModel model, List<SeriesNoise> given) {
    this(sampling, model, given, new NetworkIndex(model.spectralIndex(), model.spectralIndex()));
  }

  PowerLawFamily(
      Sampling sampling, TemporalModel model, List<SeriesNoise> given, NetworkIndex index) {
    this.index = index;
    walk = model.hasRandomWalk();
    boolean steep =
        given.stream()
            .anyMatch(
                row ->
                    PowerLawLayers.isSteep(row.spectralIndex()) || row.randomWalkAmplitude() > 0);
    layers =
        new PowerLawLayers(
            sampling,
            steep
                || walk
                || PowerLawLayers.isSteep(Math.max(index.horizontal(), index.vertical())));
  }

  /** The shape is the index if it is free, then the walk if there is one. */
  Result search(Subject subject, Progress progress) {
    return search(subject, index.of(subject.component()), progress);
  }

  @Override
  public boolean accepts(SeriesNoise given) {
    return given.spectralIndex() >= LEAST_INDEX
        && given.spectralIndex() <= GREATEST_INDEX
        && given.powerLawAmplitude() >= 0
        && Double.isFinite(given.powerLawAmplitude())
        && (Double.isNaN(given.randomWalkAmplitude())
            || (given.randomWalkAmplitude() >= 0 && Double.isFinite(given.randomWalkAmplitude())));
  }

  @Override
  public String needs() {
    return "power-law noise, with a spectral_index from "
        + LEAST_INDEX
        + " to "
        + GREATEST_INDEX
        + " and amplitudes of 0 or more";
  }

  @Override
  public List<Shape> shapes(List<Subject> subjects, Tasks tasks, Progress progress) {
    return tasks.map(
        subjects, progress, subject -> shape(subject, index.of(subject.component()), "", progress));
  }

  @Override
  public Colour unitColour(Shape shape) {
    return layers.colour(shape.index(), 1, shape.walkShare());
  }

  @Override
  public SeriesNoise describe(Subject subject, Shape shape, Variances variances, String remark) {
    double driving = variances.coloured();
    return new SeriesNoise(
        subject.station(),
        subject.component(),
        Math.sqrt(variances.white()) / SeriesData.typicalSigmaMm(subject.series()),
        Math.sqrt(driving * layers.colour(shape.index(), 1, 0).totalVariance()),
        Double.NaN,
        Double.NaN,
        shape.index(),
        Math.sqrt(driving / layers.drivingPerAmplitude(shape.index())),
        walk ? Math.sqrt(driving * shape.walkShare() / layers.drivingPerAmplitude(2)) : Double.NaN,
        layers.sampling().stepDays(),
        remark);
  }

  @Override
  public SeriesNoise adopt(SeriesNoise given) {
    double stepDays = layers.sampling().stepDays();
    // At long periods the spectrum goes as amplitude² × step^(1 − κ/2), and that is kept.
    double amplitude =
        given.powerLawAmplitude()
            * (layers.sampling().differsFrom(given.stepDays())
                ? Math.pow(given.stepDays() / stepDays, 0.5 - given.spectralIndex() / 4)
                : 1);
    double driving = driving(amplitude, given.spectralIndex());
    return new SeriesNoise(
        given.station(),
        given.component(),
        given.whiteScale(),
        Math.sqrt(layers.colour(given.spectralIndex(), driving, 0).totalVariance()),
        Double.NaN,
        Double.NaN,
        given.spectralIndex(),
        amplitude,
        given.randomWalkAmplitude(),
        stepDays,
        "");
  }

  @Override
  public Colour colour(SeriesNoise noise) {
    return layers.colour(
        noise.spectralIndex(),
        driving(noise.powerLawAmplitude(), noise.spectralIndex()),
        driving(noise.randomWalkAmplitude(), 2));
  }

  private double driving(double amplitude, double ofIndex) {
    return amplitude > 0 ? amplitude * amplitude * layers.drivingPerAmplitude(ofIndex) : 0;
  }

  private Result search(Subject subject, double fixedIndex, Progress progress) {
    boolean free = Double.isNaN(fixedIndex);
    List<Range> ranges = new ArrayList<>();
    if (free) {
      ranges.add(INDEX);
    }
    if (walk) {
      ranges.add(WALK);
    }
    return subject.ask(
        new Question(layers, fixedIndex, walk),
        Result.class,
        data ->
            ShapeSearch.run(
                data,
                ranges,
                point ->
                    layers.colour(
                        free ? point[0] * INDEX_UNIT : fixedIndex,
                        1,
                        walk ? walkShare(point[ranges.size() - 1]) : 0),
                progress));
  }

  private double walkShare(double coordinate) {
    double amplitude = Math.sinh(coordinate);
    return amplitude
        * amplitude
        * 2
        * Math.PI
        * layers.sampling().stepDays()
        / layers.sampling().spanDays();
  }

  private Shape shape(Subject subject, double fixedIndex, String remark, Progress progress) {
    boolean free = Double.isNaN(fixedIndex);
    if (!SeriesData.showsNoise(subject.series()) || !(free || walk)) {
      return new Shape(Double.NaN, Double.NaN, free ? 1 : fixedIndex, 0, remark);
    }
    Result result = search(subject, fixedIndex, progress);
    boolean found = result.converged() && result.detected();
    double coordinate = result.shape().get(0);
    if (free && (!found || coordinate < INDEX.low() + 0.1)) {
      return shape(
          subject,
          1,
          "does not determine its spectral index; that of flicker noise, 1, is used",
          progress);
    }
    String said = remark;
    if (free && INDEX.isOnBound(coordinate)) {
      said =
          String.format(
              Locale.ROOT,
              "has a spectral index on the bound of %.0f, which is used; look for an unlisted step"
                  + " or a transient",
              GREATEST_INDEX);
    }
    return withWalk(result, free ? coordinate * INDEX_UNIT : fixedIndex, said);
  }

  private Shape withWalk(Result result, double usedIndex, String remark) {
    double coordinate = walk ? result.shape().get(result.shape().size() - 1) : 0;
    String said = "";
    if (walk && (!result.converged() || !result.detected() || coordinate < 0.05)) {
      coordinate = 0;
      said = "shows no random walk; none is used";
    } else if (walk && WALK.isOnBound(coordinate)) {
      said = "shows a random walk and no power law beside it; the bound of their ratio is used";
    }
    return new Shape(
        Double.NaN, Double.NaN, usedIndex, walkShare(coordinate), Estimation.join(remark, said));
  }
}
