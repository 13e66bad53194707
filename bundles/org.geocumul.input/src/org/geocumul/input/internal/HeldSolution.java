package org.geocumul.input.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.geocumul.api.Component;
import org.geocumul.api.DataSpan;
import org.geocumul.api.Ecef;
import org.geocumul.api.Enu;
import org.geocumul.api.InputSolution;
import org.geocumul.api.input.PositionSolution;
import org.geocumul.api.matrix.PackedTriangle;
import org.geocumul.frames.LocalFrame;
import org.geocumul.input.positions.Uncertainty;
import org.jspecify.annotations.Nullable;

/** The wanted part of a solution. It stays on X, Y and Z until every station's axes are known. */
final class HeldSolution {
  private static final double MM2_PER_M2 = 1e6;

  /** One station's position in the solution; its span is null if the reader states none. */
  record Position(
      MarkerName marker,
      double mjd,
      Ecef position,
      Uncertainty uncertainty,
      @Nullable DataSpan span) {
    double varianceMm2() {
      return new SeriesRow(mjd, new Enu(0, 0, 0), uncertainty).varianceMm2();
    }
  }

  private final Path path;
  private final String agency;
  private final String frame;
  private final double mjd;
  private final List<Position> positions;
  private double[] triangleMm2;
  private boolean ownsSpans = true;

  /** Copies the entries at these places, which increase. */
  HeldSolution(
      Path path, String frame, PositionSolution solution, int[] places, List<MarkerName> markers) {
    this.path = path;
    agency = solution.agency();
    this.frame = frame;
    mjd = solution.mjd();
    positions = Arrays.stream(places).mapToObj(at -> position(solution, at, markers)).toList();
    int order = solution.hasFullCovariance() ? 3 * places.length : 0;
    int[] indices = indices(places);
    triangleMm2 = new double[PackedTriangle.length(order)];
    int next = 0;
    for (int row = 0; row < order; row++) {
      for (int column = 0; column <= row; column++) {
        triangleMm2[next++] = MM2_PER_M2 * solution.covarianceM2(indices[row], indices[column]);
      }
    }
  }

  String name() {
    return String.valueOf(path.getFileName());
  }

  Path path() {
    return path;
  }

  /** Empty if unknown. */
  String agency() {
    return agency;
  }

  String frame() {
    return frame;
  }

  double mjd() {
    return mjd;
  }

  List<Position> positions() {
    return positions;
  }

  /** For one whose spans turn out to be those of other solutions too. */
  void disownSpans() {
    ownsSpans = false;
  }

  boolean ownsSpans() {
    return ownsSpans;
  }

  boolean hasCovariance() {
    return triangleMm2.length > 0;
  }

  long bytes() {
    return (long) Double.BYTES * triangleMm2.length + 250L * positions.size();
  }

  /** Hands the matrix over, turned in place to local axes: call it once. */
  InputSolution release(
      IntPredicate keeps, Function<MarkerName, String> ids, Function<String, LocalFrame> axes) {
    int[] places = IntStream.range(0, positions.size()).filter(keeps).toArray();
    List<Position> kept = Arrays.stream(places).mapToObj(positions::get).toList();
    List<String> stations = kept.stream().map(Position::marker).map(ids).toList();
    double[] triangle = triangleMm2;
    triangleMm2 = new double[0];
    if (triangle.length > 0) {
      triangle = places.length == positions.size() ? triangle : part(triangle, indices(places));
      rotate(triangle, stations.stream().map(axes).map(HeldSolution::cosines).toList());
    }
    double[] epochs = kept.stream().mapToDouble(Position::mjd).toArray();
    return new InputSolution(name(), mjd, stations, epochs, triangle);
  }

  private static Position position(PositionSolution solution, int place, List<MarkerName> markers) {
    double[][] block = new double[3][3];
    for (int row = 0; row < 3; row++) {
      for (int column = 0; column < 3; column++) {
        block[row][column] =
            MM2_PER_M2 * solution.covarianceM2(3 * place + row, 3 * place + column);
      }
    }
    PositionSolution.Entry entry = solution.entries().get(place);
    return new Position(
        markers.get(place),
        entry.mjd(),
        entry.position(),
        Uncertainty.ofCovariance(block),
        solution.spans().isEmpty() ? null : solution.spans().get(place));
  }

  private static double[] part(double[] triangle, int[] indices) {
    return PackedTriangle.of(
        indices.length,
        (row, column) -> triangle[PackedTriangle.index(indices[row], indices[column])]);
  }

  /** Each 3 × 3 block becomes Rᵢ C Rⱼᵀ. */
  private static void rotate(double[] triangle, List<double[]> rotations) {
    double[] half = new double[9];
    for (int i = 0; i < rotations.size(); i++) {
      int[] rows = {
        PackedTriangle.length(3 * i),
        PackedTriangle.length(3 * i + 1),
        PackedTriangle.length(3 * i + 2)
      };
      double[] left = rotations.get(i);
      for (int j = 0; j <= i; j++) {
        double[] right = rotations.get(j);
        for (int r = 0; r < 3; r++) {
          int at = rows[r] + 3 * j;
          double x = triangle[at];
          double y = i > j || r > 0 ? triangle[at + 1] : triangle[rows[1] + 3 * j];
          double z = i > j || r > 1 ? triangle[at + 2] : triangle[rows[2] + 3 * j + r];
          for (int c = 0; c < 3; c++) {
            half[3 * r + c] = x * right[3 * c] + y * right[3 * c + 1] + z * right[3 * c + 2];
          }
        }
        for (int r = 0; r < 3; r++) {
          for (int c = 0; c < (i > j ? 3 : r + 1); c++) {
            triangle[rows[r] + 3 * j + c] =
                left[3 * r] * half[c]
                    + left[3 * r + 1] * half[3 + c]
                    + left[3 * r + 2] * half[6 + c];
          }
        }
      }
    }
  }

  private static double[] cosines(LocalFrame axes) {
    Component[] components = Component.values();
    return IntStream.range(0, 9).mapToDouble(k -> axes.cosine(components[k / 3], k % 3)).toArray();
  }

  private static int[] indices(int[] places) {
    return IntStream.range(0, 3 * places.length).map(k -> 3 * places[k / 3] + k % 3).toArray();
  }
}
