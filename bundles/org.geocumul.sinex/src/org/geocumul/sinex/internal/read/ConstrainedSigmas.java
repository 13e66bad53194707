package org.geocumul.sinex.internal.read;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.geocumul.api.matrix.MatrixElements;
import org.geocumul.linalg.Arena;
import org.geocumul.sinex.internal.parse.Estimate;
import org.geocumul.sinex.internal.parse.MatrixBlock;
import org.geocumul.sinex.internal.parse.SinexFile;

/**
 * Tries a variance factor on normal equations: with the stated constraints, it gives the sigmas.
 */
record ConstrainedSigmas(SinexFile file, MatrixBlock normal, List<Estimate> unknowns) {
  /** As {@link VarianceFactor#misfit}. */
  double misfit(double factor) {
    if (unknowns.stream().noneMatch(p -> p.isPosition() && file.estimates().sigmaOf(p) > 0)) {
      return Double.NaN;
    }
    try (Arena arena = new Arena()) {
      MatrixElements free = normal.among(unknowns);
      MatrixElements constraints = constraints(arena, factor);
      return NormalInverse.of(
              arena, unknowns.size(), (i, j) -> free.get(i, j) + constraints.get(i, j))
          .map(inverse -> inverse.variances(unknowns, file.estimates()))
          .map(variances -> VarianceFactor.misfit(variances, factor))
          .orElse(Double.NaN);
    }
  }

  /** In the normal matrix's unit, by the unknowns' places. */
  private MatrixElements constraints(Arena arena, double factor) {
    MatrixBlock matrix = file.matrix(SinexFile.Role.APRIORI).orElse(null);
    if (matrix == null) {
      double[] sigmas = unknowns.stream().mapToDouble(file.apriori()::sigmaOf).toArray();
      return (i, j) -> i == j && sigmas[i] > 0 ? factor / (sigmas[i] * sigmas[i]) : 0;
    }
    List<Optional<Estimate>> priors = unknowns.stream().map(file.apriori()::matching).toList();
    int[] index = priors.stream().mapToInt(p -> p.map(Estimate::index).orElse(0)).toArray();
    IntPredicate held = i -> index[i] > 0 && matrix.get(index[i], index[i]) > 0;
    MatrixElements stated =
        (i, j) -> held.test(i) && held.test(j) ? matrix.get(index[i], index[j]) : 0;
    if (matrix.isInformation()) {
      return stated;
    }
    // A free unknown gets a variance of 1, only so that the others' can be inverted.
    return NormalInverse.of(
            arena, index.length, (i, j) -> i == j && !held.test(i) ? 1 : stated.get(i, j))
        .<MatrixElements>map(
            inverse ->
                (i, j) -> held.test(i) && held.test(j) ? factor * inverse.covariance(i, j) : 0)
        .orElse((i, j) -> 0);
  }
}
