package org.geocumul.cumulation.internal;

import static org.geocumul.cumulation.internal.Rig.START;
import static org.geocumul.cumulation.internal.Rig.assertRefused;
import static org.geocumul.cumulation.internal.Rig.assertWarns;
import static org.geocumul.cumulation.internal.Rig.settings;
import static org.geocumul.cumulation.internal.Rig.solve;
import static org.geocumul.cumulation.internal.Rig.upSeries;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.geocumul.api.Component;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Network;
import org.geocumul.api.PostSeismicTerm;
import org.geocumul.api.Station;
import org.geocumul.api.StationSeries;
import org.junit.jupiter.api.Test;

class AdmissionTest {
  @Test
  void whatCannotTakePartIsNamed() {
    StationSeries located = upSeries("A", IntStream.range(0, 99), day -> 0);
    assertWarns(
        solve(
            Network.of(List.of(located, located.withStation(Station.named("B")))),
            settings("white")),
        "B: Left out: it has no coordinates");
    assertRefused("A has two series", Network.of(List.of(located, located)), settings("white"));
    assertRefused(
        "not in increasing order",
        Network.of(List.of(upSeries("A", IntStream.of(5, 3, 80), day -> 0))),
        settings("white"));
    assertRefused(
        "No station has enough data",
        Network.of(List.of(upSeries("A", IntStream.of(0, 900), day -> 0))),
        settings("white"));
    assertRefused("no values", Network.of(List.of()), settings("white"));
  }

  @Test
  void whatNoReaderWouldGiveIsRefusedFromAProgramToo() {
    StationSeries series = upSeries("A", IntStream.range(0, 99), day -> 0);
    Network network = Network.of(List.of(series));
    assertRefused(
        "The latitude of A",
        Network.of(List.of(series.withStation(series.station().at(135, 35, 0)))),
        settings("white"));
    assertRefused(
        "A discontinuity of A has no epoch",
        network.withDiscontinuities(
            List.of(new Discontinuity("A", Double.NaN, Discontinuity.Kind.POSITION, ""))),
        settings("white"));
    for (double[] term : new double[][] {{START + 70, 5, -0.01}, {START + 70, Double.NaN, 1}}) {
      assertRefused(
          "A post-seismic term of A",
          network.withPostSeismic(
              List.of(
                  new PostSeismicTerm(
                      "A",
                      Component.UP,
                      PostSeismicTerm.Shape.LOGARITHMIC,
                      term[0],
                      term[1],
                      term[2]))),
          settings("white"));
    }
  }

  @Test
  void aNoiseFileThatTheModelIgnoresIsMentioned() {
    Random random = new Random(1);
    Network network =
        Network.of(List.of(upSeries("A", IntStream.range(0, 99), day -> random.nextGaussian())));
    Network given = network.withGivenNoise(solve(network, settings("scs")).noise());

    assertWarns(solve(given, settings("white")), "The noise file is not used");
    assertTrue(
        solve(given, settings("scs")).warnings().stream()
            .noneMatch(warning -> warning.message().contains("noise file")));
  }
}
