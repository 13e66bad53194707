package org.geocumul.linalg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class LinearAlgebraTest {
  @Test
  void aMissingFortranLibraryGetsItsRemedy() {
    String message = explain("libjniopenblas.so: libgfortran.so.5: cannot open shared object file");
    assertTrue(message.contains("install libgfortran5"), message);
  }

  @Test
  void anyOtherFailureIsGivenInTheSystemsWords() {
    assertEquals("OpenBLAS did not load (failed to map segment)", explain("failed to map segment"));
  }

  private static String explain(String fromTheSystem) {
    return LinearAlgebra.explain(
        new UnsatisfiedLinkError("no jniopenblas in java.library.path")
            .initCause(new UnsatisfiedLinkError(fromTheSystem)));
  }
}
