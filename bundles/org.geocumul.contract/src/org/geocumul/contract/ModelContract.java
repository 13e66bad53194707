package org.geocumul.contract;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.geocumul.api.model.CovarianceModel;
import org.geocumul.api.model.ModelSettings;
import org.geocumul.noise.fit.FitCache;

/**
 * Fits a model to small simulated networks, ordinary and awkward. The model may refuse an awkward
 * one with an {@code InputException}. Otherwise its answer must be a valid covariance of the right
 * size, whatever the number of threads and the order of the stations.
 *
 * <p>It needs neither OSGi nor a test framework.
 */
public final class ModelContract {
  private ModelContract() {}

  /**
   * Checks every model of a plugin.xml with its default settings. The thread's context class loader
   * must see their classes.
   *
   * @throws AssertionError that lists every breach
   */
  public static void verify(Path pluginXml) {
    List<String> breaches = new ArrayList<>();
    for (DeclaredModel model : DeclaredModel.read(pluginXml)) {
      for (String breach : breaches(model::create, model.defaults())) {
        breaches.add(model.id() + ", " + breach);
      }
    }
    if (!breaches.isEmpty()) {
      throw new AssertionError("The contract is broken:\n" + String.join("\n", breaches));
    }
  }

  /**
   * Says what is wrong with a model, a line for each network that shows a fault.
   *
   * @param model gives a new instance for each fit
   * @param settings a value for each setting that the model declares
   */
  public static List<String> breaches(
      Supplier<? extends CovarianceModel> model, Map<String, String> settings) {
    ModelTrial trial = new ModelTrial(model, new ModelSettings(settings), new FitCache());
    List<String> breaches = new ArrayList<>();
    for (Scenario scenario : Scenario.all()) {
      trial.breach(scenario).ifPresent(breach -> breaches.add(scenario.name() + ": " + breach));
    }
    return breaches;
  }
}
