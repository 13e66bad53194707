package org.geocumul.distribution;

import static java.util.Map.entry;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.osgi.util.ManifestElement;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.osgi.framework.BundleException;
import org.osgi.framework.Version;

/** Checks the manifests, to which the compiler holds the code. */
class ArchitectureTest {
  private static final String OURS = "org.geocumul.";
  private static final Path CHECKOUT = Path.of(System.getProperty("geocumul.checkout"));

  private static final Set<String> PROMISED =
      Set.of("api", "api.input", "api.model", "api.result", "contract", "noise");

  /** In dependency order, so that there is no cycle. Every "model.*" counts as "model". */
  private static final List<Map.Entry<String, String>> MAY_USE =
      List.of(
          entry("host", ""),
          entry("api", ""),
          entry("frames", "api"),
          entry("linalg", "api"),
          entry("input", "api frames"),
          entry("readers", "api frames input"),
          entry("sinex", "api frames input linalg"),
          entry("solver", "api linalg"),
          entry("noise", "api frames linalg"),
          entry("simulation", "api frames linalg sinex"),
          entry("model", "api noise"),
          entry("contract", "api linalg noise"),
          entry("cumulation", "api frames linalg noise solver"),
          entry("options", "api"),
          entry("table", "api"),
          entry("chart", "api table"),
          entry("analysis", "api chart cumulation frames linalg noise options table"),
          entry("store", "analysis api input options table"),
          entry("report", "analysis api chart options table"),
          entry("operations", "analysis api frames options report simulation sinex store"),
          entry("cli", "analysis api operations options report store table"),
          entry("ui", "analysis api chart operations options report table"));

  private static final Map<String, Map<String, String>> MANIFESTS = new TreeMap<>();

  @BeforeAll
  static void readManifests() throws IOException, BundleException {
    for (Path folder : Installation.list(CHECKOUT.resolve("bundles"))) {
      if (Files.isDirectory(folder.resolve("src"))) {
        try (InputStream in = Files.newInputStream(folder.resolve("META-INF/MANIFEST.MF"))) {
          MANIFESTS.put(
              shortName(folder.getFileName().toString()),
              ManifestElement.parseBundleManifest(in, new HashMap<>()));
        }
      }
    }
  }

  static Stream<String> bundles() {
    return MANIFESTS.keySet().stream();
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void dependenciesPointOneWay(String bundle) {
    List<String> order = MAY_USE.stream().map(Map.Entry::getKey).toList();
    int rank = order.indexOf(family(bundle));
    assertTrue(rank >= 0, "Say here what " + bundle + " may use");
    Set<String> allowed = Set.of(MAY_USE.get(rank).getValue().split(" "));
    for (String name : ourImports(bundle)) {
      String used = family(name);
      assertTrue(allowed.contains(used) && order.indexOf(used) < rank, bundle + " uses " + name);
    }
  }

  @Test
  void onlyThePromisedPackagesAreOpenToAll() {
    Set<String> open = new TreeSet<>();
    for (String bundle : MANIFESTS.keySet()) {
      for (ManifestElement export : header(bundle, "Export-Package")) {
        assertFalse(export.getValue().contains(".internal"), export.getValue());
        boolean isOpen = export.getDirective("x-friends") == null;
        assertEquals(
            isOpen,
            export.getAttribute("version") != null,
            export.getValue() + " must have either a version or x-friends");
        if (isOpen) {
          open.add(shortName(export.getValue()));
        }
      }
    }
    assertEquals(new TreeSet<>(PROMISED), open);
  }

  @Test
  void ourModelsUseNothingThatThirdPartiesCannot() {
    List<String> models = bundles().filter(bundle -> family(bundle).equals("model")).toList();
    assertFalse(models.isEmpty());
    for (String model : models) {
      assertTrue(PROMISED.containsAll(ourImports(model)), model + " uses " + ourImports(model));
    }
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void importsAreVersionedAndNothingIsPassedOn(String bundle) {
    for (ManifestElement imported : header(bundle, "Import-Package")) {
      if (!imported.getValue().matches("(javax|sun|com\\.sun|org\\.w3c|org\\.xml)\\..*")) {
        assertNotNull(imported.getAttribute("version"), imported.getValue());
      }
      if (imported.getValue().startsWith(OURS)) {
        assertEquals(
            rangeOf(imported.getValue()), imported.getAttribute("version"), imported.getValue());
      }
    }
    for (ManifestElement required : header(bundle, "Require-Bundle")) {
      assertNull(required.getDirective("visibility"), required.getValue());
      assertTrue(
          required
              .getValue()
              .matches(
                  Set.of("ui", "host").contains(bundle)
                      ? "org\\.eclipse\\..*"
                      : "org\\.eclipse\\.equinox\\.(common|registry)"),
          bundle + " requires " + required.getValue());
    }
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void isShippedWhereItBelongs(String bundle) throws IOException {
    String id = "id=\"" + OURS + bundle + "\"";
    boolean headless = !Set.of("ui", "host").contains(bundle);

    assertEquals(
        headless, Files.readString(CHECKOUT.resolve("releng/felix/category.xml")).contains(id));
    assertEquals(
        headless && !bundle.equals("cli"),
        Files.readString(CHECKOUT.resolve("features/org.geocumul.core.feature/feature.xml"))
            .contains(id));
  }

  /** From today's version up to the next major one. An internal package has none, which is 0. */
  private static String rangeOf(String name) {
    return bundles()
        .flatMap(bundle -> header(bundle, "Export-Package").stream())
        .filter(export -> export.getValue().equals(name) && export.getAttribute("version") != null)
        .map(export -> Version.parseVersion(export.getAttribute("version")))
        .map(at -> "[" + at.getMajor() + "." + at.getMinor() + "," + (at.getMajor() + 1) + ")")
        .findAny()
        .orElse("[0,1)");
  }

  private static List<String> ourImports(String bundle) {
    return header(bundle, "Import-Package").stream()
        .map(ManifestElement::getValue)
        .filter(name -> name.startsWith(OURS))
        .map(ArchitectureTest::shortName)
        .toList();
  }

  private static List<ManifestElement> header(String bundle, String name) {
    String value = MANIFESTS.get(bundle).get(name);
    try {
      return value == null ? List.of() : List.of(ManifestElement.parseHeader(name, value));
    } catch (BundleException e) {
      throw new AssertionError(bundle + " has a malformed " + name, e);
    }
  }

  private static String shortName(String name) {
    return name.substring(OURS.length());
  }

  private static String family(String shortName) {
    return shortName.split("\\.")[0];
  }
}
