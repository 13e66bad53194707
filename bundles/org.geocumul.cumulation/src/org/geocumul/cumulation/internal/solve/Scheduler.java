package org.geocumul.cumulation.internal.solve;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.IntStream;
import org.geocumul.api.InputException;
import org.geocumul.api.Mjd;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.api.run.Stages;
import org.geocumul.cumulation.internal.problem.Formulation;
import org.geocumul.cumulation.internal.problem.Subnetwork;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.geocumul.linalg.Workers;
import org.geocumul.solver.Fit;
import org.geocumul.solver.Problem;
import org.geocumul.solver.SingularException;
import org.geocumul.solver.Solver;

/** Runs the work on a formulation's problems, side by side where they fit in memory. */
public record Scheduler(Formulation formulation, Solver solver, Workers workers) {

  /** Work on one subnetwork's problem. */
  public interface Task<R> {
    R run(Subnetwork subnet, Problem problem, Progress progress);
  }

  /** Takes what is wanted of a fit, which is closed afterwards. */
  public interface Reading<R> {
    R read(Subnetwork subnet, Problem problem, Fit fit, Progress progress);
  }

  /** The task that solves a problem, in the given share of its time, and reads the fit. */
  public <R> Task<R> solving(double share, Reading<R> reading) {
    return (subnet, problem, progress) -> {
      Stages stages = new Stages(progress);
      try (Fit fit = solver.solve(problem, workers, stages.next("", share))) {
        return reading.read(subnet, problem, fit, stages.rest(""));
      }
    };
  }

  /** Likewise, with the relaxation times free, for readings that need the weight matrix. */
  public <R> Task<R> solvingReleased(double share, Reading<R> reading) {
    Task<R> solving = solving(share, reading);
    return (subnet, problem, progress) -> solving.run(subnet, problem.released(), progress);
  }

  /**
   * Runs a task on each subnetwork, the costliest first. The results keep the subnetworks' order.
   */
  public <R> List<R> run(List<Subnetwork> chosen, Progress progress, Task<R> task) {
    if (chosen.isEmpty()) {
      return List.of();
    }
    List<Solver.Effort> efforts =
        chosen.stream().map(formulation::shape).map(solver::effort).toList();
    Cost cost = new Cost(efforts, workers.threads());
    cost.requireFit(formulation.network().settings());
    double[] flops = efforts.stream().mapToDouble(Solver.Effort::flops).toArray();
    SharedProgress shared = new SharedProgress(progress, flops);
    List<Integer> order =
        IntStream.range(0, flops.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -flops[i]))
            .toList();
    Map<Integer, R> results = new ConcurrentSkipListMap<>();
    try {
      (cost.allowsSideBySide() ? workers : Workers.SERIAL)
          .forEach(
              order.size(),
              turn -> {
                int i = order.get(turn);
                results.put(
                    i, task.run(chosen.get(i), formulation.problem(chosen.get(i)), shared.of(i)));
                shared.of(i).advance(1);
              });
      return List.copyOf(results.values());
    } catch (SingularException singular) {
      throw explain(singular);
    }
  }

  private InputException explain(SingularException singular) {
    PreparedNetwork network = formulation.network();
    InputException explained =
        new InputException(
            switch (singular.place()) {
              case NOISE ->
                  "The noise covariance is not positive definite on "
                      + Mjd.toDate(singular.mjd())
                      + network
                          .solutionAt(network.grid().slot(singular.mjd()))
                          .map(solution -> " (" + solution.name() + ")")
                          .orElse("")
                      + ". Check that input's covariance, or leave it out.";
              case EPOCH_PARAMETERS ->
                  "The stations of "
                      + Mjd.toDate(singular.mjd())
                      + " lie too close together, or on one line, to determine a Helmert"
                      + " transformation. Use --helmert T, or leave that epoch out.";
              case NORMAL_EQUATIONS, CONDITIONS ->
                  network.settings().helmert() == Settings.Helmert.NONE
                      ? "The trajectories cannot be determined: the weights of the data differ too"
                          + " widely. Look for sigmas near zero, or give fewer --periods."
                      : "The frame cannot be determined. Either too few stations link some epochs"
                          + " to the others, as when all have a discontinuity on one date or the"
                          + " same regressor, or the datum stations lie too close together. Add"
                          + " stations, or estimate fewer parameters (--helmert T).";
            });
    explained.initCause(singular);
    return explained;
  }
}
