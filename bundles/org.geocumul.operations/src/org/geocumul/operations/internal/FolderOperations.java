package org.geocumul.operations.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.InstalledModels;
import org.geocumul.analysis.Pipeline;
import org.geocumul.analysis.Request;
import org.geocumul.analysis.Result;
import org.geocumul.analysis.RunRecord;
import org.geocumul.api.CumulationService;
import org.geocumul.api.Notice;
import org.geocumul.api.Progress;
import org.geocumul.api.result.Solution;
import org.geocumul.api.run.NetworkLoader;
import org.geocumul.api.run.Stages;
import org.geocumul.operations.Operations;
import org.geocumul.operations.Program;
import org.geocumul.operations.SimulationPlan;
import org.geocumul.operations.Simulations;
import org.geocumul.options.CommonOptions;
import org.geocumul.options.OptionException;
import org.geocumul.options.Options;
import org.geocumul.report.Report;
import org.geocumul.store.OutputFolder;
import org.geocumul.store.StoredResults;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Takes a request from its files to its result folder. */
@Component(service = Operations.class)
public final class FolderOperations implements Operations {

  private final NetworkLoader loader;
  private final CumulationService cumulation;
  private final Pipeline pipeline;

  @Activate
  public FolderOperations(
      @Reference NetworkLoader loader,
      @Reference CumulationService cumulation,
      @Reference Pipeline pipeline) {
    this.loader = loader;
    this.cumulation = cumulation;
    this.pipeline = pipeline;
  }

  @Override
  public Result run(Request request, Path folder, Progress progress) {
    return repeat(new RunRecord(request, "", List.of()), request, folder, progress);
  }

  @Override
  public Result repeat(RunRecord earlier, Request request, Path folder, Progress progress) {
    List<OptionException> problems = request.problems(InstalledModels.of(cumulation));
    if (!problems.isEmpty()) {
      throw problems.get(0);
    }
    SinexFiles sinex = new SinexFiles(request);
    Set<String> otherFiles = new LinkedHashSet<>(sinex.names());
    otherFiles.addAll(List.of(Report.PAGE, Report.FIGURES + "/"));
    try (OutputFolder output = OutputFolder.forResult(folder, request, otherFiles)) {
      output
          .earlierAnalysis()
          .filter(other -> !other.equals(request.analysis()))
          .ifPresent(
              other ->
                  progress.announce(
                      "This run will replace the result of "
                          + other.names().command()
                          + " in "
                          + folder
                          + "."));
      Stages stages = new Stages(progress);
      Result result = compute(earlier, request, output.resumeFolder(), stages);
      Progress reporting = stages.next("Writing the report", 0.05);
      reporting.advance(0);
      Optional<Solution> solution = result.findings().solution();
      if (solution.isPresent()) {
        sinex.write(solution.get(), output.staging());
      }
      Report.write(result, output.staging(), reporting);
      output.commit(result, stages.rest("Writing the tables"));
      return result;
    } catch (IOException e) {
      throw OutputFolder.unwritable(folder, e);
    }
  }

  @Override
  public Result open(Path folder) {
    return StoredResults.read(folder);
  }

  @Override
  public Request example(Path folder) {
    return Simulations.write(SimulationPlan.EXAMPLE, folder, Progress.NONE).request();
  }

  private Result compute(RunRecord earlier, Request request, Path resumeFolder, Stages stages) {
    Options options = request.options();
    NetworkLoader.Loaded loaded =
        loader.load(
            CommonOptions.sources(options),
            CommonOptions.selection(options),
            stages.next("Reading", 0.1));
    Findings findings =
        pipeline.run(loaded.network(), request, resumeFolder, stages.next("Computing", 0.8));
    List<Notice> warnings =
        new ArrayList<>(InputWarnings.changes(earlier.inputs(), loaded.files()));
    warnings.addAll(InputWarnings.frames(loaded.network(), options.settings()));
    warnings.addAll(InputWarnings.noDiscontinuities(loaded.network(), request, findings));
    warnings.addAll(loaded.warnings());
    warnings.addAll(findings.warnings());
    findings.solution().flatMap(new SinexFiles(request)::whyNone).ifPresent(warnings::add);
    return new Result(
        new RunRecord(request, Program.version(), loaded.files()), findings.withWarnings(warnings));
  }
}
