package org.geocumul.cumulation.internal.problem;

import java.util.List;
import java.util.stream.IntStream;
import org.geocumul.api.model.Layer;
import org.geocumul.cumulation.engine.FittedNoise;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.geocumul.cumulation.prepared.PreparedSeries;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;

/**
 * The part of the random walks that does not change while there are data. It belongs to the
 * stations' places, but the solver takes it for noise. It moves no estimate other than the offsets
 * and the frames, so what it adds to their variances is known, and is subtracted afterwards.
 *
 * <p>Series go by their places among the members of a subnetwork.
 */
public final class WalkLevel {
  /** A walk, and the share of its variance that lasts through the network's span. */
  private record Walk(Layer layer, double lasting) {}

  private final List<Walk> walks;
  private final int[] places;
  private final double[] spansDays;

  /** G's row for each series. */
  private final double[][] partials;

  /** By series: the covariance of its level with the transformation that the datum makes of all. */
  private final double[][] withFrame;

  /** That transformation's own covariance. */
  private final double[][] ofFrame;

  private final boolean movesTheFrames;

  WalkLevel(PreparedNetwork network, FittedNoise noise, Datum datum, Subnetwork subnet) {
    List<PreparedSeries> members = subnet.members();
    long[] slots = network.slots();
    double spanDays = days(network, slots[0], slots[slots.length - 1]);
    walks =
        noise.layersOver(members).stream()
            .filter(Layer::isWalk)
            .map(layer -> new Walk(layer, Math.exp(-spanDays / layer.tauDays())))
            .toList();
    places = members.stream().mapToInt(noise::placeOf).toArray();
    spansDays =
        members.stream()
            .mapToDouble(one -> days(network, one.slot(0), one.slot(one.size() - 1)))
            .toArray();
    partials = members.stream().map(network::helmertPartials).toArray(double[][]::new);
    int count = network.helmertParameters();
    withFrame = new double[places.length][count];
    ofFrame = new double[count][count];
    int[] anchors = datum.anchoredSeries().stream().mapToInt(subnet::placeOf).toArray();
    movesTheFrames = !walks.isEmpty() && anchors.length > 0;
    if (movesTheFrames) {
      transform(anchors);
    }
  }

  /** Whether a reference datum hands a part of the level to the Helmert parameters. */
  public boolean movesTheFrames() {
    return movesTheFrames;
  }

  /** What it adds to the covariance between any position of one series and any of another. */
  public double inPositionsMm2(int first, int second) {
    double sum = covarianceMm2(first, second);
    if (movesTheFrames) {
      sum += betweenShiftsMm2(first, second);
      sum -= dot(partials[first], withFrame[second]) + dot(partials[second], withFrame[first]);
    }
    return sum;
  }

  /** What it adds to the variance of a Helmert parameter, at every epoch. */
  public double inHelmert(int parameter) {
    return ofFrame[parameter][parameter];
  }

  /** Trajectory and noise together follow the level, but for what the frames have taken of it. */
  public double inPredictionsMm2(int series) {
    return betweenShiftsMm2(series, series);
  }

  /** Minimum constraints fit a transformation to the anchors' levels, with equal weights. */
  private void transform(int[] anchors) {
    RealMatrix design =
        MatrixUtils.createRealMatrix(
            IntStream.of(anchors).mapToObj(i -> partials[i]).toArray(double[][]::new));
    RealMatrix fit = new QRDecomposition(design).getSolver().getInverse();
    for (int series = 0; series < places.length; series++) {
      int other = series;
      withFrame[series] =
          fit.operate(IntStream.of(anchors).mapToDouble(i -> covarianceMm2(i, other)).toArray());
    }
    for (int j = 0; j < ofFrame.length; j++) {
      int parameter = j;
      ofFrame[j] =
          fit.operate(IntStream.of(anchors).mapToDouble(i -> withFrame[i][parameter]).toArray());
    }
  }

  /** A series' own walk need only stand still while that series has data. */
  private double covarianceMm2(int first, int second) {
    double sum = 0;
    for (Walk walk : walks) {
      double lasting = walk.lasting();
      if (first == second) {
        double ownLasting = Math.exp(-spansDays[first] / walk.layer().tauDays());
        lasting += walk.layer().ownShare(places[first]) * (ownLasting - lasting);
      }
      sum += lasting * walk.layer().covarianceMm2(places[first], places[second]);
    }
    return sum;
  }

  private double betweenShiftsMm2(int first, int second) {
    double sum = 0;
    for (int j = 0; j < ofFrame.length; j++) {
      sum += partials[first][j] * dot(ofFrame[j], partials[second]);
    }
    return sum;
  }

  private static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int j = 0; j < first.length; j++) {
      sum += first[j] * second[j];
    }
    return sum;
  }

  private static double days(PreparedNetwork network, long fromSlot, long toSlot) {
    return network.grid().mjd(toSlot) - network.grid().mjd(fromSlot);
  }
}
