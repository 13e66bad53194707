package org.geocumul.cli.internal;

import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.Request;
import org.geocumul.analysis.Result;
import org.geocumul.analysis.RunRecord;
import org.geocumul.api.CumulationService;
import org.geocumul.api.Network;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.api.model.ModelDescription;
import org.geocumul.api.model.SettingDescription;
import org.geocumul.api.result.Solution;
import org.geocumul.api.run.NetworkLoader;
import org.geocumul.api.run.Selection;
import org.geocumul.api.run.Sources;
import org.geocumul.cli.internal.terminal.Terminal;
import org.geocumul.operations.Operations;

/** Stands in for everything behind the command line, and keeps what it was asked and told. */
final class FakeServices implements Operations, NetworkLoader, CumulationService {
  final StringWriter out = new StringWriter();
  final StringWriter err = new StringWriter();
  Function<Progress, Findings> work = progress -> Findings.NONE;
  Request request;
  Path folder;
  RunRecord earlier;

  int execute(String... arguments) {
    return execute(out, arguments);
  }

  int execute(Writer output, String... arguments) {
    return new MainCommand(this, this, this)
        .run(List.of(arguments), new Terminal(output, err, false));
  }

  @Override
  public Result run(Request request, Path folder, Progress progress) {
    this.request = request;
    this.folder = folder;
    return new Result(new RunRecord(request, "", List.of()), work.apply(progress));
  }

  @Override
  public Result repeat(RunRecord earlier, Request request, Path folder, Progress progress) {
    this.earlier = earlier;
    return run(request, folder, progress);
  }

  @Override
  public List<ModelDescription> models() {
    SettingDescription kernel =
        new SettingDescription(
            "kernel",
            "Kernel",
            "Its shape.",
            SettingDescription.Type.CHOICE,
            "gaussian",
            List.of("gaussian", "matern"),
            0,
            0);
    return List.of(
        new ModelDescription("mine", "My model", "It is mine.", "org.example", List.of(kernel)));
  }

  @Override
  public List<String> refusedModels() {
    return List.of("org.broken repeats the id mine.");
  }

  @Override
  public Result open(Path folder) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Request example(Path folder) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Loaded load(Sources sources, Selection selection, Progress progress) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Inventory inspect(Sources sources, Progress progress) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Solution cumulate(Network network, Settings settings, Progress progress) {
    throw new UnsupportedOperationException();
  }
}
