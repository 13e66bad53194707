package org.geocumul.cumulation.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.geocumul.api.Network;
import org.geocumul.api.Notice;
import org.geocumul.api.Progress;
import org.geocumul.api.StationSeries;
import org.geocumul.cumulation.internal.preparation.Preparation;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.geocumul.linalg.Workers;
import org.junit.jupiter.api.Test;

class OutlierAdviceTest {
  @Test
  void theSearchIsAdvisedOnlyWhereItHasNotRun() {
    Random random = new Random(1);
    StationSeries series =
        Rig.upSeries(
            "A", IntStream.range(0, 400), day -> random.nextGaussian() + (day % 12 == 0 ? 90 : 0));
    for (boolean auto : List.of(false, true)) {
      try (Workers workers = new Workers(1)) {
        PreparedNetwork prepared =
            Preparation.prepare(
                Network.of(List.of(series)),
                Rig.settings("white").outlierSigmas(5).auto(auto).build(),
                workers,
                Progress.NONE);
        Notice warning =
            prepared.warnings().stream()
                .filter(one -> one.code().equals("many-outliers"))
                .findFirst()
                .orElseThrow();
        assertEquals(!auto, warning.message().contains("--auto"), warning.message());
        assertFalse(prepared.settings().auto(), "Later steps must not search again");
      }
    }
  }
}
