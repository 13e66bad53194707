package org.geocumul.sinex.internal.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.geocumul.api.input.InputSink;
import org.geocumul.api.matrix.MatrixElements;
import org.geocumul.input.text.Cautions;
import org.geocumul.input.text.Wording;
import org.geocumul.linalg.Arena;
import org.geocumul.linalg.Division;
import org.geocumul.linalg.Factors;
import org.geocumul.linalg.Matrix;
import org.geocumul.sinex.internal.parse.Estimate;
import org.geocumul.sinex.internal.parse.MatrixBlock;
import org.geocumul.sinex.internal.parse.SinexFile;
import org.jspecify.annotations.Nullable;

/**
 * The constraints that a file states, as observations H x = H x₀ with covariance C.
 *
 * <p>Removing them is a Kalman update in reverse. With S = C − H Q H′ and K = Q H′, the free
 * solution is x + K S⁻¹ H (x − x₀), and its covariance Q + K S⁻¹ K′. This equals inverting Q⁻¹ −
 * H′C⁻¹H, but Q is never inverted. Where S vanishes, the data say nothing beside the constraint (it
 * is a minimum constraint), or rounding has erased what they said: there it stays.
 */
final class StatedConstraints {
  private static final Pattern CONVENTIONAL = Pattern.compile("SAT.*|UT|UT1|[XYZ]GC");

  /**
   * The share of C below which S is rounding, when C comes from a matrix or from six-digit sigmas.
   */
  private static final double MATRIX_ROUNDING = 1e-8;

  private static final double SIGMA_ROUNDING = 2e-5;

  /** S may be negative by this many times its rounding before the file counts as inconsistent. */
  private static final double NEGATIVE_LIMIT = -100;

  private final List<Estimate> estimates = new ArrayList<>();
  private final List<Estimate> priors = new ArrayList<>();
  private final MatrixElements stated;
  private final boolean information;
  private final double rounding;
  private final double estimatesFactor;
  private final double statedFactor;

  /** K, S, what rounding leaves uncertain of S, and H (x − x₀). */
  private record Update(Matrix gain, Matrix spread, Matrix noise, Matrix offset) {}

  /** {@code estimatesFactor} scaled the inverse of MATRIX_ESTIMATE INFO; NaN for a covariance. */
  StatedConstraints(SinexFile file, List<Estimate> parameters, double estimatesFactor) {
    this.estimatesFactor = estimatesFactor;
    statedFactor = VarianceFactor.of(file);
    Optional<MatrixBlock> matrix = file.matrix(SinexFile.Role.APRIORI);
    information = matrix.map(MatrixBlock::isInformation).orElse(false);
    rounding = matrix.isPresent() ? MATRIX_ROUNDING : SIGMA_ROUNDING;
    List<Estimate> positions = file.apriori().all().stream().filter(Estimate::isPosition).toList();
    for (Estimate estimate : parameters) {
      Estimate prior = file.apriori().matching(estimate).orElse(null);
      if (prior != null && isRemovable(prior, matrix.orElse(null), positions)) {
        estimates.add(estimate);
        priors.add(prior);
      }
    }
    stated =
        matrix
            .map(m -> m.among(priors))
            .orElse((i, j) -> i == j ? Math.pow(priors.get(i).sigma(), 2) : 0);
  }

  /**
   * Satellite antennas, UT1 and the geocentre are held by convention. Freed, they would take the
   * scale, the orientation and the origin with them.
   */
  static boolean isConventional(Estimate parameter) {
    return CONVENTIONAL.matcher(parameter.type()).matches();
  }

  /** A conventional constraint is removed only if the matrix ties it to a position's. */
  private static boolean isRemovable(
      Estimate prior, @Nullable MatrixBlock matrix, List<Estimate> positions) {
    if (matrix == null) {
      return prior.sigma() > 0 && !isConventional(prior);
    }
    return matrix.diagonal(prior) > 0
        && (!isConventional(prior)
            || positions.stream().anyMatch(p -> matrix.get(p.index(), prior.index()) != 0));
  }

  /** Where each of some parameters is among all, which are in the order of their indices. */
  static int[] places(List<Estimate> some, List<Estimate> all) {
    return some.stream()
        .mapToInt(p -> Collections.binarySearch(all, p, Comparator.comparingInt(Estimate::index)))
        .toArray();
  }

  boolean isEmpty() {
    return estimates.isEmpty();
  }

  /**
   * {@code covariance} is Q by the parameters' indices, and {@code rows} are those of the solution.
   */
  void removeFrom(Coordinates solution, int[] rows, MatrixElements covariance, InputSink sink) {
    try (Arena arena = new Arena()) {
      int kept =
          update(arena, rows, covariance, sink)
              .map(update -> apply(arena, update, solution))
              .orElse(-1);
      if (kept < 0) {
        sink.fact("Constraints", "stated, but not removable");
        sink.warn(
            "constraints-not-removed",
            "The stated constraints do not fit the covariance, so they were not removed: the"
                + " solution is used as published.");
        return;
      }
      sink.fact(
          "Constraints",
          "removed from "
              + estimates.size()
              + " parameters"
              + (kept > 0 ? ", but for " + kept + " direction(s)" : ""));
      if (kept > 0) {
        String message =
            "Constraints stay in %d direction(s) where the file holds nothing else. If they are the"
                + " frame's, stack with --helmert. Others, too tight to undo, hold stations at"
                + " their a priori values: get a looser solution, or its normal equations.";
        Cautions.of(sink).warn("constraints-partly-removed", "", Wording.format(message, kept));
      }
    }
  }

