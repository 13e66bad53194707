package org.geocumul.sinex.internal.write;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.geocumul.api.Component;
import org.geocumul.api.result.Parameter;
import org.geocumul.api.result.SolutionCovariance;
import org.geocumul.frames.LocalFrame;

/** A solution's covariance along X, Y and Z, in metres, formed three rows at a time. */
final class EcefCovariance {
  private static final double M2_PER_MM2 = 1e-6;
  private static final Component[] COMPONENTS = Component.values();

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
        vectors.stream().map(vector -> LocalFrame.at(vector.station())).toArray(LocalFrame[]::new);
  }

  boolean isKnown() {
    return !blocks.isEmpty();
  }

  double sigma(int vector, int axis) {
    return Math.sqrt(Math.max(0, between(vector, vector)[axis][axis]));
  }

  /** Vectors that share no block with this one are not visited. */
  double[][] rows(int vector) {
    BitSet related = new BitSet();
    related.set(vector);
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
    return frames[first].covarianceToEcef(local, frames[second]);
  }
}
