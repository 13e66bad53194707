package org.geocumul.solver;

import java.io.Serializable;

/**
 * The rows that one series has in A.
 *
 * @param epochs each row's place among the problem's epochs, increasing
 * @param mjd each row's own time, at which the partials are taken
 */
public record SeriesDesign(int[] epochs, double[] mjd, Partials partials) implements Serializable {

  /** A rule for the rows, which would take too much memory if written out. It must be a value. */
  public interface Partials extends Serializable {
    int parameterCount();

    /** Writes the partials by each parameter into the start of an array. */
    void designRow(double mjd, double[] into);
  }

  public int size() {
    return epochs.length;
  }

  public int parameterCount() {
    return partials.parameterCount();
  }

  public void designRow(int row, double[] into) {
    partials.designRow(mjd[row], into);
  }
}
