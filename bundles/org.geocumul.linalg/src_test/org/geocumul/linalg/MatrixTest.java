package org.geocumul.linalg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.geocumul.api.Progress;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixTest {
  @AfterEach
  void restoreBackend() {
    System.clearProperty(LinearAlgebra.PROPERTY);
  }

  @ParameterizedTest
  @ValueSource(strings = {"OpenBLAS", "Hipparchus"})
  void productsOfViewsEqualTheirDefinition(String backend) {
    use(backend);
    Random random = new Random(1);
    try (Arena arena = new Arena()) {
      for (int trial = 0; trial < 60; trial++) {
        Factors form = Factors.values()[trial % 3];
        int m = random.nextInt(7);
        int n = random.nextInt(7);
        int inner = random.nextInt(7);
        Matrix a =
            form == Factors.AT_B ? view(arena, random, inner, m) : view(arena, random, m, inner);
        Matrix b =
            form == Factors.A_BT ? view(arena, random, n, inner) : view(arena, random, inner, n);
        Matrix result = view(arena, random, m, n);
        result.setProduct(3, a, form, b);
        result.addProduct(-1, a, form, b);
        for (int i = 0; i < m * n; i++) {
          double sum = 0;
          for (int k = 0; k < inner; k++) {
            sum +=
                (form == Factors.AT_B ? a.get(k, i % m) : a.get(i % m, k))
                    * (form == Factors.A_BT ? b.get(i / m, k) : b.get(k, i / m));
          }
          assertEquals(2 * sum, result.get(i % m, i / m), 1e-12);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"OpenBLAS", "Hipparchus"})
  void eachDivisionIsUndoneByItsProduct(String backend) {
    use(backend);
    Random random = new Random(2);
    try (Arena arena = new Arena()) {
      Matrix factor = positive(arena, random, 5);
      assertTrue(factor.factor());
      Matrix triangle = arena.matrix(5, 5);
      for (int j = 0; j < 5; j++) {
        triangle.writePart(j, j, 5 - j, factor.column(j));
      }
      for (Division division : Division.values()) {
        Matrix x = division.isLeft() ? view(arena, random, 5, 3) : view(arena, random, 3, 5);
        Matrix error = arena.copyOf(x);
        x.divide(division, factor);
        if (division.isLeft()) {
          error.addProduct(-1, triangle, division.isTransposed() ? Factors.AT_B : Factors.A_B, x);
        } else {
          error.addProduct(-1, x, division.isTransposed() ? Factors.A_BT : Factors.A_B, triangle);
        }
        assertDiagonal(new double[5], error);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"OpenBLAS,1", "OpenBLAS,192", "OpenBLAS,601", "Hipparchus,7", "Hipparchus,200"})
  void panelsGiveTheInverse(String backend, int order) {
    use(backend);
    try (Arena arena = new Arena();
        Workers workers = new Workers(3)) {
      Matrix matrix = positive(arena, new Random(order), order);
      Matrix inverse = arena.copyOf(matrix);
      assertTrue(PanelCholesky.factor(inverse, workers, Progress.NONE));
      PanelCholesky.invertFactored(inverse, workers, Progress.NONE);
      Matrix product = arena.matrix(order, order);
      product.setProduct(1, matrix, Factors.A_B, inverse);
      assertDiagonal(DoubleStream.generate(() -> 1).limit(order).toArray(), product);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"OpenBLAS", "Hipparchus"})
  void tellsIndefiniteFromSmall(String backend) {
    use(backend);
    try (Arena arena = new Arena()) {
      assertTrue(arena.ofColumns(new double[][] {{1e-14, 0}, {0, 1e-14}}).factor());
      assertFalse(arena.ofColumns(new double[][] {{Double.NaN, 0}, {0, 1}}).factor());
      Matrix indefinite = arena.ofColumns(new double[][] {{1, 2}, {2, 1}});
      assertFalse(arena.copyOf(indefinite).factor());
      assertArrayEquals(new double[] {-1, 3}, indefinite.diagonalise(), 1e-12);
      assertEquals(-0.5, indefinite.get(0, 0) * indefinite.get(1, 0), 1e-12);
    }
  }

  @Test
  void misuseThrowsInsteadOfTouchingMemory() {
    long before = Arena.bytesInUse();
    Matrix matrix;
    try (Arena arena = new Arena()) {
      matrix = arena.matrix(3, 3);
      assertEquals(before + 72, Arena.bytesInUse());
      assertThrows(
          IllegalArgumentException.class,
          () -> matrix.setProduct(1, arena.matrix(3, 2), Factors.A_B, arena.matrix(3, 3)));
      assertThrows(IndexOutOfBoundsException.class, () -> matrix.block(1, 1, 3, 1));
    }
    assertEquals(before, Arena.bytesInUse());
    assertThrows(IllegalStateException.class, matrix::factor);
    assertThrows(IndexOutOfBoundsException.class, () -> matrix.get(0, 0));
  }

  @Test
  void aColumnMayStraddleTwoPages() {
    use("OpenBLAS");
    try (Arena arena = new Arena()) {
      // The system maps only the pages that are touched.
      Matrix wide = arena.matrix(3, Storage.PAGE_LENGTH / 3 + 2);
      Matrix straddling = wide.block(0, Storage.PAGE_LENGTH / 3, 3, 1);
      straddling.writeColumn(0, new double[] {1, 2, 3});
      Matrix square = arena.matrix(1, 1);
      square.setProduct(1, straddling, Factors.AT_B, arena.copyOf(straddling));
      assertEquals(14, square.get(0, 0));
      assertArrayEquals(new double[] {1, 2, 3}, straddling.column(0));
    }
  }

  private static void use(String backend) {
    System.setProperty(LinearAlgebra.PROPERTY, backend);
    assertEquals(backend, LinearAlgebra.name());
    assertEquals(backend.equals("Hipparchus"), LinearAlgebra.fallbackWarning().isPresent());
  }

  private static Matrix view(Arena arena, Random random, int rows, int columns) {
    double[][] values = new double[columns + 2][];
    Arrays.setAll(values, j -> random.doubles(rows + 3, -1, 1).toArray());
    return arena.ofColumns(values).block(2, 1, rows, columns);
  }

  private static Matrix positive(Arena arena, Random random, int order) {
    Matrix matrix = arena.matrix(order, order);
    matrix.addGram(1, view(arena, random, order, 2 * order));
    matrix.mirrorLower();
    return matrix;
  }

  private static void assertDiagonal(double[] diagonal, Matrix matrix) {
    for (int j = 0; j < matrix.columns(); j++) {
      for (int i = 0; i < matrix.rows(); i++) {
        assertEquals(i == j ? diagonal[i] : 0, matrix.get(i, j), 1e-11);
      }
    }
  }
}
