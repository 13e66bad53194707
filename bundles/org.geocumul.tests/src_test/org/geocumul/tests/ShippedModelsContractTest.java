package org.geocumul.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.geocumul.contract.ModelContract;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Our models pass the check that we offer to third parties. */
class ShippedModelsContractTest {
  static List<Path> modelBundles() throws IOException {
    try (Stream<Path> bundles =
        Files.list(Path.of(System.getProperty("geocumul.checkout"), "bundles"))) {
      return bundles
          .filter(bundle -> bundle.getFileName().toString().startsWith("org.geocumul.model."))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("modelBundles")
  void keepsTheContract(Path bundle) {
    ModelContract.verify(bundle.resolve("plugin.xml"));
  }
}
