package org.geocumul.solver;

import java.io.Serializable;
import org.geocumul.api.matrix.MatrixElements;

/**
 * A covariance between the values of each epoch. A solver asks for an epoch several times, from any
 * thread, and drops each answer before it asks again: so a source may read its matrices from disk.
 */
public interface CovarianceSource extends Serializable {

  /** Between the given rows of the given series, by their places in those arrays. */
  MatrixElements at(int epoch, int[] series, int[] rows);
}
