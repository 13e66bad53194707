package org.geocumul.analysis.comparison;

import java.util.Map;
import org.geocumul.analysis.InstalledModels;
import org.geocumul.analysis.Run;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.api.model.ModelDescription;
import org.geocumul.cumulation.engine.Engine;
import org.geocumul.cumulation.engine.EngineSession;
import org.geocumul.cumulation.engine.FittedNoise;
import org.geocumul.cumulation.prepared.PreparedNetwork;

/** Turns the names in a comparison into contenders. */
final class Contenders {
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
          "For model %s, and for each of the solutions that the comparison needs: %s"
              .formatted(model, message));
    }
  }

  private Contenders() {}

  /** A model gets those of the run's settings that it declares. */
  static Contender named(String id, Run run) {
    if (id.equals(Engine.COMMON_MODE)) {
      return new CommonMode(run.session(), run.prepared());
    }
    ModelDescription model = run.models().find(ComparisonAnalysis.MODELS, id);
    return new Model(
        run.session(), id, InstalledModels.settingsOf(model, run.settings().modelSettings()));
  }
}
