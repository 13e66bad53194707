package org.geocumul.sinex;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.StringLength;
import org.geocumul.api.Component;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Ecef;
import org.geocumul.api.Enu;
import org.geocumul.api.InputException;
import org.geocumul.api.ReferenceFrame;
import org.geocumul.api.Station;
import org.geocumul.api.input.PositionSolution;
import org.geocumul.api.result.Parameter;
import org.geocumul.api.result.Position;
import org.geocumul.api.result.Solution;
import org.geocumul.api.result.SolutionCovariance;
import org.geocumul.frames.Grs80;
import org.geocumul.frames.LocalFrame;
import org.geocumul.input.text.Cautions;
import org.geocumul.sinex.internal.parse.Estimate;
import org.geocumul.sinex.internal.parse.MatrixBlock;
import org.geocumul.sinex.internal.parse.SinexFile;
import org.geocumul.sinex.internal.parse.SinexParser;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.orekit.data.DataSource;
import org.orekit.time.DateComponents;
import org.orekit.time.OffsetModel;
import org.orekit.time.TimeScales;

class WriterTest {
  private final Solution solution = Solutions.cumulated(6);

  private static SinexFile parse(Solution solution) throws IOException {
    return SinexParser.parse(new Text(Solutions.text(solution)), file -> true, Cautions.NONE);
  }

  /**
   * The made-up solution as version 1.0.0 wrote it. Users keep such files: never write it again.
   */
  @Test
  void aFileOfTheFirstReleaseKeepsItsMeaning() throws IOException {
    Read read = Read.of(Files.readString(Path.of("src_test/org/geocumul/sinex/release1.snx")));
    assertEquals(List.of(), read.warnings);
    assertEquals("Made up 2020", read.facts.get("frame"));
    assertEquals(solution.discontinuities(), read.discontinuities);
    assertEquals(solution.postSeismic(), read.postSeismic);
    assertEquals(
        List.of("AAAA", "AAAA", "AAAA", "Mont Écho 12"),
        read.segments.stream().map(ReferenceFrame.Segment::station).toList());
    assertEquals(22.123456789, read.segments.get(2).velocityMmYr().east(), 1e-6);
  }

  @Test
  void readsBackAsAFrame() throws IOException {
    Read read = Read.of(Solutions.text(solution));
    assertEquals(List.of(), read.warnings);
    assertEquals("Made up 2020", read.facts.get("frame"));
    assertEquals(solution.discontinuities(), read.discontinuities);
    assertEquals(solution.postSeismic(), read.postSeismic);
    assertEquals(
        List.of(
            Double.NEGATIVE_INFINITY,
            Solutions.STEP_MJD,
            Solutions.BEND_MJD,
            Double.NEGATIVE_INFINITY),
        read.segments.stream().map(ReferenceFrame.Segment::fromMjd).toList());
    assertEquals("90001M001", read.stations.get(0).domes());
    assertEquals(48, read.stations.get(0).latitudeDeg());
    assertEquals(-0.5, read.stations.get(1).latitudeDeg());
    for (int i = 0; i < 4; i++) {
      Position position = solution.positions().get(i);
      ReferenceFrame.Segment segment = read.segments.get(i);
      assertEquals(position.station().id(), segment.station());
      assertEquals(Solutions.REFERENCE_MJD, segment.epochMjd());
      assertEquals(0, Grs80.distanceMetres(position.absolute(), segment.position()), 1e-8);
      assertEquals(20.123456789 + position.velocitySegment(), segment.velocityMmYr().east(), 1e-7);
      assertEquals(-1, segment.velocityMmYr().up(), 1e-7);
    }
  }

  @Test
  void theMatrixTurnsBackIntoTheSolutionsCovariance() throws IOException {
    MatrixBlock matrix = parse(solution).matrix(SinexFile.Role.ESTIMATE).orElseThrow();
    for (int i = 0; i < 24; i++) {
      for (int j = 0; j < 24; j++) {
        double localMm2 = 0;
        for (int k = 0; k < 9; k++) {
          localMm2 +=
              1e6
                  * cosine(i, k / 3)
                  * matrix.get(i - i % 3 + k / 3 + 1, j - j % 3 + k % 3 + 1)
                  * cosine(j, k % 3);
        }
        double expected = solution.covariance().get(parameter(i), parameter(j));
        // Only a solution number's own variances are raised.
        assertEquals(expected, localMm2, i / 6 == j / 6 && i % 3 == j % 3 ? 3e-3 : 1e-14);
      }
    }
  }

  private double cosine(int row, int axis) {
    return LocalFrame.at(solution.positions().get(row / 6).station())
        .cosine(Component.values()[row % 3], axis);
  }

  private Parameter parameter(int row) {
    Position p = solution.positions().get(row / 6);
    return new Parameter(
        Parameter.Kind.values()[row % 6 / 3],
        p.station().id(),
        row % 6 < 3 ? p.segment() : p.velocitySegment(),
        Component.values()[row % 3]);
  }

