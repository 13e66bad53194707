package org.geocumul.noise;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class VariogramTest {
  private static List<PairCorrelation> sample(DoubleUnaryOperator correlation) {
    return IntStream.rangeClosed(1, 30)
        .mapToObj(
            angle -> new PairCorrelation(angle, correlation.applyAsDouble(angle), 1 + angle % 3))
        .toList();
  }

  @Property(tries = 30, seed = "1")
  void recoversAnExactCurve(@ForAll long seed) {
    Random random = new Random(seed);
    Kernel kernel =
        Kernel.named(List.of("exponential", "gaussian", "matern").get(random.nextInt(3)));
    double sill = random.nextDouble(0.1, 0.95);
    double range = random.nextDouble(2, 60);
    Variogram fit = Variogram.fit(kernel, sample(angle -> sill * kernel.at(angle / range)));
    assertEquals(sill, fit.sill(), 1e-6);
    assertEquals(range, fit.rangeDeg(), 1e-4);
    assertFalse(fit.isRangeOnBound());
  }

  @Test
  void keepsANuggetAndNoNegativeSill() {
    Variogram flat = Variogram.fit(Kernel.EXPONENTIAL, sample(angle -> 1));
    assertEquals(0.97, flat.correlationAt(0), 1e-12);
    assertTrue(flat.isRangeOnBound());
    assertEquals(0, Variogram.fit(Kernel.EXPONENTIAL, sample(angle -> -0.2)).sill());
  }

  @Test
  void publishedParametersAreNormalised() {
    assertEquals(
        0.875 / Math.E,
        new Variogram(Kernel.EXPONENTIAL, 0.06, 0.42, 13.8).correlationAt(13.8),
        1e-12);
    assertEquals(0.483358, Kernel.MATERN.at(1), 1e-6);
  }
}
