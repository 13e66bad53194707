package org.geocumul.solver;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.geocumul.api.Progress;
import org.geocumul.linalg.Arena;
import org.geocumul.linalg.Division;
import org.geocumul.linalg.Matrix;
import org.geocumul.linalg.Product;

/**
 * Conditions B θ = 0 on parameters that were eliminated.
 *
 * <p>Take vectors c with c′ G = B, and let Π be Σ⁻¹ with θ eliminated. Then d = c − Π Σ c estimates
 * B θ from the residuals, with covariance V = d′ Σ c, and the conditions amount to the weight
 * matrix Π + d V⁻¹ d′.
 */
final class EpochConstraints {
  private final LinearSystem system;
  private final Matrix vectors;

  EpochConstraints(LinearSystem system, List<DoubleUnaryOperator> functions, Arena arena) {
    this.system = system;
    int count = system.epochParameterCount();
    vectors = arena.matrix(count * functions.size(), system.observations().count());
    if (vectors.rows() > 0) {
      EpochParameters.forEachLeftInverse(
          system,
          (epoch, inverse) -> {
            Matrix part = system.observations().at(epoch, vectors);
            for (int row = 0; row < vectors.rows(); row++) {
              double phi = functions.get(row / count).applyAsDouble(system.mjd(epoch));
              for (int place = 0; place < part.columns(); place++) {
                part.set(row, place, phi * inverse.get(place, row % count));
              }
            }
          });
    }
  }

  /** c at first; V^(−1/2) d after {@link #finish}. */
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
    if (vectors.rows() == 0) {
      return;
    }
    for (int column = 0; column < vectors.columns(); column++) {
      for (int row = 0; row < vectors.rows(); row++) {
        vectors.add(row, column, -weighted.get(row, column));
      }
    }
    weighted.clear();
    NoiseProduct.addAll(system, 1, vectors, weighted, cancellation);
    Matrix covariance = arena.matrix(vectors.rows(), vectors.rows());
    covariance.setProduct(1, vectors, Product.A_BT, weighted);
    if (!covariance.factor()) {
      throw new SingularException(SingularException.Place.CONSTRAINTS, Double.NaN);
    }
    vectors.divide(Division.LEFT, covariance);
  }
}
