package org.geocumul.noise;

import java.util.List;
import org.geocumul.api.InputException;
import org.geocumul.api.model.ModelSettings;
import org.geocumul.api.model.SettingDescription;
import org.geocumul.api.model.TemporalModel;

/**
 * The settings that the power-law models have in common, so that a user meets the same ones in
 * each.
 */
public final class PowerLawSettings {
  private static final SettingDescription NUMERIC_INDEX =
      new SettingDescription(
          "index", "", "", SettingDescription.Type.NUMBER, "1", List.of(), 0.2, 2);

  private PowerLawSettings() {}

  /**
   * Reads the flags {@code free-index} and {@code random-walk}, and {@code index}, which the model
   * declares as a number, or as text to allow the value {@code network} too.
   */
  public static TemporalModel read(ModelSettings settings) {
    boolean walk = settings.flag("random-walk");
    String index = settings.text("index");
    if (settings.flag("free-index")) {
      return TemporalModel.powerLaw(Double.NaN, walk);
    }
    if (index.equals("network")) {
      return TemporalModel.powerLawOfNetwork(walk);
    }
    if (NUMERIC_INDEX.problemWith(index).isPresent()) {
      throw new InputException(
          "The setting 'index' takes network or "
              + NUMERIC_INDEX.expected()
              + ", not '"
              + index
              + "'.");
    }
    return TemporalModel.powerLaw(settings.number("index"), walk);
  }
}
