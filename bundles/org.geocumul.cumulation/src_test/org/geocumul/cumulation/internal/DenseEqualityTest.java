package org.geocumul.cumulation.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geocumul.api.AddedWhite;
import org.geocumul.api.Component;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Enu;
import org.geocumul.api.Network;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.api.model.ModelDescription;
import org.geocumul.api.result.HelmertEstimate;
import org.geocumul.api.result.Parameter;
import org.geocumul.api.result.Position;
import org.geocumul.api.result.Solution;
import org.geocumul.api.result.Velocity;
import org.geocumul.cumulation.engine.EngineSession;
import org.geocumul.cumulation.engine.FittedNoise;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.geocumul.frames.HelmertPartials;
import org.geocumul.linalg.LinearAlgebra;
import org.geocumul.simulation.Region;
import org.geocumul.simulation.SimulatedNetwork;
import org.geocumul.simulation.Simulation;
import org.geocumul.simulation.SpatialKernel;
import org.geocumul.simulation.TrueStation;
import org.geocumul.simulation.Truth;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The service against the definition, on simulated networks with gaps, breaks and a short series.
 */
class DenseEqualityTest {
  @AfterEach
  void restoreBackend() {
    System.clearProperty(LinearAlgebra.PROPERTY);
  }

  static List<String> models() {
    return Rig.ENGINE.models().stream().map(ModelDescription::id).toList();
  }

  @ParameterizedTest
  @MethodSource("models")
  void withFullCovariance(String model) {
    Network network = network(Simulation.seeded(1).stations(4).fullCovariance());
    for (Settings.Components components : Settings.Components.values()) {
      assertDense(network, Rig.settings(model).periods("annual").components(components).build());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"acs-vario", "flicker-vario"})
  void withEachStationsOwnCovariance(String model) {
    assertDense(
        network(Simulation.seeded(2).stations(4).whiteKernel(new SpatialKernel(0.6, 20))),
        Rig.settings(model).periods("annual").build());
  }

  @ParameterizedTest
  @ValueSource(strings = {"white", "flicker-vario"})
  void withAddedWhiteNoise(String model) {
    List<AddedWhite> added =
        List.of(new AddedWhite("S001", new Enu(2, 0, 7)), new AddedWhite("S003", new Enu(1, 3, 4)));
    Simulation simulation = Simulation.seeded(5).stations(4);
    assertDense(
        network(model.equals("white") ? simulation.fullCovariance() : simulation),
        Rig.settings(model).periods("annual").addedWhite(added).build());
  }

  @ParameterizedTest
  @EnumSource(Settings.Components.class)
  void withoutTheLevelOfAWalk(Settings.Components components) {
    Network network = network(Simulation.seeded(4).stations(4));
    Settings settings = Rig.settings("scs").periods("annual").components(components).build();
    try (EngineSession session = Rig.ENGINE.open(2)) {
      PreparedNetwork prepared = session.prepare(network, settings, Progress.NONE);
      FittedNoise noise =
          Walks.added(session.fit(prepared, "scs", Map.of(), Progress.NONE), prepared, 30);
      Solution solution = session.solve(prepared, noise, Progress.NONE);
      DenseStack dense = new DenseStack(network, solution);
      dense.solve(noise.model(), components == Settings.Components.JOINT, 0);
      assertSame(dense, solution);
    }
  }

  @ParameterizedTest
  @CsvSource({"white,true", "white,false", "acs-vario,true", "acs-vario,false"})
  void withExplicitHelmertParameters(String model, boolean internal) {
    SimulatedNetwork simulated =
        Simulation.seeded(3)
            .stations(6)
            .years(1.2)
            .region(Region.GLOBAL)
            .fullCovariance()
            .shiftingFrames(20)
            .gaps(0.03, 0)
            .shortSeries(internal ? 0 : 1, 0.6)
            .build();
    Network free = withBreaks(simulated.network());
    Network network = internal ? free : free.withReference(simulated.truth().frame());
    Settings settings =
        Rig.settings(model)
            .periods("annual")
            .helmert(Settings.Helmert.TRS)
            .datumStations(internal ? List.of() : List.of("S002", "S003", "S004"))
            .build();
    try (EngineSession session = Rig.ENGINE.open(2)) {
      PreparedNetwork prepared = session.prepare(network, settings, Progress.NONE);
      FittedNoise fitted = session.fit(prepared, model, Map.of(), Progress.NONE);
      FittedNoise noise = model.equals("white") ? fitted : Walks.added(fitted, prepared, 30);
      Solution solution = session.solve(prepared, noise, Progress.NONE);
      DenseStack dense = new DenseStack(network, solution);
      for (int j = 0; j < 7; j++) {
        if (internal) {
          requireInternal(dense, solution, j);
        } else {
          requireMinimum(dense, solution, simulated.truth(), j);
        }
      }
      dense.solve(noise.model(), true, 7);
      assertSame(dense, solution);
      for (int parameter = 0; parameter < 7; parameter++) {
        int j = parameter;
        Function<HelmertEstimate, Map<String, Double>> term =
            estimate -> Map.of(j + "@" + estimate.mjd(), 1.0);
        assertClose(
            solution.helmert().stream().map(term).mapToDouble(dense::value),
            solution.helmert().stream().mapToDouble(estimate -> estimate.values().get(j)));
        assertClose(
            solution.helmert().stream()
                .map(term)
                .mapToDouble(one -> Math.sqrt(dense.covariance(one, one))),
            solution.helmert().stream().mapToDouble(estimate -> estimate.sigmas().get(j)));
      }
    }
  }

