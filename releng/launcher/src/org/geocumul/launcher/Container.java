package org.geocumul.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import javax.xml.parsers.SAXParserFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

/**
 * A running OSGi framework. Its storage is temporary and its own, so the installation may be
 * read-only and any number of runs may share it.
 */
final class Container implements AutoCloseable {
  private static final String COMMAND_FILTER = "(geocumul.command=main)";
  private static final int MILLISECONDS_TO_STOP = 2000;

  /** Orekit imports these for a compiler plug-in that never runs here; a JRE lacks them. */
  private static final String COMPILER_PACKAGES = "com.sun.source.tree,com.sun.source.util";

  private final Framework framework;
  private final Path storage;

  private Container(Framework framework, Path storage) {
    this.framework = framework;
    this.storage = storage;
  }

  /** Takes over an empty folder, and deletes it on closing. */
  static Container open(Path storage) throws BundleException {
    Map<String, String> configuration =
        Map.of(
            Constants.FRAMEWORK_STORAGE,
            storage.toString(),
            Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
            COMPILER_PACKAGES,
            "eclipse.noRegistryCache",
            "true");
    FrameworkFactory factory = ServiceLoader.load(FrameworkFactory.class).findFirst().orElseThrow();
    Framework framework = factory.newFramework(configuration);
    framework.start();
    // Without this service the extension registry ignores every plugin.xml; Felix has none.
    framework
        .getBundleContext()
        .registerService(SAXParserFactory.class, SAXParserFactory.newDefaultInstance(), null);
    return new Container(framework, storage);
  }

  static List<Path> jarsIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    }
  }

  static void start(Bundle bundle) throws BundleException {
    if (bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null) {
      bundle.start(Bundle.START_TRANSIENT);
    }
  }

  Bundle install(Path jar) throws BundleException {
    // Not a URI: frameworks take the path after "reference:file:" as it stands, but for %.
    String path = jar.toAbsolutePath().toString().replace("%", "%25");
    return framework.getBundleContext().installBundle("reference:file:" + path);
  }

  boolean holds(String symbolicName) {
    return Stream.of(framework.getBundleContext().getBundles())
        .anyMatch(bundle -> symbolicName.equals(bundle.getSymbolicName()));
  }

  void startAll(Path folder) throws IOException, BundleException {
    List<Bundle> bundles = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Path jar : jarsIn(folder)) {
      Bundle bundle = install(jar);
      if (!names.add(bundle.getSymbolicName())) {
        throw new BundleException(
            "it has two versions of "
                + bundle.getSymbolicName()
                + ". Unpack the archive into a new folder.");
      }
      bundles.add(bundle);
    }
    for (Bundle bundle : bundles) {
      start(bundle);
    }
  }

  @SuppressWarnings("unchecked") // The registry of services knows raw types only.
  ToIntFunction<String[]> command() throws BundleException {
    BundleContext context = framework.getBundleContext();
    try {
      for (var reference : context.getServiceReferences(ToIntFunction.class, COMMAND_FILTER)) {
        ToIntFunction<String[]> command = context.getService(reference);
        if (command != null) {
          return command;
        }
      }
    } catch (InvalidSyntaxException e) {
      throw new AssertionError(e);
    }
    throw new BundleException("a bundle is missing or damaged. Unpack the archive again.");
  }

  @Override
  public void close() throws BundleException {
    framework.stop();
    try {
      framework.waitForStop(MILLISECONDS_TO_STOP);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    try (Stream<Path> files = Files.walk(storage)) {
      // Windows keeps a file that is still open; the command's status matters more.
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException e) {
      System.err.println("Warning: could not remove the temporary folder " + storage);
    }
  }
}
