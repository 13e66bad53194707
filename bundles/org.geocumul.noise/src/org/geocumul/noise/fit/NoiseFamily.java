package org.geocumul.noise.fit;

import java.util.List;
import org.geocumul.api.Progress;
import org.geocumul.api.SeriesNoise;

/** What differs between AR(1) and power-law noise: the shape of the colour, and its units. */
interface NoiseFamily {
  /** A series' colour up to a factor, as it is reported when that factor is 1. */
  record Shape(
      double tauDays,
      double ownTauDays,
      double index,
      double walkShare,
      double weatherShare,
      FitTrouble trouble) {
    Shape with(FitTrouble other) {
      return new Shape(tauDays, ownTauDays, index, walkShare, weatherShare, other);
    }
  }

  /** A series' noise as it is used, in the units of {@link SeriesNoise}. */
  record Outcome(
      Shape shape,
      double whiteScale,
      double colouredMm,
      double powerLaw,
      double walk,
      double weatherMm) {
    SeriesNoise of(CachedSeries series, double stepDays) {
      return new SeriesNoise(
          series.station(),
          series.component(),
          whiteScale,
          colouredMm,
          shape.tauDays(),
          shape.ownTauDays(),
          shape.index(),
          powerLaw,
          walk,
          weatherMm,
          stepDays,
          shape.trouble().remark());
    }
  }

  /** Whether a row of the user's file describes this family. */
  boolean accepts(SeriesNoise given);

  /** The columns that {@link #accepts} needs, for a message. */
  String needs();

  /** The first step of the estimation: one shape for each series. */
  List<Shape> shapes(List<CachedSeries> network, FitTasks tasks, Progress progress);

  Ar1Sum unitColour(Shape shape);

  /** {@code variance} is the factor on the shape's unit colour. */
  Outcome describe(Shape shape, double whiteScale, double variance);

  /** The row as it is used, where the network cannot take it as it stands. */
  Outcome adopt(SeriesNoise given);

  /** In mm². Series that are to be correlated get the same correlation times. */
  Ar1Sum colour(SeriesNoise noise);

  /** The share of each series' random walk that no other series has. */
  default double[] ownShares(List<SeriesNoise> noise) {
    return new double[noise.size()];
  }
}
