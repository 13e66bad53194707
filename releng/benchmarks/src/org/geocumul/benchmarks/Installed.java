package org.geocumul.benchmarks;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;

/** The readers and models of the bundles on the class path, without OSGi. */
final class Installed {
  private Installed() {}

  static IExtensionRegistry registry() throws IOException {
    IExtensionRegistry registry = RegistryFactory.createRegistry(null, null, null);
    for (URL url : Collections.list(Installed.class.getClassLoader().getResources("plugin.xml"))) {
      try (InputStream xml = url.openStream()) {
        byte[] content = xml.readAllBytes();
        // Only the name of the bundle that declares the extension points matters.
        String bundle =
            new String(content, StandardCharsets.UTF_8).contains("id=\"covarianceModels\"")
                ? "org.geocumul.api"
                : url.toString();
        registry.addContribution(
            new ByteArrayInputStream(content),
            ContributorFactorySimple.createContributor(bundle),
            false,
            bundle,
            null,
            null);
      }
    }
    return registry;
  }
}
