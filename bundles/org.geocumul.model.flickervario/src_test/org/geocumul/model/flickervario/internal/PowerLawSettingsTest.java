package org.geocumul.model.flickervario.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.geocumul.api.InputException;
import org.geocumul.api.model.ModelSettings;
import org.geocumul.api.model.TemporalModel;
import org.junit.jupiter.api.Test;

class PowerLawSettingsTest {
  private static TemporalModel read(String key, String value) {
    Map<String, String> settings = new HashMap<>(FittedNetwork.DEFAULTS);
    settings.put(key, value);
    return PowerLawSettings.read(new ModelSettings(settings));
  }

  @Test
  void eachSettingReachesTheModelInTime() {
    assertTrue(read("index", "network").hasNetworkIndex());
    assertFalse(read("index", "1.4").hasNetworkIndex());
    assertEquals(1.4, read("index", "1.4").spectralIndex());
    assertFalse(read("free-index", "true").hasNetworkIndex());
    assertEquals(Double.NaN, read("free-index", "true").spectralIndex());
    assertTrue(read("random-walk", "true").hasRandomWalk());
    assertTrue(read("random-walk", "true").hasWeather());
    assertFalse(read("weather", "false").hasWeather());
  }

  @Test
  void aWrongIndexIsRefusedByName() {
    for (String index : List.of("2.5", "flicker", "NaN")) {
      String message = assertThrows(InputException.class, () -> read("index", index)).getMessage();
      assertTrue(message.contains("'index'") && message.contains(index), message);
    }
  }

  private static TemporalModel spectrum(String index, String walk, boolean free) {
    return PowerLawSettings.read(
        new ModelSettings(
            Map.of(
                "index", index, "random-walk", walk, "free-index", "" + free, "weather", "true")));
  }

  @Test
  void theWalkIsExpectedUnlessTheUserChoosesAPowerLaw() {
    assertTrue(spectrum("auto", "auto", false).hasExpectedWalk());
    for (TemporalModel network :
        List.of(spectrum("network", "auto", false), spectrum("auto", "false", false))) {
      assertTrue(network.hasNetworkIndex() && !network.hasRandomWalk());
    }
    TemporalModel fitted = spectrum("auto", "true", false);
    assertTrue(fitted.hasNetworkIndex() && fitted.hasRandomWalk() && !fitted.hasExpectedWalk());
    assertEquals(1.2, spectrum("1.2", "auto", false).spectralIndex());
    assertFalse(spectrum("1.2", "auto", false).hasRandomWalk());
    assertEquals(Double.NaN, spectrum("auto", "auto", true).spectralIndex());
  }
}
