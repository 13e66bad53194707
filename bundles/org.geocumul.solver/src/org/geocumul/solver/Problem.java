package org.geocumul.solver;

import java.io.Serializable;
import java.util.List;
import org.geocumul.api.matrix.MatrixElements;

/**
 * y = A x + G θ(t) + noise, where θ(t) are free parameters of each epoch. It is plain data, which
 * another process could solve. Its arrays are not copied: leave them unchanged.
 *
 * @param index the series with their designs A, best listed in the order in which they start
 * @param values y, in the order of the index
 * @param epochPartials G's row for each series; the rows are empty if there is no θ
 * @param white M(t), the covariance of the noise that does not last
 * @param conditions on x; the exact ones must be independent
 * @param epochConditions a factor φ for each epoch, asking that Σ φ(t) θ(t) = 0
 */
public record Problem(
    double[] epochsMjd,
    ValueIndex index,
    double[] values,
    double[][] epochPartials,
    List<NoiseLayer> layers,
    CovarianceSource white,
    List<Condition> conditions,
    List<double[]> epochConditions)
    implements Serializable {

  /** All that a problem's cost depends on. It is known before the noise is fitted. */
  public record Shape(ValueIndex index, int layers, int epochParameters) {}

  public Shape shape() {
    return new Shape(index, layers.size(), epochPartials[0].length);
  }

  /** With every held prior as a plain one, so that the estimates and the covariance share one W. */
  public Problem released() {
    List<Condition> plain =
        conditions.stream()
            .map(one -> new Condition(one.form(), one.value(), one.sigma()))
            .toList();
    return new Problem(
        epochsMjd, index, values, epochPartials, layers, white, plain, epochConditions);
  }

  /** M between the values of an epoch, by their places in it. */
  public MatrixElements whiteAt(int epoch) {
    return white.at(epoch, index.seriesAt(epoch), index.rowsAt(epoch));
  }

  /** The degrees of freedom. A prior counts as a value. */
  public int redundancy() {
    int freeEpochs = index.observedEpochs().length - epochConditions.size();
    return index.count()
        + conditions.size()
        - index.parameterCount()
        - freeEpochs * shape().epochParameters();
  }
}
