package org.geocumul.model.flickervario.internal;

import java.util.List;
import org.geocumul.api.Notice;
import org.geocumul.api.Progress;
import org.geocumul.api.model.ModelInput;

/** The spatial correlation of the horizontal series, or of the vertical ones. */
record Group(Field white, Field coloured, Departures departures) {
  /** Keeps the two noises alike where the two bands hold nearly the same mix of them. */
  private static final double RIDGE = 0.01;

  private static final int LEAST_OVERLAP = 20;

  /**
   * A band whose white share is w shows w ρ(white) + (1 − w) ρ(coloured). Two bands give both, by
   * extrapolation to w = 1 and to w = 0.
   */
  static Group fit(ModelInput input, Layout layout, List<OwnNoise> members, Progress progress) {
    Grid grid = new Grid(input.epochsMjd());
    Observed fast = observe(input, Band.fast(grid), members);
    progress.advance(0.2);
    Observed slow = observe(input, Band.slow(grid), members);
    warnIfApart(input, layout, fast);
    double fastShare = whiteShare(Band.fast(grid), members);
    double slowShare = whiteShare(Band.slow(grid), members);
    double contrast = fastShare - slowShare;
    double inverse = contrast / (contrast * contrast + RIDGE);
    Observed white = new Observed.Extrapolated(fast, slow, (1 - fastShare) * inverse);
    Observed coloured = new Observed.Extrapolated(slow, fast, slowShare * inverse);
    Observed pooled = new Observed.Pooled(fast, slow);
    Field both = Field.fit(layout, pooled, progress.part("", 0.4, 1));
    return new Group(
        both.withKernelOf(white),
        both.withKernelOf(coloured),
        new Departures(both, pooled, members.size()));
  }

  private static Observed observe(ModelInput input, Band band, List<OwnNoise> members) {
    double[][] values = new double[members.size()][];
    input.inParallel(
        values.length,
        i ->
            values[i] =
                band.coefficients(input.series().get(members.get(i).series()), members.get(i)));
    return Observed.of(values);
  }

  private static double whiteShare(Band band, List<OwnNoise> members) {
    return members.stream().mapToDouble(band::whiteShare).average().orElse(0);
  }

  private static void warnIfApart(ModelInput input, Layout layout, Observed fast) {
    boolean paired = false;
    for (int i = 0; i < layout.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (layout.alignment(i, j) != 0 && fast.count(i, j) >= LEAST_OVERLAP) {
          return;
        }
        paired |= layout.alignment(i, j) != 0;
      }
    }
    if (paired) {
      input.warn(
          Notice.caution(
              "no-overlap",
              "",
              "No two stations share enough consecutive epochs to show their "
                  + (layout.isHorizontal() ? "horizontal" : "vertical")
                  + " correlation, so little or none is used. If they observe on different days,"
                  + " try --sampling weekly."));
    }
  }
}
