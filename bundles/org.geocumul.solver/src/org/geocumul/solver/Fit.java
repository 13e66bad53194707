package org.geocumul.solver;

import java.util.List;
import org.geocumul.api.Progress;

/**
 * A solved problem, which may hold native memory until it is closed. Vectors over values are in the
 * order of the problem's index. W is the weight matrix once every parameter is eliminated. With a
 * held condition there is no one such matrix: ask for removal errors and steps only of a problem
 * that was {@linkplain Problem#released released}.
 */
public interface Fit extends AutoCloseable {

  /** x. Not a copy. */
  double[] parameters();

  double covariance(int first, int second);

  /** y − A x, with G θ still in it. */
  double[] residuals();

  /** Σ⁻¹ (y − A x − G θ), which is W y. */
  double[] weightedResiduals();

  /** The sum of the smoothed layers. The targets are the problem's series, at any of its epochs. */
  double[] coloured(ValueIndex targets, Progress cancellation);

  /** Of trajectory + smoothed layers against the true signal, from each series' first value on. */
  double[] predictionVariances(ValueIndex targets, Progress progress);

  /** By epoch, then parameter. Only the epochs that have values count. */
  record EpochEstimates(double[][] values, double[][] variances) {}

  /**
   * θ(t). A large problem's variances may be approximate.
   *
   * @param exactInTheMean asks that an error which all epochs share be no part of the
   *     approximation, for a caller that will subtract its variance
   */
  EpochEstimates epochParameters(boolean exactInTheMean, Progress progress);

  /**
   * Observed − predicted from all the other values, for each block of increasing value indices; NaN
   * for a value whose trajectory the others do not determine.
   */
  List<double[]> removalErrors(List<int[]> blocks, Progress progress);

  /**
   * The evidence for a unit step s just after an epoch. Its estimate is information⁻¹ × score.
   *
   * @param scores s′ W y, by group, epoch and member
   * @param information s′ W s, by group, epoch and two members
   * @param weights W's diagonal: the variance of a score's change from one epoch to the next
   */
  record StepEvidence(double[][][] scores, double[][][][] information, double[] weights) {}

  /** A group's series, such as one station's components, step together. */
  StepEvidence stepEvidence(List<int[]> groups, Progress progress);

  @Override
  void close();
}
