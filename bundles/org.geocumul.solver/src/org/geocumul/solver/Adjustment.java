package org.geocumul.solver;

import java.util.stream.IntStream;
import org.geocumul.api.Progress;
import org.geocumul.linalg.Arena;
import org.geocumul.linalg.Matrix;
import org.geocumul.linalg.Product;
import org.geocumul.linalg.Workers;

/**
 * The generalised least-squares solution of a system. It holds native memory until it is closed.
 */
public final class Adjustment implements AutoCloseable {
  /** The most doubles in one block of whitened design columns. */
  private static final long BLOCK_DOUBLES = 1L << 26;

  private static final int WIDEST_BLOCK = 256;

  private final Arena arena = new Arena();
  private final LinearSystem system;
  private final Workers workers;
  private final Gains gains;
  private final Matrix covariance;
  private final Matrix datumVectors;
  private final double[] parameters;
  private final Matrix residuals;
  private final Matrix weighted;
  private final int redundancy;

  /** Solves; {@code progress} can also cancel what is asked of the result later. */
  public Adjustment(
      LinearSystem system, Constraints constraints, Workers workers, Progress progress) {
    this(system, constraints, new Plan(system), workers, progress);
  }

  Adjustment(
      LinearSystem system, Constraints constraints, Plan plan, Workers workers, Progress progress) {
    this.system = system;
    this.workers = workers;
    gains = new Gains(system, Probe.NONE, plan, workers, progress);
    Observations observations = system.observations();
    try (Arena scratch = new Arena()) {
      EpochConstraints datum = new EpochConstraints(system, constraints.onEpochs(), arena);
      datumVectors = datum.vectors();
      covariance = arena.matrix(observations.parameterCount(), observations.parameterCount());
      residuals = arena.matrix(1, observations.count());
      readValues(observations, residuals);
      Matrix rightSide = formNormalEquations(datum, plan, scratch, progress.part("", 0, 0.82));
      Matrix solution =
          ConstrainedInverse.solve(
              covariance,
              rightSide,
              constraints.onParameters(),
              scratch,
              workers,
              progress.part("", 0.82, 0.9));
      parameters = solution.column(0);
      Matrix fitted = scratch.matrix(1, observations.count());
      observations.applyDesign(solution.reshaped(1, parameters.length), fitted);
      for (int i = 0; i < observations.count(); i++) {
        residuals.add(0, i, -fitted.get(0, i));
      }
      weighted = arena.matrix(1, observations.count());
      weigh(residuals, weighted, progress.part("", 0.9, 1));
      int eliminated =
          system.epochParameterCount()
              * (int)
                  IntStream.range(0, system.epochCount())
                      .filter(epoch -> system.observed(epoch).length > 0)
                      .count();
      redundancy =
          observations.count()
              - parameters.length
              - eliminated
              + datumVectors.rows()
              + constraints.onParameters().size();
    } catch (RuntimeException | Error failure) {
      close();
      throw failure;
    }
  }

  public LinearSystem system() {
    return system;
  }

  public double parameter(int index) {
    return parameters[index];
  }

  public double covariance(int first, int second) {
    return covariance.get(first, second);
  }

  /** y − A x, with G θ still in it. */
  public double[] residuals() {
    return row(residuals);
  }

  /** Σ⁻¹ (y − A x − G θ). */
  public double[] weightedResiduals() {
    return row(weighted);
  }

  public double weightedSumOfSquares() {
    return IntStream.range(0, weighted.columns())
        .mapToDouble(i -> residuals.get(0, i) * weighted.get(0, i))
        .sum();
  }

  public int redundancy() {
    return redundancy;
  }

  /** The sum of the smoothed layers at any epochs of the system's series. */
  public double[] coloured(Observations targets, Progress cancellation) {
    try (Arena scratch = new Arena()) {
      Matrix coloured = scratch.matrix(1, targets.count());
      NoiseProduct.addColoured(system, 1, weighted, targets, coloured, cancellation);
      return row(coloured);
    }
  }

  @Override
  public void close() {
    gains.close();
    arena.close();
  }

  Gains gains() {
    return gains;
  }

  Workers workers() {
    return workers;
  }

  Matrix residualVector() {
    return residuals;
  }

