package org.geocumul.analysis.internal;

import java.nio.file.Path;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.InstalledModels;
import org.geocumul.analysis.Pipeline;
import org.geocumul.analysis.Request;
import org.geocumul.analysis.Run;
import org.geocumul.api.Network;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.cumulation.engine.Engine;
import org.geocumul.cumulation.engine.EngineSession;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Gives each run a session of the cumulation engine. */
@Component(service = Pipeline.class)
public final class EnginePipeline implements Pipeline {

  private final Engine engine;

  @Activate
  public EnginePipeline(@Reference Engine engine) {
    this.engine = engine;
  }

  @Override
  public Findings run(
      Network network, Request request, @Nullable Path resumeFolder, Progress progress) {
    InstalledModels models = InstalledModels.of(engine);
    request.analysis().check(request.options(), models);
    Settings settings = request.options().settings();
    if (resumeFolder != null && settings.neighbourhood() > 0) {
      settings = settings.toBuilder().resumeFolder(resumeFolder).build();
    }
    try (EngineSession session = engine.open(settings.threads())) {
      Run run = new Run(request, settings, network, models, session, progress);
      request.analysis().compute(run);
      return run.findings();
    }
  }
}
