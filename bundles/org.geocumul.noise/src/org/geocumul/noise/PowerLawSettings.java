package org.geocumul.noise;

import org.geocumul.api.model.ModelSettings;
import org.geocumul.api.model.TemporalModel;

/**
 * The settings that the power-law models have in common, so that a user meets the same ones in
 * each.
 */
public final class PowerLawSettings {
  private PowerLawSettings() {}

  /**
   * Reads the number {@code index} and the flags {@code free-index} and {@code random-walk}, which
   * the model declares.
   */
  public static TemporalModel read(ModelSettings settings) {
    return TemporalModel.powerLaw(
        settings.flag("free-index") ? Double.NaN : settings.number("index"),
        settings.flag("random-walk"));
  }
}
