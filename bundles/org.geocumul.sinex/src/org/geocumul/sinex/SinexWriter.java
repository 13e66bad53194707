package org.geocumul.sinex;

import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geocumul.api.DataSpan;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Ecef;
import org.geocumul.api.InputException;
import org.geocumul.api.Station;
import org.geocumul.api.Technique;
import org.geocumul.api.result.Position;
import org.geocumul.api.result.Solution;
import org.geocumul.api.result.Velocity;
import org.geocumul.input.text.SinexTime;

/**
 * Writes a cumulated solution as SINEX 2.02, row by row. The same arguments give the same bytes.
 */
public final class SinexWriter {
  private final Solution solution;
  private final List<Position> positions;
  private final Map<String, List<Position>> byStation = new LinkedHashMap<>();
  private final List<EcefVector> vectors = new ArrayList<>();
  private final PostSeismicRows allPostSeismic;
  private final PostSeismicRows absolutePostSeismic;

  public SinexWriter(Solution solution) {
    this.solution = solution;
    positions = solution.positions().stream().filter(SinexWriter::isAbsolute).toList();
    Map<String, List<Velocity>> velocities =
        solution.velocities().stream()
            .collect(Collectors.groupingBy(velocity -> velocity.station().id()));
    for (Position position : positions) {
      Station station = position.station();
      byStation.computeIfAbsent(station.id(), id -> new ArrayList<>()).add(position);
      vectors.add(EcefVector.of(position));
      velocities.getOrDefault(station.id(), List.of()).stream()
          .filter(v -> v.segment() == position.velocitySegment())
          .filter(
              v ->
                  Double.isFinite(
                      v.mmPerYear().east() + v.mmPerYear().north() + v.mmPerYear().up()))
          .findFirst()
          .ifPresent(velocity -> vectors.add(EcefVector.of(position, velocity)));
    }
    Set<String> solved =
        solution.positions().stream().map(one -> one.station().id()).collect(Collectors.toSet());
    allPostSeismic = new PostSeismicRows(solution, solved::contains);
    absolutePostSeismic = new PostSeismicRows(solution, byStation::containsKey);
  }

  /** Whether post-seismic motion was estimated. */
  public boolean hasRelaxations() {
    return allPostSeismic.anyEstimated();
  }

  /**
   * Whether a station has absolute coordinates, and the dates and the parameters fit the format.
   */
  public boolean canWrite() {
    DoubleStream dates =
        Stream.of(
                dataDates(positions),
                positions.stream().mapToDouble(Position::epochMjd),
                solution.periodicTerms().stream().mapToDouble(term -> solution.referenceMjd()),
                solution.discontinuities().stream().mapToDouble(Discontinuity::mjd),
                absolutePostSeismic.rows().stream().mapToDouble(EstimateRow::mjd))
            .flatMapToDouble(Function.identity());
    return !positions.isEmpty()
        && essentialRows() <= SinexOutput.MAX_PARAMETERS
        && dates.allMatch(SinexTime::fits);
  }

  private boolean canWrite(SinexContent content) {
    if (content != SinexContent.POST_SEISMIC || !hasRelaxations()) {
      return canWrite();
    }
    return allPostSeismic.rows().size() <= SinexOutput.MAX_PARAMETERS
        && allPostSeismic.rows().stream().mapToDouble(EstimateRow::mjd).allMatch(SinexTime::fits)
        && DoubleStream.concat(dataDates(positions), dataDates(relativePositions(content)))
            .allMatch(SinexTime::fits);
  }

  private DoubleStream dataDates(List<Position> some) {
    return some.stream()
        .map(this::dataSpan)
        .flatMapToDouble(data -> DoubleStream.of(data.startMjd(), data.endMjd()));
  }

  /**
   * The files that would have something to hold. Unless it {@link #canWrite}, that is at most the
   * one of its relaxations.
   */
  public List<SinexContent> contents() {
    return Stream.of(SinexContent.values()).filter(one -> canWrite(one) && has(one)).toList();
  }

  /** Seasonal terms are left out of a file that they would take past the format's limit. */
  private boolean has(SinexContent content) {
    return switch (content) {
      case SEASONAL -> !seasonalIn(content).isEmpty();
      case POST_SEISMIC -> !postSeismicIn(content).rows().isEmpty();
      case WHOLE, POSITIONS, DISCONTINUITIES -> true;
    };
  }

