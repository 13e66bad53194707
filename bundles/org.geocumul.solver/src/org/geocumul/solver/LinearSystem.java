package org.geocumul.solver;

import java.util.Arrays;
import java.util.List;
import org.geocumul.linalg.Matrix;

/**
 * y = A x + G θ(t) + noise, where θ(t) are free parameters of each epoch.
 *
 * <p>The filter runs from the last epoch to the first, which a stationary AR(1) process allows. Any
 * subset of a layer is itself AR(1), so a series leaves the state for good once the filter has
 * passed its first value. That saves most when series are listed in the order in which they start.
 */
public final class LinearSystem {
  private final Observations observations;
  private final double[] epochsMjd;
  private final Noise noise;
  private final double[][] epochPartials;
  private final int layers;
  private final int[] active;
  private final double[][] decay;

  /** {@code epochPartials} has G's row for each series; the rows are empty if there is no θ. */
  public LinearSystem(
      List<? extends Series> series, double[] epochsMjd, Noise noise, double[][] epochPartials) {
    observations = new Observations(series, epochsMjd.length);
    this.epochsMjd = epochsMjd.clone();
    this.noise = noise;
    this.epochPartials = epochPartials.clone();
    double[] tauDays = noise.tauDays();
    layers = tauDays.length;
    active = new int[epochsMjd.length];
    decay = new double[epochsMjd.length][];
    for (int epoch = 0; epoch < active.length; epoch++) {
      int[] observed = observations.seriesAt(epoch);
      active[epoch] =
          Math.max(active(epoch - 1), observed.length == 0 ? 0 : observed[observed.length - 1] + 1);
      double step = epoch == 0 ? 0 : epochsMjd[epoch] - epochsMjd[epoch - 1];
      decay[epoch] = Arrays.stream(tauDays).map(tau -> Math.exp(-step / tau)).toArray();
    }
  }

  public Observations observations() {
    return observations;
  }

  public int epochCount() {
    return epochsMjd.length;
  }

  public double mjd(int epoch) {
    return epochsMjd[epoch];
  }

  public Noise noise() {
    return noise;
  }

  int layers() {
    return layers;
  }

  int seriesCount() {
    return observations.seriesCount();
  }

  /** How many series, from the first, are in the state at an epoch; none before epoch 0. */
  int active(int epoch) {
    return epoch < 0 ? 0 : active[epoch];
  }

  /** The state of series i in layer k has index i × layers + k. */
  int states(int epoch) {
    return active(epoch) * layers;
  }

  int allStates() {
    return seriesCount() * layers;
  }

  /** Each layer's α between an epoch and the one before. */
  double[] decay(int epoch) {
    return decay[epoch];
  }

  /** The same, for each state. */
  void stateDecay(int epoch, double[] into) {
    for (int state = 0; state < states(epoch); state += layers) {
      System.arraycopy(decay[epoch], 0, into, state, layers);
    }
  }

  int[] observed(int epoch) {
    return observations.seriesAt(epoch);
  }

  Noise.White white(int epoch) {
    return noise.white(epoch, observed(epoch), observations.rowsAt(epoch));
  }

  int epochParameterCount() {
    return epochPartials[0].length;
  }

  /** G at an epoch, in the memory of {@code scratch}. */
  Matrix epochDesign(int epoch, Matrix scratch) {
    int[] observed = observed(epoch);
    Matrix design = scratch.reshaped(observed.length, epochParameterCount());
    for (int place = 0; place < observed.length; place++) {
      for (int j = 0; j < design.columns(); j++) {
        design.set(place, j, epochPartials[observed[place]][j]);
      }
    }
    return design;
  }
}