  private static void requireInternal(DenseStack dense, Solution solution, int j) {
    for (DoubleUnaryOperator function :
        List.<DoubleUnaryOperator>of(
            mjd -> 1,
            dense::annualPhase,
            mjd -> Math.cos(dense.annualPhase(mjd)),
            mjd -> Math.sin(dense.annualPhase(mjd)))) {
      dense.require(
          solution.helmert().stream()
              .collect(
                  Collectors.toMap(
                      one -> j + "@" + one.mjd(), one -> function.applyAsDouble(one.mjd()))),
          0);
    }
  }

  private static void requireMinimum(DenseStack dense, Solution solution, Truth truth, int j) {
    List<Map<String, Double>> terms =
        Stream.<Map<String, Double>>generate(HashMap::new).limit(4).toList();
    double position = 0;
    double velocity = 0;
    double epoch = solution.referenceMjd();
    for (String id : solution.datumStations()) {
      TrueStation station = truth.station(id);
      for (Component component : Component.values()) {
        double partial = HelmertPartials.of(station.station(), component)[j];
        List<String> names = List.of("", "rate", "cos", "sin");
        IntStream.range(0, 4)
            .forEach(i -> terms.get(i).put(id + component + names.get(i), partial));
        position += partial * station.segmentPositionMm(epoch, epoch).get(component);
        velocity += partial * station.velocityAt(epoch).get(component);
      }
    }
    double[] targets = {position, velocity, 0, 0};
    IntStream.range(0, 4).forEach(i -> dense.require(terms.get(i), targets[i]));
  }

  private static Network network(Simulation simulation) {
    return withBreaks(
        simulation.years(1.25).gaps(0.1, 0).shortSeries(1, 0.5).sigmaSpread(0.3).build().network());
  }

  private static Network withBreaks(Network network) {
    double start = Math.floor(network.series().get(0).mjd(0));
    return network.withDiscontinuities(
        List.of(
            new Discontinuity("S000", start + 150, Discontinuity.Kind.POSITION, ""),
            new Discontinuity("S001", start + 101, Discontinuity.Kind.POSITION, ""),
            new Discontinuity("S001", start + 300, Discontinuity.Kind.VELOCITY, "")));
  }

  private static void assertDense(Network network, Settings settings) {
    try (EngineSession session = Rig.ENGINE.open(2)) {
      PreparedNetwork prepared = session.prepare(network, settings, Progress.NONE);
      FittedNoise noise = session.fit(prepared, settings.model(), Map.of(), Progress.NONE);
      DenseStack dense = new DenseStack(network, session.solve(prepared, noise, Progress.NONE));
      settings.addedWhite().forEach(dense::add);
      dense.solve(noise.model(), settings.components() == Settings.Components.JOINT, 0);
      for (String backend : List.of("Hipparchus", "OpenBLAS")) {
        System.setProperty(LinearAlgebra.PROPERTY, backend);
        Solution solution = session.solve(prepared, noise, Progress.NONE);
        assertEquals(backend, solution.linearAlgebra());
        assertEquals(5, solution.velocities().size());
        assertSame(dense, solution);
      }
    }
  }

  private static void assertSame(DenseStack dense, Solution solution) {
    Map<Parameter, Map<String, Double>> velocities = new LinkedHashMap<>();
    Map<Parameter, Map<String, Double>> positions = new LinkedHashMap<>();
    Map<Parameter, Double> found = new HashMap<>();
    for (Component component : Component.values()) {
      for (Velocity one : solution.velocities()) {
        Parameter key =
            new Parameter(Parameter.Kind.VELOCITY, one.station().id(), one.segment(), component);
        velocities.put(key, dense.velocity(key.station(), component, one.startMjd()));
        found.put(key, one.mmPerYear().get(component));
        assertEquals(
            Math.sqrt(solution.covariance().get(key, key)), one.sigmaMmPerYear().get(component));
      }
      for (Position one : solution.positions()) {
        Parameter key =
            new Parameter(Parameter.Kind.POSITION, one.station().id(), one.segment(), component);
        positions.put(
            key, dense.position(key.station(), component, one.startMjd(), solution.referenceMjd()));
        found.put(key, one.displacementMm().get(component));
      }
    }
    for (Map<Parameter, Map<String, Double>> rows : List.of(velocities, positions)) {
      assertClose(
          rows.values().stream().mapToDouble(dense::value),
          rows.keySet().stream().mapToDouble(found::get));
      for (Map<Parameter, Map<String, Double>> columns : List.of(velocities, positions)) {
        assertClose(
            rows.values().stream()
                .flatMapToDouble(
                    a -> columns.values().stream().mapToDouble(b -> dense.covariance(a, b))),
            rows.keySet().stream()
                .flatMapToDouble(
                    a ->
                        columns.keySet().stream()
                            .mapToDouble(b -> solution.covariance().get(a, b))));
      }
    }
    assertClose(
        Arrays.stream(dense.colouredMm()),
        solution.series().stream()
            .flatMapToDouble(
                series -> IntStream.range(0, series.size()).mapToDouble(series::colouredMm)));
  }

  private static void assertClose(DoubleStream expected, DoubleStream actual) {
    double[] values = expected.toArray();
    assertArrayEquals(
        values, actual.toArray(), 1e-8 * Arrays.stream(values).map(Math::abs).max().orElseThrow());
  }
}