  private Optional<Update> update(
      Arena arena, int[] rows, MatrixElements covariance, InputSink sink) {
    int count = estimates.size();
    int[] index = estimates.stream().mapToInt(Estimate::index).toArray();
    // Where S exceeds a last digit squared, rounding moves the free solution by under a sigma.
    double[] digit = estimates.stream().mapToDouble(Estimate::lastDigit).toArray();
    Matrix gain = arena.matrix(rows.length, count, (i, j) -> covariance.get(rows[i], index[j]));
    Matrix offset =
        arena.matrix(count, 1, (i, j) -> estimates.get(i).value() - priors.get(i).value());
    MatrixElements own = (i, j) -> covariance.get(index[i], index[j]);
    if (!information) {
      MatrixElements spread = (i, j) -> stated.get(i, j) - own.get(i, j);
      MatrixElements noise =
          (i, j) -> rounding * stated.get(i, j) + (i == j ? digit[i] * digit[i] : 0);
      return Optional.of(
          new Update(
              gain, arena.matrix(count, count, spread), arena.matrix(count, count, noise), offset));
    }
    // A normal matrix of constraints may be singular. Its root is H′, and C a multiple of I.
    Matrix root = ScaledEigen.of(arena, count, stated).map(eigen -> eigen.root(arena)).orElse(null);
    if (root == null) {
      return Optional.empty();
    }
    int rank = root.columns();

    Matrix half = product(arena, arena.matrix(count, count, own), Factors.A_B, root);
    Matrix seen = product(arena, root, Factors.AT_B, half);
    double factor = informationFactor(arena, seen, sink);
    Matrix noise = arena.matrix(rank, rank, (i, j) -> i == j ? factor * rounding : 0);
    noise.addGram(1, arena.matrix(rank, count, (k, i) -> root.get(i, k) * digit[i]));
    return Optional.of(
        new Update(
            product(arena, gain, Factors.A_B, root),
            arena.matrix(rank, rank, (i, j) -> (i == j ? factor : 0) - seen.get(i, j)),
            noise,
            product(arena, root, Factors.AT_B, offset)));
  }

  /** Two normal matrices of one file are taken to be in one unit. {@code seen} is H Q H′. */
  private double informationFactor(Arena arena, Matrix seen, InputSink sink) {
    if (Double.isNaN(statedFactor) || statedFactor == 1) {
      return Double.isNaN(estimatesFactor) ? 1 : estimatesFactor;
    }
    Map<Estimate, Double> inverse = new LinkedHashMap<>();
    IntStream.range(0, priors.size())
        .forEach(i -> inverse.put(priors.get(i), 1 / stated.get(i, i)));
    double least = Arrays.stream(arena.copyOf(seen).diagonalise()).max().orElse(0);
    if (Double.isNaN(estimatesFactor)) {
      return VarianceFactor.ofConstraints(statedFactor, inverse, least, sink);
    }
    VarianceFactor.checkOneUnit(statedFactor, estimatesFactor, inverse, least, sink);
    return estimatesFactor;
  }

  /** Returns the number of directions that stay constrained, or −1 if nothing can be removed. */
  private static int apply(Arena arena, Update update, Coordinates solution) {
    if (exceeds(arena, update, 1) && update.spread().factor()) {
      divide(update, update.spread());
      solution.add(arena, update.gain(), update.offset());
      return 0;
    }
    if (!exceeds(arena, update, NEGATIVE_LIMIT) || !update.noise().factor()) {
      return -1;
    }
    // In units of its rounding, S is diagonalised, and inverted where it exceeds 1.
    Matrix vectors = update.spread();
    vectors.divide(Division.LEFT, update.noise());
    vectors.divide(Division.RIGHT_TRANSPOSED, update.noise());
    divide(update, update.noise());
    double[] values = vectors.diagonalise();
    int kept = (int) Arrays.stream(values).filter(value -> value <= 1).count();
    Matrix root =
        arena.matrix(
            values.length,
            values.length - kept,
            (i, k) -> vectors.get(i, kept + k) / Math.sqrt(values[kept + k]));
    solution.add(
        arena,
        product(arena, update.gain(), Factors.A_B, root),
        product(arena, root, Factors.AT_B, update.offset()));
    return kept;
  }

  /** Whether S exceeds a multiple of its rounding in every direction. */
  private static boolean exceeds(Arena arena, Update update, double multiple) {
    int order = update.spread().rows();
    MatrixElements excess =
        (i, j) -> i < j ? 0 : update.spread().get(i, j) - multiple * update.noise().get(i, j);
    return arena.matrix(order, order, excess).factor();
  }

  private static void divide(Update update, Matrix factor) {
    update.gain().divide(Division.RIGHT_TRANSPOSED, factor);
    update.offset().divide(Division.LEFT, factor);
  }

  private static Matrix product(Arena arena, Matrix left, Factors form, Matrix right) {
    Matrix product =
        arena.matrix(form == Factors.AT_B ? left.columns() : left.rows(), right.columns());
    product.setProduct(1, left, form, right);
    return product;
  }
}
