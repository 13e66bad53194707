package org.geocumul.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geocumul.api.CumulationService;
import org.geocumul.api.InputException;
import org.geocumul.api.model.ModelDescription;
import org.geocumul.api.model.SettingDescription;
import org.geocumul.options.CommonOptions;
import org.geocumul.options.Option;
import org.geocumul.options.OptionException;
import org.geocumul.options.Options;

/** The covariance models on offer, and why any other was refused. */
public record InstalledModels(List<ModelDescription> accepted, List<String> refused) {

  public static InstalledModels of(CumulationService service) {
    return new InstalledModels(service.models(), service.refusedModels());
  }

  public List<String> ids() {
    return accepted.stream().map(ModelDescription::id).toList();
  }

  public Optional<ModelDescription> find(String id) {
    return accepted.stream().filter(model -> model.id().equals(id)).findFirst();
  }

  /** Lays an unknown id to the option that named it. */
  public ModelDescription find(Option<?> option, String id) {
    return find(id).orElseThrow(() -> new OptionException(option, absence(option, id)));
  }

  /** Each model takes the settings that it declares, and each setting needs a taker. */
  public void checkSettings(List<ModelDescription> models, Options options) {
    Map<String, String> given = options.get(CommonOptions.SET);
    Set<String> untaken = new TreeSet<>(given.keySet());
    try {
      for (ModelDescription model : models) {
        // A model that is alone says best what it takes.
        untaken.removeAll(
            model.resolve(models.size() == 1 ? given : settingsOf(model, given)).values().keySet());
      }
    } catch (InputException e) {
      throw new OptionException(CommonOptions.SET, String.valueOf(e.getMessage()));
    }
    if (!untaken.isEmpty()) {
      throw new OptionException(
          CommonOptions.SET,
          "None of the compared models has the setting '"
              + String.join("' or '", untaken)
              + "'. 'geocumul models' lists the settings.");
    }
  }

  /** Those of some settings that a model declares. */
  public static Map<String, String> settingsOf(ModelDescription model, Map<String, String> given) {
    Map<String, String> own = new TreeMap<>(given);
    own.keySet().retainAll(model.settings().stream().map(SettingDescription::key).toList());
    return own;
  }

  private String absence(Option<?> option, String id) {
    String offered =
        Stream.concat(ids().stream(), option.type().choices().keySet().stream())
            .collect(Collectors.joining(", "));
    return "There is no model '"
        + id
        + "'. Installed: "
        + (offered.isEmpty() ? "none" : offered)
        + "."
        + refused.stream()
            .filter(why -> why.contains(id))
            .map(why -> " " + why)
            .collect(Collectors.joining());
  }
}
