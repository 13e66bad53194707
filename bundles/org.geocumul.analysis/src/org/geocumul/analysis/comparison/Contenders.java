package org.geocumul.analysis.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.geocumul.api.InputException;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.api.model.ModelDescription;
import org.geocumul.api.model.SettingDescription;
import org.geocumul.api.run.Comparison;
import org.geocumul.api.run.Request;
import org.geocumul.cumulation.engine.EngineSession;
import org.geocumul.cumulation.engine.FittedNoise;
import org.geocumul.cumulation.prepared.PreparedNetwork;

/** Turns the names in a comparison into contenders, or says what is wrong with them. */
public final class Contenders {
  private record Model(EngineSession session, String id, Map<String, String> settings)
      implements Contender {
    @Override
    public FittedNoise fit(PreparedNetwork filtered, Progress progress) {
      return session.fit(filtered, id, settings, progress);
    }

    @Override
    public int checkCost(PreparedNetwork whole, Progress progress) {
      // The session judges the model that the prepared network's settings name.
      Settings own = whole.settings().toBuilder().model(id).modelSettings(settings).build();
      return session.checkCost(
          Cuts.prepareAsItIs(session, whole.network(), own, progress.silent()),
          new OneOfMany(id, progress));
    }
  }

  /** Says that an announced cost is that of one solution. */
  private record OneOfMany(String model, Progress whole) implements Progress {
    @Override
    public void report(String task, double fraction) {}

    @Override
    public boolean isCancelled() {
      return whole.isCancelled();
    }

    @Override
    public void announce(String message) {
      whole.announce(
          "For model "
              + model
              + ", and for each of the solutions that the comparison needs: "
              + message);
    }
  }

  private Contenders() {}

  /** Each model gets those of the request's settings that it declares. */
  public static List<Contender> of(
      Request request,
      List<ModelDescription> installed,
      EngineSession session,
      PreparedNetwork prepared) {
    List<String> ids = request.comparison().models();
    if (ids.isEmpty() || Set.copyOf(ids).size() < ids.size()) {
      throw new InputException("Name each model to compare once, as in --models scs,acs-vario.");
    }
    Map<String, String> given = request.settings().modelSettings();
    Set<String> unused = new TreeSet<>(given.keySet());
    List<Contender> contenders = new ArrayList<>();
    for (String id : ids) {
      if (id.equals(Comparison.COMMON_MODE)) {
        contenders.add(new CommonMode(session, prepared));
      } else {
        ModelDescription model = find(id, installed);
        Map<String, String> own = new TreeMap<>(given);
        own.keySet().retainAll(model.settings().stream().map(SettingDescription::key).toList());
        contenders.add(new Model(session, id, model.resolve(own).values()));
        unused.removeAll(own.keySet());
      }
    }
    if (!unused.isEmpty()) {
      throw new InputException(
          "None of the compared models has the setting '"
              + String.join("' or '", unused)
              + "'. The models command lists their settings.");
    }
    return contenders;
  }

  private static ModelDescription find(String id, List<ModelDescription> installed) {
    return installed.stream()
        .filter(model -> model.id().equals(id))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "There is no model '"
                        + id
                        + "'. Choose among "
                        + installed.stream()
                            .map(ModelDescription::id)
                            .collect(Collectors.joining(", "))
                        + " and "
                        + Comparison.COMMON_MODE
                        + "."));
  }
}
