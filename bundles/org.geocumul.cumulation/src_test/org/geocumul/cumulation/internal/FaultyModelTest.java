package org.geocumul.cumulation.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.geocumul.api.CumulationService;
import org.geocumul.api.InputException;
import org.geocumul.api.Network;
import org.geocumul.api.Progress;
import org.geocumul.api.model.Correlation;
import org.geocumul.api.model.CovarianceModel;
import org.geocumul.api.model.Layer;
import org.geocumul.api.model.ModelInput;
import org.geocumul.api.model.NoiseModel;
import org.geocumul.api.model.WhiteNoise;
import org.geocumul.simulation.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class FaultyModelTest {
  private static final Network NETWORK =
      Simulation.seeded(1).stations(3).years(1).verticalOnly().build().network();
  private static final double[] ONES = {1, 1, 1};

  /** Misbehaves in the way that follows its name in plugin.xml. */
  public static final class Faulty implements CovarianceModel, IExecutableExtension {
    private String fault;

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
      fault = (String) data;
    }

    @Override
    public NoiseModel fit(ModelInput input, Progress progress) {
      return switch (fault) {
        case "null" -> null;
        case "short" -> NoiseModel.of(List.of(), WhiteNoise.formal(new double[] {1}));
        case "zero" -> NoiseModel.of(List.of(), WhiteNoise.formal(new double[3]));
        case "nan" ->
            NoiseModel.of(
                List.of(new Layer(Double.NaN, ONES, Correlation.IDENTITY)),
                WhiteNoise.formal(ONES));
        case "small" -> layer(new double[][] {{1}});
        case "skew" -> layer(new double[][] {{1, 0.5, 0}, {0, 1, 0}, {0, 0, 1}});
        case "indefinite" -> layer(new double[][] {{1, 0.9, -0.9}, {0.9, 1, 0.9}, {-0.9, 0.9, 1}});
        case "singular" ->
            NoiseModel.of(
                List.of(),
                WhiteNoise.correlated(ONES, Correlation.of(new double[][] {ONES, ONES, ONES})));
        default -> throw new NoClassDefFoundError("org/example/Missing");
      };
    }

    private static NoiseModel layer(double[][] correlation) {
      return NoiseModel.of(
          List.of(new Layer(20, ONES, Correlation.of(correlation))), WhiteNoise.formal(ONES));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "null,returned null",
    "short,each of the 3 series",
    "zero,white scale",
    "nan,correlation time",
    "small,has 1 rows for 3 series",
    "skew,not symmetric",
    "indefinite,is indefinite",
    "singular,or singular",
    "throws,org/example/Missing"
  })
  void isReportedByItsBundleAndHarmsNothingElse(String fault, String cause) {
    CumulationService service =
        with(
            "<model id='faulty' label='Faulty' class='"
                + Faulty.class.getName()
                + ":"
                + fault
                + "'/>");
    String message =
        assertThrows(
                InputException.class,
                () -> service.cumulate(NETWORK, Rig.settings("faulty").build(), Progress.NONE))
            .getMessage();
    assertTrue(message.contains("bundle com.example") && message.contains(cause), message);
    assertEquals(
        3,
        service
            .cumulate(NETWORK, Rig.settings("white").build(), Progress.NONE)
            .velocities()
            .size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "<model id='scs' label='L' class='C'/>|org.geocumul.model.classic already has that id",
        "<model id='A B' label='L' class='C'/>|lower-case",
        "<model id='x' label='L'/>|lacks the attribute 'class'",
        "<model id='x' label='L' class='C'><setting key='k' label='K' type='number' default='9'"
            + " maximum='5'/></model>|a default is invalid"
      })
  void aBadDeclarationIsRefusedAlone(String declaration, String cause) {
    CumulationService service = with(declaration);
    assertEquals(Rig.ENGINE.models(), service.models());
    assertTrue(
        service.refusedModels().get(0).contains("com.example")
            && service.refusedModels().get(0).contains(cause),
        service.refusedModels().get(0));
  }

  @Test
  void unknownNamesListTheKnownOnes() {
    Rig.assertRefused("Installed: acs-emp1, ", NETWORK, Rig.settings("nonesuch"));
    Rig.assertRefused(
        "has no setting 'colour'",
        NETWORK,
        Rig.settings("acs-vario").modelSettings(Map.of("colour", "red")));
    Rig.assertRefused(
        "not 'cubic'", NETWORK, Rig.settings("acs-vario").modelSettings(Map.of("kernel", "cubic")));
  }

  private static CumulationService with(String declaration) {
    IExtensionRegistry registry = Rig.registry();
    Rig.contribute(
        registry,
        "com.example",
        "<plugin><extension point='org.geocumul.api.covarianceModels'>"
            + declaration
            + "</extension></plugin>");
    return new StandardEngine(registry);
  }
}