  Matrix weightedVector() {
    return weighted;
  }

  /** Vectors d: the weight matrix is Π + Σ d d′. */
  Matrix datumVectors() {
    return datumVectors;
  }

  /**
   * Sees vectors q, one to a row, with A q and its product by the weight matrix. It may spoil them.
   */
  interface DesignVisitor {
    void visit(Matrix directions, Matrix design, Matrix weightedDesign);
  }

  /**
   * Visits, block by block, vectors q whose Σ q q′ is the parameters' covariance. If that takes
   * more than {@code most}, they are that many seeded random mixtures, whose sum is right on
   * average.
   */
  void forEachDirection(int most, Progress progress, DesignVisitor visitor) {
    int count = Math.min(most, parameters.length);
    int values = system.observations().count();
    int width = (int) Math.min(Math.min(count, WIDEST_BLOCK), Math.max(16, BLOCK_DOUBLES / values));
    try (Arena scratch = new Arena()) {
      CovarianceRoot root = new CovarianceRoot(covariance, count, scratch, workers, progress);
      Matrix directionMemory = scratch.matrix(width, parameters.length);
      Matrix designMemory = scratch.matrix(width, values);
      Matrix weightedMemory = scratch.matrix(width, values);
      for (int first = 0; first < count; first += width) {
        int rows = Math.min(width, count - first);
        Matrix directions = directionMemory.reshaped(rows, parameters.length);
        Matrix design = designMemory.reshaped(rows, values);
        Matrix weightedDesign = weightedMemory.reshaped(rows, values);
        root.next(directions);
        system.observations().applyDesign(directions, design);
        weigh(
            design,
            weightedDesign,
            progress.part("", (double) first / count, (double) (first + rows) / count));
        visitor.visit(directions, design, weightedDesign);
      }
    }
  }

  static double[] row(Matrix vector) {
    return vector.reshaped(vector.columns(), 1).column(0);
  }

  private void weigh(Matrix vectors, Matrix into, Progress progress) {
    into.copyFrom(vectors);
    Weighting.apply(system, gains, into, progress);
    try (Arena scratch = new Arena()) {
      Matrix misclosure = scratch.matrix(vectors.rows(), datumVectors.rows());
      misclosure.setProduct(1, vectors, Product.A_BT, datumVectors);
      into.addProduct(1, misclosure, Product.A_B, datumVectors);
    }
  }

  /**
   * Leaves N in {@code covariance}. The data and the datum's vectors ride along on the same two
   * passes.
   */
  private Matrix formNormalEquations(
      EpochConstraints datum, Plan plan, Arena scratch, Progress progress) {
    Observations observations = system.observations();
    int conditions = datumVectors.rows();
    Matrix vectors = scratch.matrix(1 + conditions, observations.count());
    Matrix forDatum = vectors.block(1, 0, conditions, observations.count());
    Matrix data = vectors.corner(1, observations.count());
    data.copyFrom(residuals);
    datum.start(forDatum, progress);
    Weighting weighting = new Weighting(system, vectors, scratch);
    weighting.filter(gains, progress.part("", 0, 0.15));
    NormalMatrix.form(
        system,
        gains,
        plan.batch(),
        covariance,
        weighting::smooth,
        workers,
        progress.part("", 0.15, 1));
    Matrix rightSide = scratch.matrix(1, observations.parameterCount());
    observations.applyTransposedDesign(data, rightSide);
    if (conditions > 0) {
      datum.finish(forDatum, scratch, progress);
      Matrix design = scratch.matrix(conditions, observations.parameterCount());
      observations.applyTransposedDesign(datumVectors, design);
      Matrix misclosure = scratch.matrix(1, conditions);
      misclosure.setProduct(1, residuals, Product.A_BT, datumVectors);
      rightSide.addProduct(1, misclosure, Product.A_B, design);
      covariance.addProduct(1, design, Product.AT_B, design);
    }
    return rightSide.reshaped(observations.parameterCount(), 1);
  }

  private static void readValues(Observations observations, Matrix into) {
    for (int i = 0; i < observations.seriesCount(); i++) {
      for (int row = 0; row < observations.series(i).size(); row++) {
        into.set(0, observations.index(i, row), observations.series(i).value(row));
      }
    }
  }
}
