package org.geocumul.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

class LicencesTest {
  private static final Path HOME = Path.of(System.getProperty("geocumul.distribution"));

  /** JavaCPP's jars hold them beside OpenBLAS, and they are under the GPL. */
  @Test
  void noRunTimeLibraryOfGccIsShipped() throws IOException {
    List<String> files = new ArrayList<>();
    for (Path bundle : Installation.list(HOME.resolve("bundles"))) {
      try (ZipFile jar = new ZipFile(bundle.toFile())) {
        jar.stream().forEach(entry -> files.add(entry.getName()));
      }
    }
    assertTrue(files.stream().anyMatch(name -> name.endsWith("/libopenblas.so.0")));
    assertEquals(
        List.of(),
        files.stream()
            .filter(name -> name.matches(".*/lib(gfortran|gcc|gomp|quadmath|stdc\\+\\+).*"))
            .toList());
  }

  @Test
  void theNoticesAreShipped() throws IOException {
    assertTrue(Files.readString(HOME.resolve("licences/NOTICE.md")).contains("OpenBLAS"));
  }
}
