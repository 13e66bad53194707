package org.geocumul.api.matrix;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;

class PackedTriangleTest {

  @Test
  void rowsFollowOneAnotherAndEitherSideFindsThem() {
    double[] triangle = PackedTriangle.of(3, (row, column) -> 10 * row + column);
    assertArrayEquals(new double[] {0, 10, 11, 20, 21, 22}, triangle);
    assertEquals(21, triangle[PackedTriangle.index(2, 1)]);
    assertEquals(21, triangle[PackedTriangle.index(1, 2)]);
  }

  @Test
  void theLargestOrdersDoNotWrapAround() {
    assertEquals(2_147_450_880, PackedTriangle.length(65_535));
    assertThrows(ArithmeticException.class, () -> PackedTriangle.length(65_536));
  }
}
