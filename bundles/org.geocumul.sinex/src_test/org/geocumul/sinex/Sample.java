package org.geocumul.sinex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geocumul.api.Ecef;
import org.geocumul.api.Station;
import org.geocumul.frames.Grs80;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** A made-up solution of four stations and two other parameters, laid out without our writer. */
final class Sample {
  static final int ORDER = 14;
  static final int COORDINATES = 12;
  static final double MJD = 58_858.5;
  static final List<String> CODES = List.of("AAA1", "AAA2", "7001", "DDDD");
  static final String HEADER =
      "%=SNX 2.02 ABC 20:020:00000 ABC 20:010:00000 20:010:86370 P 00014 2 S E\n";
  static final String SITES =
      """
      +SITE/ID
      *CODE PT __DOMES__ T _STATION DESCRIPTION__ APPROX_LON_ APPROX_LAT_ _APP_H_
       AAA1  A 90001M001 P First hill              10 30  0.0  45 15  0.0   100.0
       AAA2  A 90001M002 P First hill              10 30  0.4  45 15  0.0   100.0
       7001  A 90002S001 P Equator 2              270  0  0.0  -0 44 34.8    20.5
       DDDD  A --------- P Down under             150  0  0.0 -30  0  0.0     0.0
      -SITE/ID
      """;
  static final String EPOCHS =
      block(
          "SOLUTION/EPOCHS",
          CODES.stream()
              .map(code -> " " + code + "  A    1 P 20:010:00000 20:010:86370 20:010:43185"));

  private static final double[][] PLACES = {
    {45.25, 10.5, 100}, {45.25, 10.50011, 100}, {-0.743, -90, 20.5}, {-30, 150, 0}
  };

  /** The free solution, and an a priori one some millimetres from it. */
  final RealVector values = new ArrayRealVector(ORDER);

  final RealVector prior;
  final RealMatrix covariance;

  Sample(long seed) {
    Random random = new Random(seed);
    for (int s = 0; s < PLACES.length; s++) {
      Ecef p = Grs80.position(Station.named("").at(PLACES[s][0], PLACES[s][1], PLACES[s][2]));
      values.setSubVector(
          3 * s, new ArrayRealVector(new double[] {p.xMetres(), p.yMetres(), p.zMetres()}));
    }
    prior = values.map(value -> Math.rint(100 * value) / 100 + 0.01);
    RealMatrix root =
        MatrixUtils.createRealMatrix(ORDER, 2 * ORDER).map(zero -> 4e-4 * random.nextGaussian());
    covariance = root.multiplyTransposed(root);
  }

  /** The clean file. */
  String text() {
    return file(estimates(values, covariance), matrix("MATRIX_ESTIMATE L COVA", covariance));
  }

  static String file(String... blocks) {
    return HEADER + SITES + EPOCHS + String.join("", blocks) + "%ENDSNX\n";
  }

  static String estimates(RealVector values, RealMatrix covariance) {
    return parameters("ESTIMATE", values, i -> Math.sqrt(covariance.getEntry(i, i)));
  }

  /** The last two are the pole and a satellite's antenna. */
  static String parameters(String name, RealVector values, IntToDoubleFunction sigma) {
    return block(
        "SOLUTION/" + name,
        IntStream.range(0, ORDER)
            .mapToObj(
                i ->
                    i < COORDINATES
                        ? line(
                            i + 1,
                            "STA" + "XYZ".charAt(i % 3),
                            CODES.get(i / 3),
                            "1",
                            "20:010:43200",
                            "m",
                            values.getEntry(i),
                            sigma.applyAsDouble(i))
                        : line(
                            i + 1,
                            i == COORDINATES ? "XPO" : "SATA_Z",
                            "----",
                            "1",
                            "20:010:43200",
                            "mas",
                            values.getEntry(i),
                            sigma.applyAsDouble(i))));
  }

  static String line(
      int index,
      String type,
      String code,
      String solution,
      String epoch,
      String unit,
      double value,
      double sigma) {
    return String.format(
        Locale.ROOT,
        " %5d %-6s %4s  A %4s %s %-4s 2 %21.14E %11.5E",
        index,
        type,
        code,
        solution,
        epoch,
        unit,
        value,
        sigma);
  }

  /** The title says which triangle to write. */
  static String matrix(String title, RealMatrix matrix) {
    boolean upper = title.contains(" U");
    List<String> lines = new ArrayList<>();
    for (int row = 0; row < matrix.getRowDimension(); row++) {
      int end = upper ? matrix.getRowDimension() : row + 1;
      for (int first = upper ? row : 0; first < end; first += 3) {
        lines.add(
            String.format(Locale.ROOT, " %5d %5d", row + 1, first + 1)
                + Arrays.stream(matrix.getRow(row), first, Math.min(end, first + 3))
                    .mapToObj(value -> String.format(Locale.ROOT, " %21.14E", value))
                    .collect(Collectors.joining()));
      }
    }
    return block("SOLUTION/" + title, lines.stream());
  }

  static String block(String title, Stream<String> lines) {
    return lines.collect(Collectors.joining("\n", "+" + title + "\n", "\n-" + title + "\n"));
  }

  static String block(String title, String... lines) {
    return block(title, Stream.of(lines));
  }

  static RealMatrix inverse(RealMatrix matrix) {
    return new LUDecomposition(matrix, 0).getSolver().getInverse();
  }

  static RealMatrix stations(RealMatrix whole) {
    return whole.getSubMatrix(0, COORDINATES - 1, 0, COORDINATES - 1);
  }

  static RealVector stations(RealVector whole) {
    return whole.getSubVector(0, COORDINATES);
  }

  /** Asserts that a text gives this sample's stations. */
  Read assertGivenBy(String text, double metres, double share) {
    Read read = Read.of(text);
    read.assertSolution(stations(values), metres, stations(covariance), share);
    return read;
  }
}
