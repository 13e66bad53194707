package org.geocumul.model.flickervario.internal;

import java.util.List;
import org.geocumul.api.InputException;
import org.geocumul.api.model.ModelSettings;
import org.geocumul.api.model.SettingDescription;
import org.geocumul.api.model.TemporalModel;

/** Reads the settings that choose the noise in time. */
final class PowerLawSettings {
  private static final SettingDescription NUMERIC_INDEX =
      new SettingDescription(
          "index", "", "", SettingDescription.Type.NUMBER, "1", List.of(), 0.2, 2);

  private PowerLawSettings() {}

  /** {@code index} is declared as text, to allow {@code network}, so it is checked here. */
  static TemporalModel read(ModelSettings settings) {
    boolean walk = settings.flag("random-walk");
    String index = settings.text("index");
    if (!index.equals("network") && NUMERIC_INDEX.problemWith(index).isPresent()) {
      throw new InputException(
          "The setting 'index' takes network or "
              + NUMERIC_INDEX.expected()
              + ", not '"
              + index
              + "'.");
    }
    TemporalModel model =
        index.equals("network")
            ? TemporalModel.powerLawOfNetwork(walk)
            : TemporalModel.powerLaw(settings.number("index"), walk);
    if (settings.flag("free-index")) {
      model = TemporalModel.powerLaw(Double.NaN, walk);
    }
    return settings.flag("weather") ? model.withWeather() : model;
  }
}
