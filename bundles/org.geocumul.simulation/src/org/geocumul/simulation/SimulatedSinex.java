package org.geocumul.simulation;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geocumul.api.Component;
import org.geocumul.api.Ecef;
import org.geocumul.api.Enu;
import org.geocumul.api.InputException;
import org.geocumul.api.InputSolution;
import org.geocumul.api.Mjd;
import org.geocumul.api.Progress;
import org.geocumul.api.ReferenceFrame;
import org.geocumul.api.StationSeries;
import org.geocumul.api.input.PositionSolution;
import org.geocumul.api.matrix.PackedTriangle;
import org.geocumul.api.result.Position;
import org.geocumul.api.result.Solution;
import org.geocumul.api.result.Velocity;
import org.geocumul.frames.LocalFrame;
import org.geocumul.sinex.EpochWriter;
import org.geocumul.sinex.SinexContent;
import org.geocumul.sinex.SinexWriter;

/** The SINEX files of a simulated network. Each is dated by the end of its data. */
final class SimulatedSinex {
  private static final double M2_PER_MM2 = 1e-6;
  private static final Component[] COMPONENTS = Component.values();

  private SimulatedSinex() {}

  /** One matrix is in memory at a time. */
  static void solutions(SimulatedNetwork network, Path folder, Progress progress)
      throws IOException {
    Collection<List<SimulatedNetwork.Row>> epochs = network.epochs();
    int done = 0;
    for (List<SimulatedNetwork.Row> rows : epochs) {
      progress.advance((double) done++ / epochs.size());
      InputSolution local = network.solution(rows);
      try (Writer out = Files.newBufferedWriter(folder.resolve(local.name()))) {
        EpochWriter.write(
            inEcef(rows, local),
            network.stepDays(),
            Simulation.FRAME,
            SimulationFiles.NOTICE,
            instant(local.mjd() + network.stepDays() / 2.0),
            out);
      }
    }
  }

  static void reference(SimulatedNetwork network, Path file) throws IOException {
    Truth truth = network.truth();
    Map<String, List<ReferenceFrame.Segment>> segments =
        truth.frame().segments().stream()
            .collect(Collectors.groupingBy(ReferenceFrame.Segment::station));
    List<Position> positions = new ArrayList<>();
    List<Velocity> velocities = new ArrayList<>();
    Enu exact = new Enu(0, 0, 0);
    for (StationSeries series : network.series()) {
      int number = 0;
      for (ReferenceFrame.Segment segment :
          segments.getOrDefault(series.station().id(), List.of())) {
        double start = Math.max(segment.fromMjd(), series.mjd(0));
        double end = Math.min(segment.toMjd(), series.mjd(series.size() - 1));
        number++;
        positions.add(
            new Position(
                series.station(),
                number,
                number,
                start,
                end,
                (start + end) / 2,
                segment.epochMjd(),
                exact,
                exact,
                segment.position()));
        velocities.add(
            new Velocity(series.station(), number, start, end, segment.velocityMmYr(), exact, 0));
      }
    }
    Solution solution =
        Solution.builder()
            .referenceMjd(truth.referenceMjd())
            .frame(Simulation.FRAME)
            .datum("the true positions and velocities. " + SimulationFiles.NOTICE)
            .positions(positions)
            .velocities(velocities)
            .periodicTerms(
                truth.stations().stream()
                    .flatMap(station -> station.periodicTerms().stream())
                    .toList())
            .discontinuities(
                Stream.concat(
                        truth.discontinuities(true).stream(), truth.discontinuities(false).stream())
                    .toList())
            .build();
    try (Writer out = Files.newBufferedWriter(file)) {
      double endMjd = positions.stream().mapToDouble(Position::endMjd).max().orElseThrow();
      new SinexWriter(solution).write(SinexContent.WHOLE, instant(endMjd), out);
    }
  }

  private static PositionSolution inEcef(List<SimulatedNetwork.Row> rows, InputSolution local) {
    List<PositionSolution.Entry> entries = new ArrayList<>();
    List<LocalFrame> frames = new ArrayList<>();
    double[] variances = new double[3 * rows.size()];
    for (SimulatedNetwork.Row row : rows) {
      StationSeries series = row.series();
      LocalFrame frame = LocalFrame.at(series.station());
      String lack = "SINEX needs all three components, not the vertical only.";
      Ecef origin = series.origin().orElseThrow(() -> new InputException(lack));
      for (int axis = 0; axis < 3; axis++) {
        for (Component c : COMPONENTS) {
          variances[3 * entries.size() + axis] +=
              M2_PER_MM2 * Math.pow(frame.cosine(c, axis) * series.sigmaMm(row.row(), c), 2);
        }
      }
      frames.add(frame);
      Ecef position = frame.displaced(origin, Vectors.of(c -> series.displacementMm(row.row(), c)));
      entries.add(new PositionSolution.Entry(series.station(), local.mjd(), position));
    }
    return local.hasCovariance()
        ? PositionSolution.withCovariance(local.mjd(), entries, covarianceM2(local, frames))
        : PositionSolution.withVariances(local.mjd(), entries, variances);
  }

  private static double[] covarianceM2(InputSolution local, List<LocalFrame> frames) {
    int order = 3 * frames.size();
    double[] triangle = new double[PackedTriangle.length(order)];
    double[] halfRotated = new double[order];
    int next = 0;
    for (int row = 0; row < order; row++) {
      Arrays.fill(halfRotated, 0);
      for (Component c : COMPONENTS) {
        double cosine = M2_PER_MM2 * frames.get(row / 3).cosine(c, row % 3);
        for (int column = 0; column < 3 * (row / 3 + 1); column++) {
          halfRotated[column] += cosine * local.covarianceMm2(row - row % 3 + c.ordinal(), column);
        }
      }
      for (int column = 0; column <= row; column++, next++) {
        for (Component c : COMPONENTS) {
          triangle[next] +=
              frames.get(column / 3).cosine(c, column % 3)
                  * halfRotated[column - column % 3 + c.ordinal()];
        }
      }
    }
    return triangle;
  }

  private static Instant instant(double mjd) {
    return Mjd.toDateTime(mjd).toInstant(ZoneOffset.UTC);
  }
}
