package org.geocumul.cumulation.internal;

import java.util.List;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.geocumul.api.CumulationService;
import org.geocumul.api.Network;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.api.model.ModelDescription;
import org.geocumul.api.result.Solution;
import org.geocumul.cumulation.engine.Engine;
import org.geocumul.cumulation.engine.EngineSession;
import org.geocumul.cumulation.internal.models.ModelRegistry;
import org.geocumul.solver.kalman.KalmanSolver;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The cumulation service. It knows no model by name. */
@Component(service = {CumulationService.class, Engine.class})
public final class StandardEngine implements Engine {
  private final IExtensionRegistry registry;

  @Activate
  public StandardEngine(@Reference IExtensionRegistry registry) {
    this.registry = registry;
  }

  @Override
  public List<ModelDescription> models() {
    return new ModelRegistry(registry).descriptions();
  }

  @Override
  public List<String> refusedModels() {
    return new ModelRegistry(registry).refusals();
  }

  @Override
  public EngineSession open(int threads) {
    return new StandardSession(new ModelRegistry(registry), new KalmanSolver(), threads);
  }

  @Override
  public Solution cumulate(Network network, Settings settings, Progress progress) {
    try (EngineSession session = open(settings.threads())) {
      return session.cumulate(network, settings, progress).solution();
    }
  }
}
