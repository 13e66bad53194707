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
    return PowerLawSettings.read(new ModelSettings(settings), key::equals);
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
  void theWalkIsExpectedUnlessTheUserChoosesAPowerLaw() {
    assertTrue(read("spectrum", "auto").hasExpectedWalk());
    assertTrue(read("weather", "false").hasExpectedWalk());
    for (TemporalModel model :
        List.of(
            read("spectrum", "power-law"),
            read("index", "network"),
            read("random-walk", "false"))) {
      assertTrue(model.hasNetworkIndex() && !model.hasRandomWalk());
    }
    assertFalse(read("random-walk", "true").hasExpectedWalk());
  }

  @Test
  void aWrongIndexIsRefusedByName() {
    for (String index : List.of("2.5", "flicker", "NaN")) {
      String message = assertThrows(InputException.class, () -> read("index", index)).getMessage();
      assertTrue(message.contains("'index'") && message.contains(index), message);
    }
  }
}
