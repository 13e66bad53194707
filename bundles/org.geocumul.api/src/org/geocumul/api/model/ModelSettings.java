package org.geocumul.api.model;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** The value of each setting that a model declares, already checked against its declaration. */
public record ModelSettings(Map<String, String> values) {
  public ModelSettings {
    values = Collections.unmodifiableMap(new TreeMap<>(values));
  }

  public String text(String key) {
    String value = values.get(key);
    if (value == null) {
      throw new IllegalArgumentException("The setting '" + key + "' is not declared in plugin.xml");
    }
    return value;
  }

  public double number(String key) {
    return Double.parseDouble(text(key));
  }

  public int integer(String key) {
    return Integer.parseInt(text(key));
  }

  public boolean flag(String key) {
    return Boolean.parseBoolean(text(key));
  }
}
