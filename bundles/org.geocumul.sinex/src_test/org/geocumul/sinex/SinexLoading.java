package org.geocumul.sinex;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.geocumul.api.InputException;
import org.geocumul.api.Progress;
import org.geocumul.api.run.NetworkLoader;
import org.geocumul.api.run.Selection;
import org.geocumul.api.run.Sources;
import org.geocumul.input.internal.RegistryNetworkLoader;

/** The loader with this bundle's reader alone. */
final class SinexLoading {
  private SinexLoading() {}

  static NetworkLoader.Loaded load(Path... inputs) {
    IExtensionRegistry registry = RegistryFactory.createRegistry(null, null, null);
    for (String bundle : List.of("org.geocumul.api", "org.geocumul.sinex")) {
      try (InputStream xml = Files.newInputStream(Path.of("..", bundle, "plugin.xml"))) {
        registry.addContribution(
            xml, ContributorFactorySimple.createContributor(bundle), false, bundle, null, null);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return new RegistryNetworkLoader(registry)
        .load(Sources.of(List.of(inputs)), Selection.ALL, Progress.NONE);
  }

  static Path write(Path folder, String name, String text) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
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