  @Test
  void statesWhatDefinesIt() throws IOException {
    String text = Solutions.text(solution);
    assertEquals(
        "%=SNX 2.02 GCL 24:032:21600 GCL 12:074:00000 17:247:00000 P 00044 2 S",
        text.lines().findFirst().orElseThrow());
    for (String words :
        List.of(
            "Datum: minimum constraints",
            "Datum stations: AAAA MONT",
            "Approximation: Solved in groups.",
            "Seasonal terms:",
            " AAAA  A    2 P 13:308:00000 14:343:00000 14:093:00000",
            "the estimated terms of 351.50 days",
            "A2SINZ AAAA  A    3 14:001:00000 m    2")) {
      assertTrue(text.contains(words), words);
    }
    assertEquals(List.of(), text.lines().filter(line -> !line.matches("[ -~]{1,80}")).toList());
  }

  @Test
  void positionsAloneReadBackAsASolutionAndZeroBlocksAreSkipped() throws IOException {
    List<Position> positions =
        Stream.of("MONT", "Mont 1", "Mont 2", "mont", "=+%", "東京")
            .map(id -> Solutions.position(Station.named(id).at(10, 20, 0), 1, 0, 56_000))
            .toList();
    Random random = new Random(7);
    List<SolutionCovariance.Block> blocks =
        positions.stream()
            .map(
                p ->
                    Solutions.block(
                        Arrays.stream(Component.values())
                            .map(
                                c -> new Parameter(Parameter.Kind.POSITION, p.station().id(), 1, c))
                            .toList(),
                        random))
            .toList();
    String text =
        Solutions.text(
            Solution.builder()
                .referenceMjd(57_000)
                .positions(positions)
                .covariance(new SolutionCovariance(blocks))
                .build());
    Read read = Read.of(text);
    assertEquals(positions.stream().map(p -> p.station().id()).toList(), read.codes());
    assertEquals(56_150, read.only().mjd());
    assertEquals(
        3 * positions.size(), text.lines().filter(line -> line.matches(" +\\d+ +\\d+ .*")).count());
    assertEquals(
        1e-6 * IntStream.range(0, 3).mapToDouble(i -> blocks.get(5).get(i, i)).sum(),
        read.covariance().getSubMatrix(15, 17, 15, 17).getTrace() / 1.000575,
        1e-13);
  }

  /** Within its data, however far the reference epoch is. */
  @Test
  void noSigmaIsRaisedNoticeably() throws IOException {
    Position position = Solutions.position(Solutions.ONE, 1, 1, 46_000);
    double years = (position.epochMjd() - position.meanMjd()) / 365.25;
    List<SolutionCovariance.Block> blocks = new ArrayList<>();
    for (Component c : Component.values()) {
      blocks.add(
          new SolutionCovariance.Block(
              Stream.of(Parameter.Kind.values())
                  .map(kind -> new Parameter(kind, "AAAA", 1, c))
                  .toList(),
              new double[] {0.25 + 4 * years * years, 4 * years, 4}));
    }
    MatrixBlock matrix =
        parse(
                solution.toBuilder()
                    .positions(List.of(position))
                    .covariance(new SolutionCovariance(blocks))
                    .build())
            .matrix(SinexFile.Role.ESTIMATE)
            .orElseThrow();
    double atMean =
        matrix.get(1, 1) - 2 * years * matrix.get(1, 4) + years * years * matrix.get(4, 4);
    assertEquals(0.5, 1000 * Math.sqrt(atMean), 2e-4);
    assertEquals(2, 1000 * Math.sqrt(matrix.get(4, 4)), 8e-4);
  }

  @Property(tries = 30, seed = "4")
  void everyMatrixIsPositiveDefiniteAndNothingIsConstrained(
      @ForAll long seed, @ForAll SinexContent content) throws IOException {
    StringWriter text = new StringWriter();
    new SinexWriter(Solutions.cumulated(seed)).write(content, Instant.EPOCH, text);
    SinexFile file = SinexParser.parse(new Text(text.toString()), all -> true, Cautions.NONE);
    List<Estimate> estimates = file.estimates().all();
    assertEquals(List.of(44, 24, 18, 2, 0).get(content.ordinal()), estimates.size());
    for (Estimate estimate : estimates) {
      Estimate prior = file.apriori().matching(estimate).orElseThrow();
      assertEquals(List.of(estimate.value(), 0.0), List.of(prior.value(), prior.sigma()));
    }
    if (!estimates.isEmpty()) {
      MatrixBlock matrix = file.matrix(SinexFile.Role.ESTIMATE).orElseThrow();
      RealMatrix correlations = MatrixUtils.createRealMatrix(estimates.size(), estimates.size());
      for (Estimate a : estimates) {
        for (Estimate b : estimates) {
          correlations.setEntry(
              a.index() - 1,
              b.index() - 1,
              matrix.get(a.index(), b.index()) / (a.sigma() * b.sigma()));
        }
        assertEquals(1, correlations.getEntry(a.index() - 1, a.index() - 1), 2e-5);
      }
      assertDoesNotThrow(() -> new CholeskyDecomposition(correlations, 0, 1e-6));
    }
  }

