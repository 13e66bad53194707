package org.geocumul.sinex.internal.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
final class ConstrainedSigmas {
  private final SinexFile file;
  private final MatrixBlock normal;
  private final List<Estimate> unknowns;

  ConstrainedSigmas(SinexFile file, MatrixBlock normal, List<Estimate> unknowns) {
    this.file = file;
    this.normal = normal;
    this.unknowns = unknowns;
  }

  /** As {@link VarianceFactor#misfit}. */
  double misfit(double factor) {
    Map<Estimate, Integer> places = new LinkedHashMap<>();
    for (int i = 0; i < unknowns.size(); i++) {
      int place = i;
      file.estimates()
          .matching(unknowns.get(i))
          .filter(p -> p.isPosition() && p.sigma() > 0)
          .ifPresent(p -> places.put(p, place));
    }
    if (places.isEmpty()) {
      return Double.NaN;
    }
    try (Arena arena = new Arena()) {
      int[] index = unknowns.stream().mapToInt(Estimate::index).toArray();
      MatrixElements constraints = constraints(arena, factor);
      return NormalInverse.of(
              arena, index.length, (i, j) -> normal.get(index[i], index[j]) + constraints.get(i, j))
          .map(
              inverse ->
                  VarianceFactor.misfit(
                      List.copyOf(places.keySet()),
                      p -> {
                        int place = places.getOrDefault(p, 0);
                        return factor * inverse.covariance(place, place);
                      }))
          .orElse(Double.NaN);
    }
  }

  /** In the normal matrix's unit, by the unknowns' places. */
  private MatrixElements constraints(Arena arena, double factor) {
    List<Optional<Estimate>> priors = unknowns.stream().map(file.apriori()::matching).toList();
    MatrixBlock matrix = file.matrix(SinexFile.Role.APRIORI).orElse(null);
    if (matrix == null) {
      double[] sigmas =
          priors.stream().mapToDouble(p -> p.map(Estimate::sigma).orElse(0.0)).toArray();
      return (i, j) -> i == j && sigmas[i] > 0 ? factor / (sigmas[i] * sigmas[i]) : 0;
    }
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
