package org.geocumul.chart.map;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CoastlinesTest {
  /** As it is painted: the last ring over a place decides. */
  private static boolean isLand(double latitude, double longitude) {
    return Coastlines.SHORES.stream()
        .filter(shore -> Coastlines.encloses(shore.ring(), longitude, latitude))
        .reduce((first, last) -> last)
        .map(Coastlines.Shore::land)
        .orElse(false);
  }

  @Test
  void knownPlacesAreLandOrSea() {
    assertTrue(isLand(46.9, 7.5), "Bern");
    assertTrue(isLand(-29.5, 28.2), "Lesotho, a hole in another country");
    assertTrue(isLand(65, -18), "Iceland");
    assertTrue(isLand(-15.8, -47.9), "Brasília");
    assertFalse(isLand(42, 50.5), "the Caspian Sea");
    assertFalse(isLand(35, 18), "the Mediterranean");
    assertFalse(isLand(0, -140), "the Pacific");
  }

  @Test
  void bordersAreNotShores() {
    long inCentralEurope =
        Coastlines.SHORES.stream()
            .map(Coastlines.Shore::ring)
            .flatMapToInt(
                ring ->
                    IntStream.range(0, ring.size())
                        .filter(
                            i -> Math.abs(ring.y(i) - 49) < 2.5 && Math.abs(ring.x(i) - 15) < 9))
            .count();
    assertEquals(0, inCentralEurope);
    // Canada's outline and that of the United States differ along the 49th parallel.
    assertFalse(
        Coastlines.SHORES.stream()
            .map(Coastlines.Shore::ring)
            .anyMatch(
                ring ->
                    IntStream.range(0, ring.size())
                        .anyMatch(
                            i -> Math.abs(ring.y(i) - 49) < 1 && Math.abs(ring.x(i) + 108) < 13)));
  }
}
