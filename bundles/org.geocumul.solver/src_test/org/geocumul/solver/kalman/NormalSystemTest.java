package org.geocumul.solver.kalman;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.geocumul.api.Progress;
import org.geocumul.linalg.Arena;
import org.geocumul.linalg.Matrix;
import org.geocumul.linalg.Workers;
import org.geocumul.solver.SingularException;
import org.junit.jupiter.api.Test;

class NormalSystemTest {
  @Test
  void aWeakSystemIsSolved() {
    assertEquals(1 + 1e4 + 1e8, firstVariance(1e-2), 100);
  }

  /** No pivot is under 2e-7 of its diagonal element, yet the least eigenvalue is 3e-14. */
  @Test
  void aSingularSystemIsRefusedThoughNoPivotIsTiny() {
    assertEquals(
        SingularException.Place.NORMAL_EQUATIONS,
        assertThrows(SingularException.class, () -> firstVariance(5e-4)).place());
  }

  /** It is 1 + 1/s² + 1/s⁴, where N's factor has the diagonal 1, s, s and ones just below it. */
  private static double firstVariance(double s) {
    try (Arena arena = new Arena()) {
      Matrix normal =
          arena.ofColumns(new double[][] {{1, 1, 0}, {1, 1 + s * s, s}, {0, s, 1 + s * s}});
      new NormalSystem(normal, arena.matrix(3, 1))
          .solve(List.of(), arena, Workers.SERIAL, Progress.NONE);
      return normal.get(0, 0);
    }
  }
}
