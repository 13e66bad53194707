package org.geocumul.noise.fit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ScalarFilterTest {
  @Property(tries = 25, seed = "1")
  void equalsTheDenseDefinitionOnUnevenSteps(@ForAll long seed) {
    Random random = new Random(seed);
    double[] epochs = random.doubles(30 + random.nextInt(60), 55000, 56500).sorted().toArray();
    int layers = random.nextInt(6);
    Ar1Sum colour =
        new Ar1Sum(
            random.doubles(layers, 0, 9).map(Math::exp).boxed().toList(),
            random.doubles(layers, 0, 4).boxed().toList());
    TestSeries series =
        TestSeries.of(
            "A",
            epochs,
            TestSeries.withGaps(TestSeries.ar1(epochs, 3, 50, random), 0.2, random),
            1,
            random);
    SeriesData data = new SeriesData(series, epochs);
    double typical = data.typicalSigmaMm * data.typicalSigmaMm;

    ScalarFilter filter = new ScalarFilter(data, colour);

    DenseReml.Fit dense =
        new DenseReml(series, DenseReml.kernel(epochs, colour.tausDays(), colour.variances()))
            .at(typical);
    assertEquals(dense.deviance(), filter.evaluate().deviance(), 1e-8);
    assertEquals(
        dense.beta() * dense.beta() * typical, Math.exp(filter.evaluate().logScale()), 1e-9);
    assertArrayEquals(
        dense.weightedResiduals(),
        Arrays.stream(filter.weightedResiduals()).map(value -> value / typical).toArray(),
        1e-9);
  }
}
