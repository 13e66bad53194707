package org.geocumul.cumulation.internal.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.geocumul.api.InputException;
import org.geocumul.api.model.ModelDescription;
import org.geocumul.api.model.SettingDescription;
import org.geocumul.cumulation.engine.Engine;

/** The models declared at the extension point. It is read at each call, as bundles come and go. */
public final class ModelRegistry {
  private static final String POINT = "org.geocumul.api.covarianceModels";
  private static final String OWN_BUNDLES = "org.geocumul.model.";

  private final Map<String, InstalledModel> models = new TreeMap<>();
  private final List<String> refusals = new ArrayList<>();

  public ModelRegistry(IExtensionRegistry registry) {
    // Ours come first, so that no other bundle can change what a known id computes.
    Comparator<IConfigurationElement> order =
        Comparator.comparing(
                (IConfigurationElement element) -> !bundleOf(element).startsWith(OWN_BUNDLES))
            .thenComparing(ModelRegistry::bundleOf);
    Arrays.stream(registry.getConfigurationElementsFor(POINT)).sorted(order).forEach(this::add);
  }

  public List<ModelDescription> descriptions() {
    return models.values().stream().map(InstalledModel::description).toList();
  }

  public List<String> refusals() {
    return List.copyOf(refusals);
  }

  public InstalledModel get(String id) {
    InstalledModel model = models.get(id);
    if (model == null) {
      throw new InputException(
          "Unknown model '"
              + id
              + "'. Installed: "
              + String.join(", ", models.keySet())
              + "."
              + refusals.stream().map(refusal -> " " + refusal).collect(Collectors.joining()));
    }
    return model;
  }

  private void add(IConfigurationElement element) {
    try {
      ModelDescription description = describe(element);
      InstalledModel earlier =
          models.putIfAbsent(description.id(), new InstalledModel(description, element));
      if (earlier != null) {
        throw new IllegalArgumentException(
            "bundle " + earlier.description().bundle() + " already has that id.");
      }
    } catch (IllegalArgumentException invalid) {
      refusals.add(
          "Model '"
              + optional(element, "id", "")
              + "' of bundle "
              + bundleOf(element)
              + " is ignored: "
              + invalid.getMessage());
    }
  }

  private static ModelDescription describe(IConfigurationElement element) {
    String id = required(element, "id");
    if (!id.matches("[a-z0-9][a-z0-9.-]*") || id.equals(Engine.COMMON_MODE)) {
      throw new IllegalArgumentException(
          "an id is made of lower-case letters, digits, dots and hyphens, and is not "
              + Engine.COMMON_MODE
              + ".");
    }
    required(element, "class");
    List<SettingDescription> settings =
        Arrays.stream(element.getChildren("setting")).map(ModelRegistry::describeSetting).toList();
    if (settings.stream().map(SettingDescription::key).distinct().count() < settings.size()) {
      throw new IllegalArgumentException("two of its settings have the same key.");
    }
    return new ModelDescription(
        id,
        required(element, "label"),
        optional(element, "description", ""),
        bundleOf(element),
        settings);
  }

  private static SettingDescription describeSetting(IConfigurationElement element) {
    String typeName = required(element, "type");
    SettingDescription.Type type =
        Arrays.stream(SettingDescription.Type.values())
            .filter(one -> one.name().equalsIgnoreCase(typeName))
            .findFirst()
            .orElseThrow(
                () -> new IllegalArgumentException("'" + typeName + "' is not a type of setting."));
    List<String> choices =
        Arrays.stream(optional(element, "choices", "").split(",", -1))
            .map(String::strip)
            .filter(choice -> !choice.isEmpty())
            .toList();
    SettingDescription setting =
        new SettingDescription(
            required(element, "key"),
            required(element, "label"),
            optional(element, "description", ""),
            type,
            required(element, "default"),
            choices,
            Double.parseDouble(optional(element, "minimum", "-Infinity")),
            Double.parseDouble(optional(element, "maximum", "Infinity")));
    Optional<String> problem = setting.problemWith(setting.defaultValue());
    if (problem.isPresent()) {
      throw new IllegalArgumentException("a default is invalid. " + problem.get());
    }
    return setting;
  }

  private static String required(IConfigurationElement element, String attribute) {
    String value = element.getAttribute(attribute);
    if (value == null) {
      throw new IllegalArgumentException(
          "its <" + element.getName() + "> lacks the attribute '" + attribute + "'.");
    }
    return value;
  }

  private static String optional(IConfigurationElement element, String attribute, String absent) {
    return Objects.requireNonNullElse(element.getAttribute(attribute), absent);
  }

  private static String bundleOf(IConfigurationElement element) {
    return element.getContributor().getName();
  }
}
