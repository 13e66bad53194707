package org.geocumul.operations.internal;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.geocumul.api.CumulationService;
import org.geocumul.api.InputException;
import org.geocumul.api.model.ModelDescription;
import org.geocumul.api.model.SettingDescription;
import org.geocumul.api.run.Comparison;
import org.geocumul.api.run.Request;
import org.geocumul.store.options.Option;

/** Refuses what can be refused without reading any data. */
final class RequestCheck {
  private RequestCheck() {}

  static void check(Request request, CumulationService service) {
    if (request.sources().inputs().isEmpty()) {
      throw new InputException(
          "There is no input. Give the files or folders that hold the series or solutions.");
    }
    Map<String, String> given = request.settings().modelSettings();
    if (Option.MODELS.appliesTo(request.operation())) {
      checkComparison(request, service);
    } else {
      var unused = find(request.settings().model(), service).resolve(given);
    }
  }

  /** Each compared model takes the settings that it declares, and each setting needs a taker. */
  private static void checkComparison(Request request, CumulationService service) {
    List<String> ids = request.comparison().models();
    if (ids.isEmpty() || Set.copyOf(ids).size() < ids.size()) {
      throw new InputException(
          "Name each model to compare once, not '" + String.join(",", ids) + "'.");
    }
    Map<String, String> untaken = new TreeMap<>(request.settings().modelSettings());
    for (String id : ids) {
      if (!id.equals(Comparison.COMMON_MODE)) {
        ModelDescription model = find(id, service);
        Map<String, String> own = new TreeMap<>(request.settings().modelSettings());
        own.keySet().retainAll(model.settings().stream().map(SettingDescription::key).toList());
        untaken.keySet().removeAll(model.resolve(own).values().keySet());
      }
    }
    if (!untaken.isEmpty()) {
      throw new InputException(
          "None of "
              + String.join(", ", ids)
              + " has the setting '"
              + String.join("', '", untaken.keySet())
              + "'. 'geocumul models' lists the settings.");
    }
  }

  private static ModelDescription find(String id, CumulationService service) {
    List<ModelDescription> models = service.models();
    for (ModelDescription model : models) {
      if (model.id().equals(id)) {
        return model;
      }
    }
    String installed = models.stream().map(ModelDescription::id).collect(Collectors.joining(", "));
    String refused =
        service.refusedModels().stream()
            .filter(why -> why.contains(id))
            .map(why -> " " + why)
            .collect(Collectors.joining());
    throw new InputException(
        "There is no model '"
            + id
            + "'. Installed: "
            + (models.isEmpty() ? "none" : installed)
            + "."
            + refused);
  }
}
