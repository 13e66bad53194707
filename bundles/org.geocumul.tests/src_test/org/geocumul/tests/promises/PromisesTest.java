package org.geocumul.tests.promises;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the open packages, the extension points and the models to {@code promised.txt}. */
class PromisesTest {
  private static final Set<String> OFFERED = new TreeSet<>();
  private static final Set<String> PROMISED = new TreeSet<>();

  @BeforeAll
  static void list() throws IOException {
    try (Stream<Path> bundles =
        Files.list(Path.of(System.getProperty("geocumul.checkout"), "bundles"))) {
      for (Path bundle : bundles.filter(one -> Files.isDirectory(one.resolve("src"))).toList()) {
        for (String name : openPackages(bundle)) {
          OFFERED.addAll(JavaSurface.of(bundle, name));
        }
        if (Files.exists(bundle.resolve("plugin.xml"))) {
          OFFERED.addAll(DeclaredSurface.of(bundle.resolve("plugin.xml")));
        }
      }
    }
    try (InputStream in = PromisesTest.class.getResourceAsStream("promised.txt")) {
      new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .forEach(PROMISED::add);
    }
  }

  @Test
  void whatWasPromisedRemains() {
    assertEquals("", less(PROMISED, OFFERED), "Other people's programs rely on these");
  }

  @Test
  void nothingIsPromisedByAccident() {
    assertEquals("", less(OFFERED, PROMISED), "Hide these, or add them to promised.txt for good");
  }

  private static String less(Set<String> all, Set<String> known) {
    return all.stream()
        .filter(line -> !known.contains(line))
        .map(line -> "\n" + line)
        .collect(Collectors.joining());
  }

  private static List<String> openPackages(Path bundle) throws IOException {
    try (InputStream in = Files.newInputStream(bundle.resolve("META-INF/MANIFEST.MF"))) {
      String header = new Manifest(in).getMainAttributes().getValue("Export-Package");
      return Stream.of(Objects.toString(header, "").replaceAll("\"[^\"]*\"", "").split(","))
          .filter(clause -> !clause.isBlank() && !clause.contains("x-friends"))
          .map(clause -> clause.split(";")[0].strip())
          .toList();
    }
  }
}
