package org.geocumul.readers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.geocumul.api.Component;
import org.geocumul.api.InputException;
import org.geocumul.api.Network;
import org.geocumul.api.Progress;
import org.geocumul.api.StationSeries;
import org.geocumul.api.run.NetworkLoader;
import org.geocumul.api.run.Selection;
import org.geocumul.api.run.Sources;
import org.geocumul.input.internal.RegistryNetworkLoader;

/** The loader with the shipped readers, on files that a test writes. */
final class Loading {
  static final NetworkLoader LOADER = new RegistryNetworkLoader(registry());

  private Loading() {}

  static IExtensionRegistry registry() {
    IExtensionRegistry registry = RegistryFactory.createRegistry(null, null, null);
    for (String bundle :
        List.of("org.geocumul.api", "org.geocumul.readers", "org.geocumul.sinex")) {
      try {
        contribute(registry, bundle, Files.readString(Path.of("..", bundle, "plugin.xml")));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return registry;
  }

  static void contribute(IExtensionRegistry registry, String bundle, String pluginXml) {
    InputStream xml = new ByteArrayInputStream(pluginXml.getBytes(StandardCharsets.UTF_8));
    assertTrue(
        registry.addContribution(
            xml, ContributorFactorySimple.createContributor(bundle), false, bundle, null, null));
  }

  static Path write(Path folder, String name, String text) {
    return write(folder, name, text.getBytes(StandardCharsets.UTF_8));
  }

  static Path write(Path folder, String name, byte[] bytes) {
    try {
      Path file = folder.resolve(name);
      Files.createDirectories(file.getParent());
      return Files.write(file, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static NetworkLoader.Loaded load(Path... inputs) {
    return load(Sources.of(List.of(inputs)), Selection.ALL);
  }

  static NetworkLoader.Loaded load(Sources sources, Selection selection) {
    return LOADER.load(sources, selection, Progress.NONE);
  }

  /** The input with one option: stations, discontinuities, psd, noise, datum, and so on. */
  static Sources with(Path input, String option, Path file) {
    return new Sources(
        List.of(input),
        option.equals("stations") ? List.of(file) : List.of(),
        option.equals("discontinuities") ? List.of(file) : List.of(),
        option.equals("psd") ? List.of(file) : List.of(),
        option.equals("noise") ? file : null,
        option.equals("datum") ? file : null,
        List.of(),
        option.equals("earthquakes") ? List.of(file) : List.of(),
        option.equals("subtract") ? List.of(file) : List.of(),
        option.equals("regressor") ? List.of(new Sources.Named("load", file)) : List.of());
  }

  static Sources withColumns(Path input, String... columns) {
    return new Sources(
        List.of(input), List.of(), List.of(), List.of(), null, null, List.of(columns));
  }

  static Selection only(String... names) {
    return new Selection(List.of(names), null, null, 0, List.of(), List.of(), List.of());
  }

  static StationSeries series(Path file) {
    return single(load(file));
  }

  static StationSeries single(NetworkLoader.Loaded loaded) {
    assertEquals(1, loaded.network().series().size());
    return loaded.network().series().get(0);
  }

  static List<String> ids(NetworkLoader.Loaded loaded) {
    return loaded.network().series().stream().map(series -> series.station().id()).toList();
  }

  static double[] values(StationSeries series, int row) {
    return Stream.of(Component.values()).mapToDouble(c -> series.displacementMm(row, c)).toArray();
  }

  static double[] sigmas(StationSeries series, int row) {
    return Stream.of(Component.values()).mapToDouble(c -> series.sigmaMm(row, c)).toArray();
  }

  static double[] correlations(StationSeries series, int row) {
    return new double[] {
      series.correlation(row, Component.EAST, Component.NORTH),
      series.correlation(row, Component.EAST, Component.UP),
      series.correlation(row, Component.NORTH, Component.UP)
    };
  }

  /** Every number and name of a network, to compare two. */
  static String describe(Network network) {
    StringBuilder text = new StringBuilder();
    for (StationSeries series : network.series()) {
      text.append(series.station()).append(series.origin()).append(series.frame()).append('\n');
      for (int row = 0; row < series.size(); row++) {
        text.append(series.mjd(row)).append(Arrays.toString(values(series, row)));
        text.append(Arrays.toString(sigmas(series, row)));
        text.append(Arrays.toString(correlations(series, row))).append('\n');
      }
    }
    return text + "" + network.discontinuities() + network.postSeismic() + network.givenNoise();
  }

  static void assertWarned(NetworkLoader.Loaded loaded, String part) {
    assertTrue(
        loaded.warnings().stream().anyMatch(warning -> warning.text().contains(part)),
        () -> part + " is not in " + loaded.warnings());
  }

  static InputException assertRefused(String part, Runnable loading) {
    InputException error = assertThrows(InputException.class, loading::run);
    assertTrue(error.getMessage().contains(part), error.getMessage());
    return error;
  }
}
