package org.geocumul.model.flickervario.internal;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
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

  /** A setting of the power law chooses it, even at its default, and so keeps its meaning. */
  static TemporalModel read(ModelSettings settings, Predicate<String> isGiven) {
    boolean chosen =
        settings.text("spectrum").equals("power-law")
            || Stream.of("index", "free-index", "random-walk").anyMatch(isGiven);
    TemporalModel model = chosen ? powerLaw(settings) : TemporalModel.FLICKER_AND_WALK;
    return settings.flag("weather") ? model.withWeather() : model;
  }

  /** {@code index} is declared as text, to allow {@code network}, so it is checked here. */
  private static TemporalModel powerLaw(ModelSettings settings) {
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
    if (settings.flag("free-index")) {
      return TemporalModel.powerLaw(Double.NaN, walk);
    }
    return index.equals("network")
        ? TemporalModel.powerLawOfNetwork(walk)
        : TemporalModel.powerLaw(settings.number("index"), walk);
  }
}