  @Property(tries = 100, seed = "5")
  void noNameOrTextMakesALineTooLong(@ForAll @StringLength(min = 1, max = 150) String text)
      throws IOException {
    String name = new String(("n" + text).getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8);
    Station station = new Station(name, name, "B2", text, -89.9, -0.1, -9999.9);
    String written =
        Solutions.text(
            Solution.builder()
                .referenceMjd(57_000)
                .frame(text)
                .datum(text.repeat(3))
                .positions(List.of(Solutions.position(station, 1, 0, 56_000)))
                .discontinuities(
                    List.of(new Discontinuity(name, 56_500, Discontinuity.Kind.POSITION, text)))
                .build());
    assertEquals(List.of(), written.lines().filter(line -> !line.matches("[ -~]{1,80}")).toList());
    assertEquals(List.of(name), Read.of(written).codes());
  }

  @Test
  void withoutACovarianceTheSigmasAreRotated() throws IOException {
    SinexFile file = parse(solution.toBuilder().covariance(SolutionCovariance.NONE).build());
    assertEquals(Optional.empty(), file.matrix(SinexFile.Role.ESTIMATE));
    double sine = Math.sin(Math.toRadians(Solutions.ONE.latitudeDeg()));
    assertEquals(
        1e-3 * Math.sqrt(1 + 8 * sine * sine), file.estimates().all().get(2).sigma(), 1e-8);
  }

  @Test
  void whatTheFormatCannotHoldIsRefused() {
    assertTrue(new SinexWriter(solution).canWrite());
    assertFalse(new SinexWriter(solution.toBuilder().referenceMjd(80_000).build()).canWrite());
    Solution relative =
        Solution.builder()
            .positions(
                List.of(
                    new Position(
                        Solutions.ONE, 1, 0, 1, 2, 1.5, 1.5, Enu.ABSENT, Enu.ABSENT, null)))
            .build();
    assertFalse(new SinexWriter(relative).canWrite());
    assertThrows(InputException.class, () -> Solutions.text(relative));
  }

  @Test
  void numbersOfEverySizeSurvive() throws IOException {
    Random random = new Random(8);
    for (int exponent = -90; exponent < 90; exponent++) {
      double size = Double.parseDouble("1e" + exponent);
      double[] triangle = {
        size,
        0.1 * size * random.nextDouble(),
        Math.nextDown(size),
        0,
        -0.1 * size * random.nextDouble(),
        size * (1 + random.nextDouble())
      };
      PositionSolution written =
          PositionSolution.withCovariance(
              57_000,
              List.of(
                  new PositionSolution.Entry(Solutions.ONE, 57_000, Grs80.position(Solutions.ONE))),
              triangle);
      StringWriter text = new StringWriter();
      EpochWriter.write(written, 1, "", "", Instant.EPOCH, text);
      PositionSolution read = Read.of(text.toString()).only();
      for (int k = 0; k < 9; k++) {
        double expected = written.covarianceM2(k / 3, k % 3);
        assertEquals(expected, read.covarianceM2(k / 3, k % 3), 6e-15 * Math.abs(expected));
      }
    }
  }

  @Test
  void orekitReadsTheSameEstimates() throws IOException {
    Solution lastSegments =
        solution.toBuilder().positions(solution.positions().subList(2, 4)).build();
    String text = Solutions.text(lastSegments);
    TimeScales scales =
        TimeScales.of(
            List.of(new OffsetModel(new DateComponents(1999, 1, 1), 32)),
            (conventions, all) -> List.of());
    var stations =
        new org.orekit.files.sinex.SinexParser(scales)
            .parse(
                new DataSource(
                    "solution.snx", (DataSource.ReaderOpener) () -> new StringReader(text)))
            .getStations();
    assertEquals(Set.of("AAAA", "MONT"), stations.keySet());
    for (int s = 0; s < 2; s++) {
      var station = stations.get(s == 0 ? "AAAA" : "MONT");
      Position position = lastSegments.positions().get(s);
      Ecef expected = position.absolute();
      assertArrayEquals(
          new double[] {expected.xMetres(), expected.yMetres(), expected.zMetres()},
          station.getPosition().toArray(),
          1e-8);
      assertArrayEquals(
          LocalFrame.at(position.station()).toEcef(solution.velocities().get(s + 1).mmPerYear()),
          station.getVelocity().scalarMultiply(1000 * 86_400 * 365.25).toArray(),
          1e-10);
      assertEquals(Solutions.REFERENCE_MJD, station.getEpoch().getMJD(scales.getUTC()), 1e-9);
    }
  }
}