  /** Only for content that {@link #contents} lists. */
  public void write(SinexContent content, Instant created, Writer out) throws IOException {
    if (!canWrite(content)) {
      throw new InputException(
          "SINEX needs absolute coordinates, dates from 1951 to 2050, and at most 99,999 parameters.");
    }
    SinexOutput file =
        new SinexOutput(out, stretches(positions), stretches(relativePositions(content)));
    boolean hasPositions = content.includes(SinexContent.POSITIONS);
    EcefCovariance covariance =
        new EcefCovariance(solution.covariance(), hasPositions ? vectors : List.of());
    List<EstimateRow> rows = new ArrayList<>();
    for (int row = 0; row < 3 * covariance.size(); row++) {
      rows.add(vectors.get(row / 3).row(row % 3, covariance.variance(row / 3, row % 3)));
    }
    List<SeasonalRows> seasonal = seasonalIn(content);
    seasonal.forEach(station -> station.rows().forEach(row -> rows.add(row.definite())));
    if (content.includes(SinexContent.POST_SEISMIC)) {
      rows.addAll(postSeismicIn(content).rows());
    }
    file.start(
        created,
        rows.size(),
        title(content),
        solution.frame(),
        SolutionComments.of(solution, file.names(), content, canWrite(), !seasonal.isEmpty()));
    if (!rows.isEmpty()) {
      file.sites();
      file.epochs();
    }
    if (content.includes(SinexContent.DISCONTINUITIES)) {
      file.block(
          "SOLUTION/DISCONTINUITY",
          "CODE PT SOLN T _VALID_FROM_ __VALID_TO__ M   _CAUSE OF THE END_",
          DiscontinuityLines.of(solution, byStation, file));
    }
    file.estimates(rows);
    file.apriori(rows);
    if (hasPositions ? covariance.isKnown() : !rows.isEmpty()) {
      writeMatrix(file, covariance, seasonal, rows);
    }
    file.end();
  }

  private static void writeMatrix(
      SinexOutput file,
      EcefCovariance covariance,
      List<SeasonalRows> seasonal,
      List<EstimateRow> rows)
      throws IOException {
    file.startMatrix();
    int row = 0;
    for (int vector = 0; vector < covariance.size(); vector++) {
      for (double[] values : covariance.rows(vector)) {
        file.matrixRow(row++, 0, values);
      }
    }
    for (SeasonalRows station : seasonal) {
      double[][] set = station.covarianceOfASet();
      int first = row;
      for (int i = 0; i < station.size(); i++) {
        double[] own = set[i % set.length];
        double[] values =
            IntStream.rangeClosed(0, i).mapToDouble(j -> own[j % own.length]).toArray();
        values[i] = rows.get(row).variance();
        file.matrixRow(row++, first, values);
      }
    }
    for (; row < rows.size(); row++) {
      file.matrixRow(row, row, new double[] {rows.get(row).variance()});
    }
    file.endMatrix();
  }

  private String title(SinexContent content) {
    return switch (content) {
      case WHOLE, POSITIONS ->
          vectors.size() > positions.size()
              ? "Station positions and velocities"
              : "Station positions";
      case SEASONAL -> "Seasonal motion of stations";
      case POST_SEISMIC -> "Post-seismic motion of stations";
      case DISCONTINUITIES -> "Discontinuities of stations";
    };
  }

  private List<Stretch> stretches(List<Position> some) {
    return some.stream().map(this::stretch).toList();
  }

  private Stretch stretch(Position position) {
    return new Stretch(
        position.station(),
        solution.techniques().getOrDefault(position.station().id(), Technique.GNSS),
        position.segment(),
        dataSpan(position),
        position.meanMjd());
  }

  private DataSpan dataSpan(Position position) {
    DataSpan known = solution.dataSpans().get(position);
    return known == null ? new DataSpan(position.startMjd(), position.endMjd()) : known;
  }

  private List<SeasonalRows> seasonalIn(SinexContent content) {
    if (!content.includes(SinexContent.SEASONAL)) {
      return List.of();
    }
    List<SeasonalRows> stations = SeasonalRows.of(solution, byStation);
    int others = content == SinexContent.WHOLE ? essentialRows() : 0;
    return others + stations.stream().mapToLong(SeasonalRows::size).sum()
            <= SinexOutput.MAX_PARAMETERS
        ? stations
        : List.of();
  }

  /** Estimated relaxations are of use without absolute coordinates, so their file has them all. */
  private PostSeismicRows postSeismicIn(SinexContent content) {
    return content == SinexContent.POST_SEISMIC && hasRelaxations()
        ? allPostSeismic
        : absolutePostSeismic;
  }

  /** Those of the stations that only a file of relaxations holds. */
  private List<Position> relativePositions(SinexContent content) {
    Set<String> named =
        postSeismicIn(content).rows().stream()
            .map(EstimateRow::station)
            .collect(Collectors.toSet());
    named.removeIf(byStation::containsKey);
    return solution.positions().stream().filter(one -> named.contains(one.station().id())).toList();
  }

  private int essentialRows() {
    return 3 * vectors.size() + absolutePostSeismic.rows().size();
  }

  private static boolean isAbsolute(Position position) {
    Ecef absolute = position.absolute();
    return absolute != null
        && position.station().isLocated()
        && Arrays.stream(EcefVector.array(absolute)).allMatch(Double::isFinite);
  }
}
