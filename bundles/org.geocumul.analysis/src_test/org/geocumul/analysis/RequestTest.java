package org.geocumul.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.geocumul.analysis.comparison.CrossValidationAnalysis;
import org.geocumul.analysis.solution.CumulateAnalysis;
import org.geocumul.api.Settings;
import org.geocumul.options.CommonOptions;
import org.geocumul.options.Option;
import org.geocumul.options.Options;
import org.junit.jupiter.api.Test;

class RequestTest {

  private static final Request STORED =
      new Request(CumulateAnalysis.INSTANCE, Options.DEFAULTS)
          .with(CommonOptions.MODEL, "scs")
          .with(CommonOptions.SET, Map.of("a", "1", "b", "2"))
          .with(CommonOptions.OUTLIERS, 3.0);

  @Test
  void modelSettingsAreMergedUnlessTheModelChanges() {
    assertEquals(
        Map.of("a", "1", "b", "3"),
        STORED
            .repeatedAs(
                STORED.analysis(),
                Map.of(CommonOptions.SET, List.of("b=3"), CommonOptions.MODEL, List.of("scs")))
            .get(CommonOptions.SET));
    assertEquals(
        Map.of(),
        STORED
            .repeatedAs(STORED.analysis(), Map.of(CommonOptions.MODEL, List.of("white")))
            .get(CommonOptions.SET));
  }

  @Test
  void theSettingsOfComparedModelsDoNotGoToAModelThatIsNamed() {
    Request comparison = STORED.repeatedAs(CrossValidationAnalysis.INSTANCE, Map.of());
    Map<Option<?>, List<String>> usual =
        Map.of(CommonOptions.MODEL, List.of(Settings.DEFAULT_MODEL));
    assertEquals(STORED.get(CommonOptions.SET), comparison.get(CommonOptions.SET));
    assertEquals(Map.of(), comparison.repeatedAs(STORED.analysis(), usual).get(CommonOptions.SET));
  }

  @Test
  void aDefaultThatIsGivenOverridesToo() {
    assertEquals(
        5,
        STORED
            .repeatedAs(STORED.analysis(), Map.of(CommonOptions.OUTLIERS, List.of("5")))
            .get(CommonOptions.OUTLIERS));
  }

  @Test
  void anotherAnalysisKeepsOnlyTheOptionsThatItTakes() {
    Request other = STORED.repeatedAs(CrossValidationAnalysis.INSTANCE, Map.of());
    assertEquals(3, other.get(CommonOptions.OUTLIERS));
    assertTrue(other.options().isDefault(CommonOptions.MODEL));
  }
}
