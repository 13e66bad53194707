package org.geocumul.model.empirical.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.geocumul.api.model.Correlation;
import org.geocumul.api.model.CovarianceModel;
import org.geocumul.api.model.NoiseModel;
import org.geocumul.api.model.TemporalFit;
import org.geocumul.api.model.TemporalModel;
import org.geocumul.contract.ModelContract;
import org.junit.jupiter.api.Test;

class EmpiricalModelsTest {
  @Test
  void keepsTheContract() {
    ModelContract.verify(Path.of("plugin.xml"));
  }

  /** The contract's first network: six simulated stations, each with east, north and up. */
  private record Regional(NoiseModel own, NoiseModel median, double[] firstUp, double[] secondUp) {
    static Regional fit() {
      List<Regional> fits = new ArrayList<>();
      CovarianceModel both =
          (input, progress) -> {
            if (fits.isEmpty()) {
              TemporalFit alone = input.fitEachSeries(TemporalModel.AR1, progress);
              fits.add(
                  new Regional(
                      new OwnScales().fit(input, progress),
                      new MedianScale().fit(input, progress),
                      alone.innovations(2),
                      alone.innovations(5)));
            }
            return fits.get(0).own();
          };
      ModelContract.breaches(() -> both, Map.of());
      return fits.get(0);
    }
  }

  private static final Regional REGIONAL = Regional.fit();

  @Test
  void theCorrelationIsTheMeanProductOfTheInnovations() {
    Correlation correlation = REGIONAL.own().layers().get(0).correlation();
    double product =
        IntStream.range(0, REGIONAL.firstUp().length)
            .mapToDouble(t -> REGIONAL.firstUp()[t] * REGIONAL.secondUp()[t])
            .average()
            .orElseThrow();
    assertEquals(product, correlation.get(2, 5), 1e-12);
    assertEquals(0, correlation.get(0, 5), "east and up");
  }

  @Test
  void theSecondModelGivesEverySeriesTheMedianWhiteScale() {
    NoiseModel own = REGIONAL.own();
    NoiseModel median = REGIONAL.median();
    double correlation = own.layers().get(0).correlation().get(2, 5);
    assertEquals(correlation, median.layers().get(0).correlation().get(2, 5));
    double[] scales = IntStream.range(0, 18).mapToDouble(own.white()::scale).sorted().toArray();
    assertTrue(scales[0] < scales[17]);
    for (int i = 0; i < scales.length; i++) {
      assertEquals((scales[8] + scales[9]) / 2, median.white().scale(i));
    }
  }
}
