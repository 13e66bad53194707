package org.geocumul.solver;

import org.geocumul.api.Progress;
import org.geocumul.linalg.Workers;

/** A way to solve problems. It keeps no state, so any thread may call it. */
public interface Solver {

  /** The floating-point operations of a solve, and the most memory that it takes. */
  record Effort(double flops, long bytes) {}

  Effort effort(Problem.Shape shape);

  /**
   * {@code progress} can also cancel what is asked of the fit later.
   *
   * @throws SingularException if the problem has no one solution
   */
  Fit solve(Problem problem, Workers workers, Progress progress);
}
