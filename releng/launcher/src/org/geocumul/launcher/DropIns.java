package org.geocumul.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Third parties' bundles. They come after ours are wired, so they cannot displace a package, and
 * one that fails is reported and left out.
 */
final class DropIns {
  private static final Pattern SINGLETON = Pattern.compile(";\\s*singleton\\s*:=\\s*\"?true");

  private final Container container;
  private final PrintStream warnings;
  private final Map<Bundle, Path> installed = new LinkedHashMap<>();

  DropIns(Container container, PrintStream warnings) {
    this.container = container;
    this.warnings = warnings;
  }

  /** Installs the jars of a folder that need not exist. */
  void addIfPresent(Path folder) {
    if (Files.exists(folder)) {
      add(folder);
    }
  }

  void add(Path folder) {
    try {
      Container.jarsIn(folder).forEach(this::install);
    } catch (IOException e) {
      leaveOut(folder, "it is not a folder that can be read");
    }
  }

  /** Starts them once all are installed, since they may need each other. */
  void start() {
    installed.forEach(
        (bundle, jar) -> {
          try {
            Container.start(bundle);
          } catch (BundleException e) {
            leaveOut(jar, e.getCause() == null ? e.getMessage() : "it threw " + e.getCause());
            uninstall(bundle, jar);
          }
        });
  }

  private void install(Path jar) {
    try {
      check(jar);
      installed.put(container.install(jar), jar);
    } catch (IOException e) {
      leaveOut(jar, "it cannot be read as a jar (" + e.getMessage() + ")");
    } catch (SAXParseException e) {
      leaveOut(jar, "plugin.xml, line " + e.getLineNumber() + ": " + e.getMessage());
    } catch (BundleException | SAXException | ParserConfigurationException e) {
      leaveOut(jar, e.getMessage());
    }
  }

  /** Finds the faults that the framework and the extension registry would pass over in silence. */
  private void check(Path jar)
      throws IOException, BundleException, SAXException, ParserConfigurationException {
    try (JarFile file = new JarFile(jar.toFile())) {
      Manifest manifest = file.getManifest();
      String name =
          manifest == null
              ? null
              : manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME);
      if (name == null) {
        throw new BundleException("it is no OSGi bundle: its manifest has no Bundle-SymbolicName");
      }
      boolean singleton = SINGLETON.matcher(name).find();
      String id = name.split(";", 2)[0].strip();
      if (singleton && container.holds(id)) {
        throw new BundleException("a bundle named " + id + " is installed already");
      }
      ZipEntry extensions = file.getEntry("plugin.xml");
      if (extensions == null) {
        return;
      }
      if (!singleton) {
        throw new BundleException("with a plugin.xml, Bundle-SymbolicName needs ;singleton:=true");
      }
      try (InputStream xml = file.getInputStream(extensions)) {
        SAXParserFactory.newDefaultInstance().newSAXParser().parse(xml, new DefaultHandler());
      }
    }
  }

  private void uninstall(Bundle bundle, Path jar) {
    try {
      bundle.uninstall();
    } catch (BundleException e) {
      warnings.println("Warning: " + jar + " could not be unloaded: " + e.getMessage());
    }
  }

  private void leaveOut(Path path, @Nullable String cause) {
    warnings.println("Warning: the drop-in " + path + " is left out: " + cause);
  }
}
