package org.geocumul.cumulation.engine;

import java.util.List;
import org.geocumul.api.Station;

/** The evidence for a step after each of a station's epochs but the last, in time order. */
public record StepScores(Station station, List<Candidate> candidates) {
  /**
   * With W the weight matrix once all parameters are eliminated, and s a unit step. Arrays follow
   * the components' ordinals and are zero for an absent one. The step's estimate is information⁻¹ ×
   * score; the information vanishes where a discontinuity is already listed.
   */
  public static final class Candidate {
    private final double beforeMjd;
    private final double afterMjd;
    private final double[] score = new double[3];
    private final double[][] information = new double[3][3];
    private final double[] weight = new double[3];

    public Candidate(double beforeMjd, double afterMjd) {
      this.beforeMjd = beforeMjd;
      this.afterMjd = afterMjd;
    }

    public double beforeMjd() {
      return beforeMjd;
    }

    public double afterMjd() {
      return afterMjd;
    }

    /** s′ W y. Not a copy. */
    public double[] score() {
      return score;
    }

    /** s′ W s. Not a copy. */
    public double[][] information() {
      return information;
    }

    /** W's diagonal at the value before the step. Not a copy. */
    public double[] weight() {
      return weight;
    }
  }
}
