package org.geocumul.sinex;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.geocumul.api.Component;
import org.geocumul.api.Mjd;
import org.geocumul.api.result.Parameter;
import org.geocumul.api.result.Position;
import org.geocumul.api.result.SolutionCovariance;
import org.geocumul.frames.LocalFrame;

/**
 * A solution's covariance along X, Y and Z, in metres, formed three rows at a time.
 *
 * <p>The true one is singular: segments and tied stations share a velocity, a velocity break
 * continues a position, and a datum's conditions hold exactly. So each solution number gains a
 * small error of its own. That of its position is added at its mean epoch; at a distant reference
 * epoch, the same share would swamp the position's variance within its data.
 */
final class EcefCovariance {
  private static final double M2_PER_MM2 = 1e-6;
  private static final Component[] COMPONENTS = Component.values();

  /**
   * Far less would do for a Cholesky factor. But the rounding of a combination's sums of squares
   * grows as the inverse square of this, and at 1e-6 gives negative variance factors.
   */
  private static final double RAISED_SHARE = 5e-4;

  /** So much of the other components' variances counts too, for one that the datum fixes. */
  private static final double BORROWED_SHARE = 0.05;

  /** For a station that the datum fixes wholly: (0.0001 mm)² and (0.00001 mm/yr)². */
  private static final double LEAST_POSITION_M2 = 1e-14;

  private static final double LEAST_RATE_M2_YR2 = 1e-16;

  private record Place(int block, int index) {}

  private static final Place NOWHERE = new Place(-1, -1);

  private final List<EcefVector> vectors;
  private final List<SolutionCovariance.Block> blocks;
  private final Place[][] places;
  private final LocalFrame[] frames;

  /** For each block, the vectors that have a component in it. */
  private final BitSet[] members;

  EcefCovariance(SolutionCovariance covariance, List<EcefVector> vectors) {
    this.vectors = vectors;
    blocks = covariance.blocks();
    members = Stream.generate(BitSet::new).limit(blocks.size()).toArray(BitSet[]::new);
    Map<Parameter, Place> known = new HashMap<>();
    for (int block = 0; block < blocks.size(); block++) {
      List<Parameter> parameters = blocks.get(block).parameters();
      for (int index = 0; index < parameters.size(); index++) {
        known.put(parameters.get(index), new Place(block, index));
      }
    }
    places = new Place[vectors.size()][3];
    for (int v = 0; v < places.length; v++) {
      for (Component component : COMPONENTS) {
        Place place = known.getOrDefault(vectors.get(v).parameter(component), NOWHERE);
        places[v][component.ordinal()] = place;
        if (place.block() >= 0) {
          members[place.block()].set(v);
        }
      }
    }
    frames =
        vectors.stream()
            .map(vector -> LocalFrame.at(vector.position().station()))
            .toArray(LocalFrame[]::new);
  }

  /** The number of vectors. */
  int size() {
    return vectors.size();
  }

  boolean isKnown() {
    return !blocks.isEmpty();
  }

  double variance(int vector, int axis) {
    return Math.max(0, between(vector, vector)[axis][axis]);
  }

  /** Vectors that share no block with this one are not visited. */
  double[][] rows(int vector) {
    BitSet related = new BitSet();
    related.set(positionOf(vector), vector + 1);
    Arrays.stream(places[vector])
        .filter(place -> place.block() >= 0)
        .forEach(place -> related.or(members[place.block()]));
    double[][] rows = new double[3][3 * (vector + 1)];
    related.get(0, vector + 1).stream()
        .forEach(
            other -> {
              double[][] block = between(vector, other);
              for (int axis = 0; axis < 3; axis++) {
                System.arraycopy(block[axis], 0, rows[axis], 3 * other, 3);
              }
            });
    return rows;
  }

  private double[][] between(int first, int second) {
    double[][] local = local(first, second);
    if (isKnown() && positionOf(first) == positionOf(second)) {
      addOwnError(first, second, local);
    }
    return frames[first].covarianceToEcef(local, frames[second]);
  }

  /** A velocity follows its position. */
  private int positionOf(int vector) {
    return vectors.get(vector).kind() == Parameter.Kind.VELOCITY ? vector - 1 : vector;
  }

  private void addOwnError(int first, int second, double[][] local) {
    int position = positionOf(first);
    boolean moves = position + 1 < vectors.size() && positionOf(position + 1) == position;
    Position own = vectors.get(position).position();
    double years = (own.epochMjd() - own.meanMjd()) / Mjd.DAYS_PER_YEAR;
    double[][] atMean = local(position, position);
    double[][] rate = moves ? local(position + 1, position + 1) : new double[3][3];
    double[][] mixed = moves ? local(position, position + 1) : new double[3][3];
    for (int c = 0; c < 3; c++) {
      atMean[c][c] += years * (years * rate[c][c] - 2 * mixed[c][c]);
    }
    for (int c = 0; c < 3; c++) {
      double ofRate = moves ? share(rate, c) + LEAST_RATE_M2_YR2 : 0;
      local[c][c] += ofRate * (first == position ? years : 1) * (second == position ? years : 1);
      if (first == position && second == position) {
        local[c][c] += share(atMean, c) + LEAST_POSITION_M2;
      }
    }
  }

  private static double share(double[][] local, int component) {
    double trace = local[0][0] + local[1][1] + local[2][2];
    return RAISED_SHARE * Math.max(0, local[component][component] + BORROWED_SHARE * trace);
  }

  private double[][] local(int first, int second) {
    double[][] local = new double[3][3];
    for (int i = 0; i < 3; i++) {
      Place row = places[first][i];
      for (int j = 0; j < 3; j++) {
        Place column = places[second][j];
        if (row.block() >= 0 && row.block() == column.block()) {
          local[i][j] = M2_PER_MM2 * blocks.get(row.block()).get(row.index(), column.index());
        }
      }
      double sigmaMm = vectors.get(first).sigmaMm().get(COMPONENTS[i]);
      if (first == second && row.block() < 0 && Double.isFinite(sigmaMm)) {
        local[i][i] = M2_PER_MM2 * sigmaMm * sigmaMm;
      }
    }
    return local;
  }
}
