package org.geocumul.analysis;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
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
import org.geocumul.analysis.comparison.ComparisonAnalysis;
import org.geocumul.analysis.comparison.CrossValidationAnalysis;
import org.geocumul.analysis.comparison.ScoreTables;
import org.geocumul.analysis.comparison.ShortSeriesAnalysis;
import org.geocumul.analysis.internal.EnginePipeline;
import org.geocumul.analysis.offsets.OffsetTable;
import org.geocumul.analysis.prediction.PredictionTable;
import org.geocumul.analysis.spectrum.SpectrumPoint;
import org.geocumul.analysis.spectrum.SpectrumTable;
import org.geocumul.analysis.variogram.VariogramTables;
import org.geocumul.api.Component;
import org.geocumul.api.Enu;
import org.geocumul.api.InputException;
import org.geocumul.api.Network;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.api.StationSeries;
import org.geocumul.api.run.Selection;
import org.geocumul.api.run.Sources;
import org.geocumul.cumulation.engine.Engine;
import org.geocumul.cumulation.internal.StandardEngine;
import org.geocumul.input.internal.RegistryNetworkLoader;
import org.geocumul.options.CommonOptions;
import org.geocumul.options.Options;
import org.junit.jupiter.api.function.Executable;

/** Runs analyses with the shipped readers and models. */
public final class Runs {
  private static final IExtensionRegistry REGISTRY = registry();
  public static final Engine ENGINE = new StandardEngine(REGISTRY);

  private Runs() {}

  private static IExtensionRegistry registry() {
    IExtensionRegistry registry = RegistryFactory.createRegistry(null, null, null);
    for (String name :
        List.of(
            "api",
            "readers",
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

  public static Settings.Builder settings(String model) {
    return Settings.builder().model(model).periods("annual,semiannual");
  }

  /** How to compare models; {@code cases} stands for the years or the windows. */
  public record Compared(List<String> models, int cases, int weeks, boolean keepNoise) {}

  public static Request request(Analysis analysis, Settings.Builder builder) {
    Settings settings = builder.build();
    return new Request(analysis, Options.DEFAULTS)
        .with(CommonOptions.MODEL, settings.model())
        .with(CommonOptions.SET, settings.modelSettings())
        .with(CommonOptions.SAMPLING, settings.sampling())
        .with(CommonOptions.PERIODS, settings.periods())
        .with(CommonOptions.OUTLIERS, settings.outlierSigmas())
        .with(CommonOptions.EPOCH, settings.referenceMjd())
        .with(CommonOptions.COMPONENTS, settings.components())
        .with(CommonOptions.HELMERT, settings.helmert())
        .with(CommonOptions.DATUM_STATIONS, settings.datumStations())
        .with(CommonOptions.TIE, settings.velocityTies())
        .with(CommonOptions.ADD_WHITE, settings.addedWhite())
        .with(CommonOptions.TIE_WITHIN, settings.tieWithinMetres())
        .with(CommonOptions.NEIGHBOURHOOD, settings.neighbourhood())
        .with(CommonOptions.THREADS, settings.threads());
  }

  public static Findings run(Network network, Analysis analysis, Settings.Builder settings) {
    return run(network, request(analysis, settings));
  }

  public static Findings run(Network network, Request request) {
    return new EnginePipeline(ENGINE).run(network, request, null, Progress.NONE);
  }

  public static Findings compare(
      Network network, Analysis analysis, Settings.Builder settings, Compared how) {
    return run(
        network,
        request(analysis, settings)
            .with(ComparisonAnalysis.MODELS, how.models())
            .with(CrossValidationAnalysis.YEARS, how.cases())
            .with(ShortSeriesAnalysis.WINDOWS, how.cases())
            .with(ShortSeriesAnalysis.WEEKS, how.weeks())
            .with(ComparisonAnalysis.KEEP_NOISE, how.keepNoise()));
  }

  public static void assertRefused(String words, Executable run) {
    String message = assertThrows(InputException.class, run).getMessage();
    assertTrue(message.contains(words), message);
  }

  /** The first series of the table, which pools the stations. */
  public static List<SpectrumPoint> firstSpectrum(Findings found) {
    List<SpectrumPoint> lines = found.rows(SpectrumTable.SPECTRUM);
    return lines.stream()
        .filter(
            line ->
                line.station().equals(lines.get(0).station())
                    && line.component() == lines.get(0).component())
        .toList();
  }

  /** The main figures of any analysis, to compare two runs. */
  public static double[] numbers(Findings found) {
    DoubleStream.Builder all = DoubleStream.builder();
    found.rows(ScoreTables.CROSS_VALIDATION).forEach(one -> all.add(one.count()).add(one.rmsMm()));
    found
        .rows(ScoreTables.SHORT_SERIES)
        .forEach(one -> all.add(one.meanAbsErrorMmYr()).add(one.zRms()));
    found
        .rows(OffsetTable.OFFSETS)
        .forEach(
            one ->
                all.add(one.mjd())
                    .add(one.sizeMm().up())
                    .add(one.sigmaMm().up())
                    .add(one.threshold()));
    found
        .rows(PredictionTable.PREDICTIONS)
        .forEach(one -> all.add(one.trajectoryMm() + one.colouredMm()).add(one.sigmaMm()));
    found.rows(VariogramTables.BINS).forEach(one -> all.add(one.distanceDeg()).add(one.mean()));
    found.rows(VariogramTables.SPACE_TIME).forEach(one -> all.add(Math.log(one.semivarianceMm2())));
    firstSpectrum(found).forEach(one -> all.add(one.power()).add(one.modelPower()));
    if (!found.has(SpectrumTable.SPECTRUM) && found.solution().isEmpty()) {
      found.rows(NoiseTable.NOISE).forEach(one -> all.add(one.whiteScale()).add(one.colouredMm()));
    }
    return all.build().toArray();
  }

  /** Skips the test where the real data are absent. */
  public static Network real(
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
  public static Network plus(Network network, String station, Function<Double, Enu> millimetres) {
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

  public static Enu enu(ToDoubleFunction<Component> value) {
    return new Enu(
        value.applyAsDouble(Component.EAST),
        value.applyAsDouble(Component.NORTH),
        value.applyAsDouble(Component.UP));
  }

  public static Network upOnly(Network network) {
    return network.withSeries(
        network.series().stream()
            .map(series -> plus(series, mjd -> new Enu(Double.NaN, Double.NaN, 0)))
            .toList());
  }

  public static Network withStep(Network network, String station, double mjd, Enu sizeMm) {
    return plus(network, station, t -> enu(c -> t >= mjd ? sizeMm.get(c) : 0));
  }
}
