package org.geocumul.tests.validation;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.geocumul.analysis.internal.EngineAnalyses;
import org.geocumul.api.Component;
import org.geocumul.api.Enu;
import org.geocumul.api.Network;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.api.StationSeries;
import org.geocumul.api.run.Comparison;
import org.geocumul.api.run.Findings;
import org.geocumul.api.run.OffsetOptions;
import org.geocumul.api.run.Operation;
import org.geocumul.api.run.Request;
import org.geocumul.api.run.Selection;
import org.geocumul.api.run.Sources;
import org.geocumul.api.run.VariogramOptions;
import org.geocumul.cumulation.engine.Engine;
import org.geocumul.cumulation.internal.StandardEngine;
import org.geocumul.input.internal.RegistryNetworkLoader;

/** Runs operations with the shipped readers and models. */
final class Runs {
  private static final IExtensionRegistry REGISTRY = registry();
  static final Engine ENGINE = new StandardEngine(REGISTRY);

  private Runs() {}

  private static IExtensionRegistry registry() {
    IExtensionRegistry registry = RegistryFactory.createRegistry(null, null, null);
    for (String name :
        List.of(
            "api",
            "series",
            "sinex",
            "model.classic",
            "model.empirical",
            "model.variogram",
            "model.flicker",
            "model.flickervario")) {
      String bundle = "org.geocumul." + name;
      try (InputStream xml = Files.newInputStream(Path.of("..", bundle, "plugin.xml"))) {
        registry.addContribution(
            xml, ContributorFactorySimple.createContributor(bundle), false, bundle, null, null);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return registry;
  }

  static Settings.Builder settings(String model) {
    return Settings.builder().model(model).periods("annual,semiannual");
  }

  static Findings run(Network network, Operation operation, Settings.Builder settings) {
    return run(
        network, Request.of(operation, Sources.of(List.of()), Selection.ALL, settings.build()));
  }

  static Findings run(Network network, Request request) {
    return new EngineAnalyses(ENGINE).run(network, request, Progress.NONE);
  }

  static Findings compare(
      Network network, Operation operation, Settings.Builder settings, Comparison comparison) {
    return run(
        network,
        new Request(
            operation,
            Sources.of(List.of()),
            Selection.ALL,
            settings.build(),
            comparison,
            VariogramOptions.DEFAULT,
            OffsetOptions.DEFAULT,
            null,
            false));
  }

  /** The main figures of any analysis, to compare two runs. */
  static double[] numbers(Findings found) {
    DoubleStream.Builder all = DoubleStream.builder();
    found.crossValidation().forEach(one -> all.add(one.count()).add(one.rmsMm()));
    found.shortSeries().forEach(one -> all.add(one.meanAbsErrorMmYr()).add(one.zRms()));
    found
        .offsets()
        .forEach(
            one ->
                all.add(one.mjd())
                    .add(one.sizeMm().up())
                    .add(one.sigmaMm().up())
                    .add(one.threshold()));
    found
        .predictions()
        .forEach(one -> all.add(one.trajectoryMm() + one.colouredMm()).add(one.sigmaMm()));
    found.variograms().bins().forEach(one -> all.add(one.distanceDeg()).add(one.mean()));
    found.variograms().spaceTime().forEach(one -> all.add(Math.log(one.semivarianceMm2())));
    found.spectra().stream()
        .limit(1)
        .flatMap(stack -> stack.points().stream())
        .forEach(one -> all.add(one.power()).add(one.modelPower()));
    if (found.spectra().isEmpty() && found.solution().isEmpty()) {
      found.noise().forEach(one -> all.add(one.whiteScale()).add(one.colouredMm()));
    }
    return all.build().toArray();
  }

  /** Skips the test where the real data are absent. */
  static Network real(
      String folder, String stations, List<String> discontinuities, Selection selection) {
    Path data = Path.of(System.getProperty("geocumul.data", "absent"));
    assumeTrue(Files.isDirectory(data.resolve(folder)), "No real data in " + data);
    Path catalogues = data.resolve("catalogues");
    Sources sources =
        new Sources(
            List.of(data.resolve(folder)),
            List.of(catalogues.resolve(stations)),
            discontinuities.stream().map(catalogues::resolve).toList(),
            List.of(),
            null,
            null,
            List.of());
    return new RegistryNetworkLoader(REGISTRY).load(sources, selection, Progress.NONE).network();
  }

  /** Adds to one station's values, as a function of time. */
  static Network plus(Network network, String station, Function<Double, Enu> millimetres) {
    return network.withSeries(
        network.series().stream()
            .map(
                series ->
                    series.station().id().equals(station) ? plus(series, millimetres) : series)
            .toList());
  }

  private static StationSeries plus(StationSeries series, Function<Double, Enu> millimetres) {
    StationSeries.Builder sum = StationSeries.builder(series.station()).frame(series.frame());
    for (int i = 0; i < series.size(); i++) {
      int row = i;
      Enu added = millimetres.apply(series.mjd(row));
      sum.add(
          series.mjd(row),
          enu(c -> series.displacementMm(row, c) + added.get(c)),
          enu(c -> series.sigmaMm(row, c)));
    }
    return sum.build();
  }

  static Enu enu(ToDoubleFunction<Component> value) {
    return new Enu(
        value.applyAsDouble(Component.EAST),
        value.applyAsDouble(Component.NORTH),
        value.applyAsDouble(Component.UP));
  }

  static Network upOnly(Network network) {
    return network.withSeries(
        network.series().stream()
            .map(series -> plus(series, mjd -> new Enu(Double.NaN, Double.NaN, 0)))
            .toList());
  }

  static Network withStep(Network network, String station, double mjd, Enu sizeMm) {
    return plus(network, station, t -> enu(c -> t >= mjd ? sizeMm.get(c) : 0));
  }
}
