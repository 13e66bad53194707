package org.geocumul.ui.internal.wizard;

import java.util.List;
import java.util.Optional;
import org.geocumul.api.CumulationService;
import org.geocumul.api.model.ModelDescription;
import org.geocumul.api.run.Comparison;

/** The covariance models on offer, and why any other was refused. */
public record Models(List<ModelDescription> installed, List<String> refused) {
  public static Models of(CumulationService service) {
    return new Models(service.models(), service.refusedModels());
  }

  List<String> ids() {
    return installed.stream().map(ModelDescription::id).toList();
  }

  Optional<ModelDescription> find(String id) {
    return installed.stream().filter(model -> model.id().equals(id)).findFirst();
  }

  String label(String id) {
    return find(id)
        .map(ModelDescription::label)
        .orElse(id.equals(Comparison.COMMON_MODE) ? "Common-mode filter" : "Not installed");
  }
}
