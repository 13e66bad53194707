package org.geocumul.api.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.geocumul.api.InputException;

/** A covariance model as its bundle declares it. */
public record ModelDescription(
    String id, String label, String description, String bundle, List<SettingDescription> settings) {
  public ModelDescription {
    settings = List.copyOf(settings);
  }

  /**
   * Completes the user's values with the defaults.
   *
   * @throws InputException for an unknown key or an invalid value
   */
  public ModelSettings resolve(Map<String, String> given) {
    Map<String, String> values = new TreeMap<>();
    for (SettingDescription setting : settings) {
      String value = given.getOrDefault(setting.key(), setting.defaultValue());
      Optional<String> problem = setting.problemWith(value);
      if (problem.isPresent()) {
        throw new InputException("Model " + id + ": " + problem.get());
      }
      values.put(setting.key(), value);
    }
    for (String key : given.keySet()) {
      if (!values.containsKey(key)) {
        throw new InputException(
            "Model "
                + id
                + " has no setting '"
                + key
                + "'. "
                + (values.isEmpty()
                    ? "It has none."
                    : "It has: " + String.join(", ", values.keySet()) + "."));
      }
    }
    return new ModelSettings(values);
  }
}
