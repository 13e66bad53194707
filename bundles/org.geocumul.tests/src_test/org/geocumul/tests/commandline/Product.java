package org.geocumul.tests.commandline;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.geocumul.analysis.internal.EnginePipeline;
import org.geocumul.api.run.NetworkLoader;
import org.geocumul.cli.internal.MainCommand;
import org.geocumul.cli.internal.terminal.Terminal;
import org.geocumul.cumulation.internal.StandardEngine;
import org.geocumul.input.internal.RegistryNetworkLoader;
import org.geocumul.operations.Operations;
import org.geocumul.operations.internal.FolderOperations;

/** The whole command line without a framework, wired as Declarative Services would wire it. */
public final class Product {
  private static final IExtensionRegistry REGISTRY = registry();
  private static final NetworkLoader LOADER = new RegistryNetworkLoader(REGISTRY);
  private static final StandardEngine ENGINE = new StandardEngine(REGISTRY);

  public static final Operations OPERATIONS =
      new FolderOperations(LOADER, ENGINE, new EnginePipeline(ENGINE));

  public record Outcome(int status, String out, String err) {}

  private Product() {}

  /** The line is cut at its spaces; a word that starts with ~/ is a path in the folder. */
  public static Outcome run(Path folder, String line) {
    List<String> words =
        Stream.of(line.split(" "))
            .map(
                word -> word.startsWith("~/") ? folder.resolve(word.substring(2)).toString() : word)
            .toList();
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        new MainCommand(OPERATIONS, LOADER, ENGINE).run(words, new Terminal(out, err, false));
    return new Outcome(status, out.toString(), err.toString());
  }

  static Outcome succeed(Path folder, String line) {
    Outcome outcome = run(folder, line);
    assertEquals(0, outcome.status(), outcome.err());
    return outcome;
  }

  /** The text of each file under a folder whose name ends in one of the suffixes. */
  static Map<String, String> files(Path folder, String... suffixes) throws IOException {
    Map<String, String> texts = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.filter(Files::isRegularFile).toList()) {
        if (Stream.of(suffixes).anyMatch(path.toString()::endsWith)) {
          texts.put(folder.relativize(path).toString(), Files.readString(path));
        }
      }
    }
    return texts;
  }

  private static IExtensionRegistry registry() {
    IExtensionRegistry registry = RegistryFactory.createRegistry(null, null, null);
    try (Stream<Path> bundles = Files.list(Path.of(".."))) {
      for (Path bundle : bundles.sorted().toList()) {
        String name = bundle.getFileName().toString();
        if (name.matches("org\\.geocumul\\.(api|readers|sinex|model\\..*)")) {
          registry.addContribution(
              Files.newInputStream(bundle.resolve("plugin.xml")),
              ContributorFactorySimple.createContributor(name),
              false,
              name,
              null,
              null);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return registry;
  }
}
