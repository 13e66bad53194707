package org.geocumul.sinex.internal.write;

import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Ecef;
import org.geocumul.api.PostSeismicTerm;
import org.geocumul.api.Station;
import org.geocumul.api.result.Parameter;
import org.geocumul.api.result.Position;
import org.geocumul.api.result.Solution;
import org.geocumul.api.result.Velocity;
import org.geocumul.frames.LocalFrame;
import org.geocumul.sinex.internal.format.SinexTime;

/** Writes a cumulated solution. */
public final class SolutionFile {
  private final Solution solution;
  private final List<Position> positions;
  private final List<EcefVector> vectors = new ArrayList<>();

  public SolutionFile(Solution solution) {
    this.solution = solution;
    positions = solution.positions().stream().filter(SolutionFile::isAbsolute).toList();
    Map<String, List<Velocity>> velocities =
        solution.velocities().stream()
            .collect(Collectors.groupingBy(velocity -> velocity.station().id()));
    for (Position position : positions) {
      Station station = position.station();
      Optional<Velocity> velocity =
          velocities.getOrDefault(station.id(), List.of()).stream()
              .filter(
                  v ->
                      v.segment() == position.velocitySegment()
                          && Double.isFinite(
                              v.mmPerYear().east() + v.mmPerYear().north() + v.mmPerYear().up()))
              .findFirst();
      vectors.add(
          new EcefVector(
              Parameter.Kind.POSITION,
              station,
              position.segment(),
              position.segment(),
              position.epochMjd(),
              EcefVector.array(Objects.requireNonNull(position.absolute())),
              position.sigmaMm()));
      velocity.ifPresent(
          v ->
              vectors.add(
                  new EcefVector(
                      Parameter.Kind.VELOCITY,
                      station,
                      v.segment(),
                      position.segment(),
                      position.epochMjd(),
                      Arrays.stream(LocalFrame.at(station).toEcef(v.mmPerYear()))
                          .map(mm -> mm / 1000)
                          .toArray(),
                      v.sigmaMmPerYear())));
    }
  }

  public boolean canBeWritten() {
    DoubleStream dates =
        Stream.of(
                positions.stream()
                    .flatMapToDouble(
                        position -> DoubleStream.of(position.startMjd(), position.endMjd())),
                vectors.stream().mapToDouble(EcefVector::mjd),
                solution.periodicTerms().stream().mapToDouble(term -> solution.referenceMjd()),
                solution.discontinuities().stream().mapToDouble(Discontinuity::mjd),
                solution.postSeismic().stream().mapToDouble(PostSeismicTerm::eventMjd))
            .flatMapToDouble(Function.identity());
    return !positions.isEmpty()
        && essentialRows() <= SinexOutput.MAX_PARAMETERS
        && dates.allMatch(SinexTime::fits);
  }

  public void write(Instant created, Writer out) throws IOException {
    SinexOutput file =
        new SinexOutput(
            out,
            positions.stream()
                .map(
                    p ->
                        new Stretch(
                            p.station(), p.segment(), p.startMjd(), p.endMjd(), p.meanMjd()))
                .toList());
    EcefCovariance covariance = new EcefCovariance(solution.covariance(), vectors);
    List<Row> rows = new ArrayList<>();
    for (int row = 0; row < 3 * vectors.size(); row++) {
      rows.add(vectors.get(row / 3).row(row % 3, covariance.sigma(row / 3, row % 3)));
    }
    List<Row> seasonal = MotionRows.seasonal(solution, file.names());
    boolean hasSeasonal =
        !seasonal.isEmpty() && essentialRows() + seasonal.size() <= SinexOutput.MAX_PARAMETERS;
    if (hasSeasonal) {
      rows.addAll(seasonal);
    }
    rows.addAll(MotionRows.postSeismic(solution, file.names()));
    String content =
        vectors.size() > positions.size()
            ? "Station positions and velocities"
            : "Station positions";
    file.start(
        created,
        rows.size(),
        content,
        solution.frame(),
        SolutionComments.of(solution, file.names(), hasSeasonal));
    file.block(
        "SOLUTION/DISCONTINUITY",
        "CODE PT SOLN T _VALID_FROM_ __VALID_TO__ M   _CAUSE OF THE END_",
        DiscontinuityLines.of(solution, positions, file.names()));
    file.estimates(rows);
    if (covariance.isKnown()) {
      writeMatrix(file, covariance, rows);
    }
    file.end();
  }

  private void writeMatrix(SinexOutput file, EcefCovariance covariance, List<Row> rows)
      throws IOException {
    file.startMatrix();
    for (int vector = 0; vector < vectors.size(); vector++) {
      double[][] three = covariance.rows(vector);
      for (int axis = 0; axis < 3; axis++) {
        file.matrixRow(3 * vector + axis, three[axis]);
      }
    }
    // Other readers take a parameter without a diagonal element for one that was not observed.
    for (int row = 3 * vectors.size(); row < rows.size(); row++) {
      file.matrixDiagonal(row, Math.pow(rows.get(row).sigma(), 2));
    }
    file.endMatrix();
  }

  private int essentialRows() {
    return 3 * vectors.size() + 2 * solution.postSeismic().size();
  }

  private static boolean isAbsolute(Position position) {
    Ecef absolute = position.absolute();
    return absolute != null
        && position.station().isLocated()
        && Arrays.stream(EcefVector.array(absolute)).allMatch(Double::isFinite);
  }
}
