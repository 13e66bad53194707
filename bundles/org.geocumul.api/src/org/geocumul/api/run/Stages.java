package org.geocumul.api.run;

import org.geocumul.api.Progress;

/** Deals out a piece of work's progress to stages that follow one another. */
public final class Stages {

  private final Progress whole;
  private double dealt;

  public Stages(Progress whole) {
    this.whole = whole;
  }

  /**
   * The next stage, which takes a share, from 0 to 1, of the whole. An empty label keeps the last.
   */
  public Progress next(String label, double share) {
    double start = dealt;
    dealt = Math.min(1, start + share);
    return whole.part(label, start, dealt);
  }

  /** The last stage, which takes all that is left. */
  public Progress rest(String label) {
    return next(label, 1);
  }
}
