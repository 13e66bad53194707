package org.example.cauchy;

import java.nio.file.Path;
import org.geocumul.contract.ModelContract;
import org.junit.jupiter.api.Test;

class CauchyModelTest {
  @Test
  void keepsTheContract() {
    ModelContract.verify(Path.of("plugin.xml"));
  }
}
