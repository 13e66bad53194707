package org.geocumul.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geocumul.api.InputException;
import org.geocumul.api.model.Correlation;
import org.geocumul.api.model.CovarianceModel;
import org.geocumul.api.model.Layer;
import org.geocumul.api.model.ModelInput;
import org.geocumul.api.model.NoiseModel;
import org.geocumul.api.model.WhiteNoise;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ModelContractTest {
  @Test
  void aSoundModelPasses() {
    assertEquals(List.of(), ModelContract.breaches(() -> correlatedBy(0.5), Map.of()));
  }

  static Stream<Arguments> faultyModels() {
    AtomicInteger fits = new AtomicInteger();
    CovarianceModel tooSmall =
        (input, progress) -> NoiseModel.of(List.of(), WhiteNoise.formal(new double[1]));
    CovarianceModel byPlace =
        (input, progress) -> NoiseModel.of(List.of(), WhiteNoise.formal(each(input, i -> 1 + i)));
    return Stream.of(
        arguments("a regional network", "definite", correlatedBy(-0.5)),
        arguments("a regional network", "series", tooSmall),
        arguments("a regional network", "order of the stations", byPlace),
        arguments(
            "a regional network", "another answer", scaledBy(input -> fits.incrementAndGet())),
        arguments(
            "a regional network", "not declared", scaledBy(input -> input.settings().number("x"))),
        arguments(
            "a regional network",
            "refused",
            scaledBy(
                input -> {
                  throw new InputException("No.");
                })),
        arguments(
            "one station", "throws", scaledBy(input -> input.series().get(3).formalSigmaMm(0))),
        arguments(
            "stations without coordinates",
            "white",
            scaledBy(input -> 1 + 0 * input.series().get(0).station().latitudeDeg())));
  }

  @ParameterizedTest
  @MethodSource("faultyModels")
  void eachFaultIsFoundWhereItShows(String network, String words, CovarianceModel model) {
    String first = ModelContract.breaches(() -> model, Map.of()).get(0);

    assertTrue(first.startsWith(network) && first.contains(words), first);
  }

  @Test
  void aDeclarationMustNameAClassAndThePoint(@TempDir Path folder) throws IOException {
    String xml =
        "<plugin><extension point='POINT'><model id='a' class='org.Absent'/></extension></plugin>";
    Path file = Files.writeString(folder.resolve("plugin.xml"), xml);
    assertTrue(failureOf(file).contains("declares no model"));

    Files.writeString(file, xml.replace("POINT", "org.geocumul.api.covarianceModels"));
    assertTrue(failureOf(file).contains("org.Absent"));
  }

  private static String failureOf(Path pluginXml) {
    return assertThrows(AssertionError.class, () -> ModelContract.verify(pluginXml)).getMessage();
  }

  private static CovarianceModel correlatedBy(double correlation) {
    return (input, progress) -> {
      double[] ones = each(input, i -> 1);
      double[][] matrix =
          IntStream.range(0, ones.length)
              .mapToObj(i -> each(input, j -> i == j ? 1 : correlation))
              .toArray(double[][]::new);
      return NoiseModel.of(
          List.of(new Layer(20, ones, Correlation.of(matrix))), WhiteNoise.formal(ones));
    };
  }

  private static CovarianceModel scaledBy(ToDoubleFunction<ModelInput> scale) {
    return (input, progress) -> {
      double value = scale.applyAsDouble(input);
      return NoiseModel.of(List.of(), WhiteNoise.formal(each(input, i -> value)));
    };
  }

  private static double[] each(ModelInput input, IntToDoubleFunction value) {
    return IntStream.range(0, input.series().size()).mapToDouble(value).toArray();
  }
}
