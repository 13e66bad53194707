package org.geocumul.sinex;

import java.io.IOException;
import java.io.StringWriter;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.geocumul.api.Component;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Enu;
import org.geocumul.api.PostSeismicTerm;
import org.geocumul.api.Station;
import org.geocumul.api.result.Parameter;
import org.geocumul.api.result.PeriodicTerm;
import org.geocumul.api.result.Position;
import org.geocumul.api.result.Solution;
import org.geocumul.api.result.SolutionCovariance;
import org.geocumul.api.result.Velocity;
import org.geocumul.frames.Grs80;
import org.geocumul.frames.LocalFrame;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/** Made-up results to write. */
final class Solutions {
  static final double REFERENCE_MJD = 57_000;
  static final double STEP_MJD = 56_500;
  static final double BEND_MJD = 57_500.25;
  static final Station ONE = new Station("AAAA", "AAAA", "A", "90001M001", 47.99999999, 15.5, 500);
  static final Station TWO = Station.named("Mont Écho 12").at(-0.5, -70.25, 2000);

  private Solutions() {}

  /**
   * The first station has a step and then a velocity break. East with north, and up, are blocks.
   */
  static Solution cumulated(long seed) {
    List<Position> positions =
        List.of(
            position(ONE, 1, 1, 56_000),
            position(ONE, 2, 1, 56_600),
            position(ONE, 3, 2, 57_600),
            position(TWO, 1, 1, 56_000));
    List<Velocity> velocities = List.of(velocity(ONE, 1), velocity(ONE, 2), velocity(TWO, 1));
    Random random = new Random(seed);
    return Solution.builder()
        .model("scs")
        .referenceMjd(REFERENCE_MJD)
        .frame("Made up 2020")
        .datum("minimum constraints")
        .datumStations(List.of(ONE.id(), TWO.id()))
        .approximation("Solved in groups.\n-FILE/COMMENT " + "long ".repeat(40))
        .positions(positions)
        .velocities(velocities)
        .covariance(
            new SolutionCovariance(
                List.of(
                    block(parameters(positions, velocities, Component::isHorizontal), random),
                    block(parameters(positions, velocities, c -> c == Component.UP), random))))
        .discontinuities(
            List.of(
                new Discontinuity(ONE.id(), STEP_MJD, Discontinuity.Kind.POSITION, "antenna"),
                new Discontinuity(ONE.id(), BEND_MJD, Discontinuity.Kind.VELOCITY, "pumping")))
        .postSeismic(
            List.of(
                new PostSeismicTerm(
                    TWO.id(),
                    Component.NORTH,
                    PostSeismicTerm.Shape.LOGARITHMIC,
                    STEP_MJD,
                    -12.5,
                    0.25)))
        .periodicTerms(
            List.of(
                new PeriodicTerm(ONE.id(), Component.UP, 182.625, 1.5, -2.5, 0.1, 0.2),
                new PeriodicTerm(ONE.id(), Component.UP, 351.5, 1, 1, 0.1, 0.1)))
        .build();
  }

  private static List<Parameter> parameters(
      List<Position> positions, List<Velocity> velocities, Predicate<Component> kept) {
    List<Parameter> parameters = new ArrayList<>();
    for (Component c : Arrays.stream(Component.values()).filter(kept).toList()) {
      positions.forEach(
          p ->
              parameters.add(
                  new Parameter(Parameter.Kind.POSITION, p.station().id(), p.segment(), c)));
      velocities.forEach(
          v ->
              parameters.add(
                  new Parameter(Parameter.Kind.VELOCITY, v.station().id(), v.segment(), c)));
    }
    return parameters;
  }

  static Position position(Station station, int segment, int velocitySegment, double startMjd) {
    Enu displacement = new Enu(segment, -2.0 * segment, 3);
    return new Position(
        station,
        segment,
        velocitySegment,
        startMjd,
        startMjd + 400,
        startMjd + 150,
        velocitySegment > 0 ? REFERENCE_MJD : startMjd + 150,
        displacement,
        new Enu(1, 1, 3),
        LocalFrame.at(station).displaced(Grs80.position(station), displacement));
  }

  static SolutionCovariance.Block block(List<Parameter> parameters, Random random) {
    int order = parameters.size();
    RealMatrix root =
        MatrixUtils.createRealMatrix(order, 2 * order).map(zero -> 0.1 * random.nextGaussian());
    RealMatrix covariance = root.multiplyTransposed(root);
    return new SolutionCovariance.Block(
        parameters,
        IntStream.range(0, order)
            .boxed()
            .flatMapToDouble(i -> Arrays.stream(covariance.getRow(i), 0, i + 1))
            .toArray());
  }

  static String text(Solution solution) throws IOException {
    StringWriter text = new StringWriter();
    new SinexWriter(solution)
        .write(SinexContent.WHOLE, Instant.parse("2024-02-01T06:00:00Z"), text);
    return text.toString();
  }

  private static Velocity velocity(Station station, int segment) {
    return new Velocity(
        station,
        segment,
        56_000,
        58_000,
        new Enu(20.123456789 + segment, 15, -1),
        new Enu(0.1, 0.1, 0.3),
        0);
  }
}
