package org.geocumul.analysis.variogram;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.geocumul.api.Notice;
import org.geocumul.noise.Kernel;
import org.geocumul.noise.PairCorrelation;
import org.geocumul.noise.Variogram;

/** Fits each kernel to the classes' means, and again to each resample's for the uncertainties. */
final class VariogramCurves {
  private static final List<String> KERNELS = List.of("exponential", "gaussian", "matern");
  private static final int MIN_CLASSES = 3;
  private static final int SAMPLES = 101;

  private VariogramCurves() {}

  /** {@code count} is the number of resamples plus one. */
  static List<Variograms.Curve> fit(
      AxisPair axes, List<ClassCorrelation> classes, int count, Consumer<Notice> warnings) {
    if (classes.size() < MIN_CLASSES) {
      String message =
          ("No curve is fitted to the %s variogram:"
                  + " that takes %s classes of distance, and it has %s.")
              .formatted(axes.label(), MIN_CLASSES, classes.size());
      warnings.accept(Notice.caution("curve-few-classes", "", message));
      return List.of();
    }
    List<Variograms.Curve> curves = new ArrayList<>();
    for (String kernel : KERNELS) {
      List<Variogram> fits =
          IntStream.range(0, count)
              .mapToObj(resample -> Variogram.fit(Kernel.named(kernel), points(classes, resample)))
              .toList();
      if (fits.get(0).isRangeOnBound()) {
        String message =
            ("The %s range of the %s variogram ended on a bound:"
                    + " these distances do not determine it.")
                .formatted(kernel, axes.label());
        warnings.accept(Notice.caution("curve-range-on-bound", "", message));
      }
      curves.add(curve(axes, kernel, fits, points(classes, 0)));
    }
    return curves;
  }

  private static List<PairCorrelation> points(List<ClassCorrelation> classes, int resample) {
    return classes.stream()
        .map(
            one -> new PairCorrelation(one.distanceDeg(resample), one.mean(resample), one.weight()))
        .toList();
  }

  private static Variograms.Curve curve(
      AxisPair axes, String kernel, List<Variogram> fits, List<PairCorrelation> points) {
    Variogram fit = fits.get(0);
    double squares = 0;
    double weight = 0;
    for (PairCorrelation point : points) {
      squares +=
          point.weight() * Math.pow(point.correlation() - fit.correlationAt(point.angleDeg()), 2);
      weight += point.weight();
    }
    double lastDeg = points.get(points.size() - 1).angleDeg();
    return new Variograms.Curve(
        axes.label(),
        kernel,
        fit.nugget(),
        fit.sill(),
        fit.rangeDeg(),
        sigma(fits, Variogram::nugget),
        sigma(fits, Variogram::sill),
        sigma(fits, Variogram::rangeDeg),
        Math.sqrt(squares / weight),
        lastDeg,
        IntStream.range(0, SAMPLES)
            .mapToObj(i -> 1 - fit.correlationAt(lastDeg * i / (SAMPLES - 1)))
            .toList());
  }

  /** Half the central 68% interval, which a few resamples that end on a bound do not move. */
  private static double sigma(List<Variogram> fits, ToDoubleFunction<Variogram> parameter) {
    double[] values = fits.stream().mapToDouble(parameter).toArray();
    return (ClassCorrelation.percentile(values, 84.13) - ClassCorrelation.percentile(values, 15.87))
        / 2;
  }
}
