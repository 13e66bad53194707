package org.geocumul.model.flickervario.internal;

import java.util.List;
import org.geocumul.api.InputException;
import org.geocumul.api.model.ModelSettings;
import org.geocumul.api.model.SettingDescription;
import org.geocumul.api.model.TemporalModel;

/** Reads the settings that choose the noise in time. */
final class PowerLawSettings {
  private static final String AUTO = "auto";
  private static final SettingDescription NUMERIC_INDEX =
      new SettingDescription(
          "index", "", "", SettingDescription.Type.NUMBER, "1", List.of(), 0.2, 2);

  private PowerLawSettings() {}

  static TemporalModel read(ModelSettings settings) {
    TemporalModel model = spectrum(settings);
    return settings.flag("weather") ? model.withWeather() : model;
  }

  /** {@code index} is declared as text, to allow words, so it is checked here. */
  private static TemporalModel spectrum(ModelSettings settings) {
    String index = settings.text("index");
    boolean numeric = !index.equals(AUTO) && !index.equals("network");
    if (numeric && NUMERIC_INDEX.problemWith(index).isPresent()) {
      throw new InputException(
          "The setting 'index' takes auto, network or "
              + NUMERIC_INDEX.expected()
              + ", not '"
              + index
              + "'.");
    }
    boolean walk = settings.text("random-walk").equals("true");
    if (settings.flag("free-index")) {
      return TemporalModel.powerLaw(Double.NaN, walk);
    }
    if (numeric) {
      return TemporalModel.powerLaw(settings.number("index"), walk);
    }
    return index.equals(AUTO) && settings.text("random-walk").equals(AUTO)
        ? TemporalModel.FLICKER_AND_WALK
        : TemporalModel.powerLawOfNetwork(walk);
  }
}
