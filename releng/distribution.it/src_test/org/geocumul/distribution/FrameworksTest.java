package org.geocumul.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.osgi.launch.Equinox;
import org.geocumul.distribution.probe.ServiceProbe;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The same bundles cumulate through the service on both frameworks, with OpenBLAS. */
class FrameworksTest {
  private static final int VELOCITY_COMPONENTS = 18;

  private Installation installation;

  @BeforeEach
  void replaceTheCommandLine(@TempDir Path folder) throws IOException {
    installation = Installation.in(folder);
    remove("org.geocumul.cli_");
    Jars.write(
        installation.home().resolve("bundles/probe.jar"),
        Map.of(
            "Bundle-SymbolicName", "probe",
            "Bundle-Activator", ServiceProbe.class.getName(),
            "DynamicImport-Package", "*"),
        Map.of(),
        ServiceProbe.class);
  }

  @Test
  void cumulatesOnFelix() throws Exception {
    assertCumulates(
        installation.home().resolve("lib/org.apache.felix.framework.jar"),
        "org.apache.felix.framework");
  }

  @Test
  void cumulatesOnEquinox() throws Exception {
    Files.delete(installation.home().resolve("lib/org.apache.felix.framework.jar"));
    remove("org.eclipse.equinox.supplement");
    remove("org.osgi.service.log");

    assertCumulates(
        Path.of(Equinox.class.getProtectionDomain().getCodeSource().getLocation().toURI()),
        "org.eclipse.osgi");
  }

  private void assertCumulates(Path framework, String name) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath =
        framework + File.pathSeparator + installation.home().resolve("lib/launcher.jar");
    List<String> command =
        List.of(java, "-cp", classPath, "org.geocumul.launcher.Main", "acs-vario");

    List<String> lines = installation.start(command).finish().succeeded().out().lines().toList();

    assertEquals(name, lines.get(0));
    assertTrue(lines.get(1).startsWith("OpenBLAS"), lines.get(1));
    List<Double> errorsInSigmas = lines.stream().skip(2).map(Double::valueOf).toList();
    assertEquals(VELOCITY_COMPONENTS, errorsInSigmas.size());
    double rms = Math.sqrt(errorsInSigmas.stream().mapToDouble(z -> z * z).average().orElseThrow());
    assertTrue(rms > 0.3 && rms < 2, errorsInSigmas::toString);
  }

  private void remove(String prefix) throws IOException {
    for (Path jar : Installation.list(installation.home().resolve("bundles"))) {
      if (jar.getFileName().toString().startsWith(prefix)) {
        Files.delete(jar);
      }
    }
  }
}
