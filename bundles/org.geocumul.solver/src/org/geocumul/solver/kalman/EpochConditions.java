package org.geocumul.solver.kalman;

import java.util.List;
import org.geocumul.api.Progress;
import org.geocumul.linalg.Arena;
import org.geocumul.linalg.Division;
import org.geocumul.linalg.Factors;
import org.geocumul.linalg.Matrix;
import org.geocumul.solver.SingularException;

/**
 * Conditions F θ = 0 on parameters that were eliminated.
 *
 * <p>Take vectors c with c′ G = F, and let Π be Σ⁻¹ with θ eliminated. Then d = c − Π Σ c estimates
 * F θ from the residuals, with covariance Ω = d′ Σ c, and the conditions amount to the weight
 * matrix Π + d Ω⁻¹ d′.
 */
final class EpochConditions {
  private final StateSpace system;
  private final Matrix vectors;

  EpochConditions(StateSpace system, Arena arena) {
    this.system = system;
    List<double[]> factors = system.problem().epochConditions();
    int count = system.epochParameterCount();
    vectors = arena.matrix(count * factors.size(), system.index().count());
    if (vectors.rows() > 0) {
      EpochParameters.forEachLeftInverse(
          system,
          (epoch, inverse) -> {
            Matrix part = system.index().at(epoch, vectors);
            part.fill(
                (row, place) -> factors.get(row / count)[epoch] * inverse.get(place, row % count));
          });
    }
  }

  /** c at first; Ω^(−1/2) d after {@link #finish}. */
  Matrix vectors() {
    return vectors;
  }

  /** Writes Σ c, for the caller to multiply by Π. */
  void start(Matrix into, Progress cancellation) {
    if (vectors.rows() > 0) {
      NoiseProduct.addAll(system, 1, vectors, into, cancellation);
    }
  }

  /** Takes Π Σ c, and spoils it. */
  void finish(Matrix weighted, Arena arena, Progress cancellation) {
    vectors.fill((row, column) -> vectors.get(row, column) - weighted.get(row, column));
    weighted.clear();
    NoiseProduct.addAll(system, 1, vectors, weighted, cancellation);
    Matrix covariance = arena.matrix(vectors.rows(), vectors.rows());
    covariance.setProduct(1, vectors, Factors.A_BT, weighted);
    if (!covariance.factor()) {
      throw new SingularException(SingularException.Place.CONDITIONS, Double.NaN);
    }
    vectors.divide(Division.LEFT, covariance);
  }
}
