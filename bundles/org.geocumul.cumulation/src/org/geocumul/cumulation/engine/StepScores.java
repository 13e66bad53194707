package org.geocumul.cumulation.engine;

import java.util.List;
import org.geocumul.api.Station;

/** The evidence for a step after each of a station's epochs but the last, in time order. */
public record StepScores(Station station, List<Candidate> candidates) {
  /**
   * With W the weight matrix once all parameters are eliminated, and s a unit step. Arrays follow
   * the components' ordinals, are zero for an absent one, and are not copies. The step's estimate
   * is information⁻¹ × score; the information vanishes where a discontinuity is already listed.
   *
   * @param score s′ W y
   * @param information s′ W s
   * @param weight W's diagonal at the value before the step
   */
  public record Candidate(
      double beforeMjd, double afterMjd, double[] score, double[][] information, double[] weight) {
    public Candidate(double beforeMjd, double afterMjd) {
      this(beforeMjd, afterMjd, new double[3], new double[3][3], new double[3]);
    }
  }
}
