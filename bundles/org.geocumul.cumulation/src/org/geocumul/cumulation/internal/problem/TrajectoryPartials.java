package org.geocumul.cumulation.internal.problem;

import org.geocumul.cumulation.trajectory.Trajectory;
import org.geocumul.solver.SeriesDesign;

/** A trajectory as the solver takes it. Analyses that use trajectories need not see the solver. */
public record TrajectoryPartials(Trajectory trajectory) implements SeriesDesign.Partials {
  @Override
  public int parameterCount() {
    return trajectory.parameterCount();
  }

  @Override
  public void designRow(double mjd, double[] into) {
    trajectory.designRow(mjd, into);
  }
}
