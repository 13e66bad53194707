package org.geocumul.solver.kalman;

import org.geocumul.api.Progress;
import org.geocumul.api.run.Stages;
import org.geocumul.linalg.Arena;
import org.geocumul.linalg.Factors;
import org.geocumul.linalg.Matrix;
import org.geocumul.linalg.Workers;
import org.geocumul.solver.Fit;
import org.geocumul.solver.Problem;
import org.geocumul.solver.Solver;
import org.geocumul.solver.ValueIndex;

/** Solves exactly, and never forms a matrix over all values. */
public final class KalmanSolver implements Solver {

  private final long comfortableDoubles;

  public KalmanSolver() {
    this(Plan.COMFORTABLE);
  }

  /** Beyond so many doubles, gains are computed again rather than kept. */
  KalmanSolver(long comfortableDoubles) {
    this.comfortableDoubles = comfortableDoubles;
  }

  @Override
  public Effort effort(Problem.Shape shape) {
    Plan plan = new Plan(shape, Probe.NONE, comfortableDoubles);
    return new Effort(plan.flops(), plan.bytes());
  }

  @Override
  public Fit solve(Problem problem, Workers workers, Progress progress) {
    StateSpace system = new StateSpace(problem);
    Plan plan = new Plan(problem.shape(), Probe.NONE, comfortableDoubles);
    Stages stages = new Stages(progress);
    Arena arena = new Arena();
    try (Arena scratch = new Arena()) {
      Gains gains = new Gains(system, Probe.NONE, plan, arena, workers, progress);
      EpochConditions datum = new EpochConditions(system, arena);
      NormalSystem equations =
          normalEquations(system, gains, datum, arena, workers, stages.next("", 0.82));
      Matrix solution =
          equations.solve(problem.conditions(), scratch, workers, stages.next("", 0.08));
      Matrix residuals = arena.matrix(1, problem.values().length);
      problem.index().applyDesign(solution.reshaped(1, solution.rows()), residuals);
      residuals.fill((only, i) -> problem.values()[i] - residuals.get(0, i));
      Matrix weighted = arena.matrix(1, residuals.columns());
      Weighting.apply(system, gains, datum.vectors(), residuals, weighted, stages.rest(""));
      return new KalmanFit(
          system,
          gains,
          datum.vectors(),
          solution.column(0),
          equations.normal(),
          residuals,
          weighted,
          workers,
          arena);
    } catch (RuntimeException | Error failure) {
      arena.close();
      throw failure;
    }
  }

  /** The values and the datum's vectors ride along on the two passes that form N. */
  private static NormalSystem normalEquations(
      StateSpace system,
      Gains gains,
      EpochConditions datum,
      Arena arena,
      Workers workers,
      Progress progress) {
    ValueIndex index = system.index();
    Matrix normal = arena.matrix(index.parameterCount(), index.parameterCount());
    Matrix rightSide = arena.matrix(1, index.parameterCount());
    try (Arena scratch = new Arena()) {
      int conditions = datum.vectors().rows();
      Matrix values =
          scratch.ofColumns(new double[][] {system.problem().values()}).reshaped(1, index.count());
      Matrix vectors = scratch.matrix(1 + conditions, index.count());
      Matrix weightedValues = vectors.corner(1, index.count());
      Matrix forDatum = vectors.block(1, 0, conditions, index.count());
      weightedValues.copyFrom(values);
      datum.start(forDatum, progress);
      Stages stages = new Stages(progress);
      Weighting weighting = new Weighting(system, vectors, scratch);
      weighting.filter(gains, stages.next("", 0.15));
      NormalMatrix.form(system, gains, normal, weighting::smooth, workers, stages.rest(""));
      index.applyTransposedDesign(weightedValues, rightSide);
      if (conditions > 0) {
        datum.finish(forDatum, scratch, progress);
        Matrix design = scratch.matrix(conditions, index.parameterCount());
        index.applyTransposedDesign(datum.vectors(), design);
        Matrix misclosure = scratch.matrix(1, conditions);
        misclosure.setProduct(1, values, Factors.A_BT, datum.vectors());
        rightSide.addProduct(1, misclosure, Factors.A_B, design);
        normal.addProduct(1, design, Factors.AT_B, design);
      }
    }
    return new NormalSystem(normal, rightSide.reshaped(index.parameterCount(), 1));
  }
}
