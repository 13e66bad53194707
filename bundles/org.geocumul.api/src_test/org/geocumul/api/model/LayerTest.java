package org.geocumul.api.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class LayerTest {
  private static final Correlation SHARED = Correlation.of(new double[][] {{1, 0.8}, {0.8, 1}});
  private static final double[] AMPLITUDES = {2, 3};

  @Test
  void onlyTheSharedPartOfAWalkIsCorrelated() {
    Layer walk = Layer.walk(1e5, AMPLITUDES, new double[] {0.75, 0}, SHARED);
    assertEquals(2 * 0.5 * 0.8 * 3, walk.covarianceMm2(0, 1), 1e-12);
    assertEquals(4, walk.covarianceMm2(0, 0));
    Layer apart = walk.withCorrelation(Correlation.IDENTITY);
    assertEquals(1, apart.ownShare(1));
    assertEquals(0.4, apart.withCorrelation(SHARED).correlation().get(1, 0), 1e-12);
    assertTrue(apart.isWalk());
    assertFalse(new Layer(1e5, AMPLITUDES, SHARED).isWalk());
  }

  @Test
  void aShareThatIsNoShareIsRefused() {
    for (double[] shares : new double[][] {{0}, {0, 1.1}, {-0.1, 0}, {Double.NaN, 0}}) {
      assertThrows(
          IllegalArgumentException.class, () -> Layer.walk(1e5, AMPLITUDES, shares, SHARED));
    }
  }
}
