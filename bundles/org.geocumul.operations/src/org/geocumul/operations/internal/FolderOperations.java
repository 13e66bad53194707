package org.geocumul.operations.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.geocumul.api.CumulationService;
import org.geocumul.api.Notice;
import org.geocumul.api.Progress;
import org.geocumul.api.result.Solution;
import org.geocumul.api.run.Analyses;
import org.geocumul.api.run.Findings;
import org.geocumul.api.run.NetworkLoader;
import org.geocumul.api.run.Operations;
import org.geocumul.api.run.Request;
import org.geocumul.api.run.Result;
import org.geocumul.api.run.RunRecord;
import org.geocumul.operations.Program;
import org.geocumul.operations.SimulationPlan;
import org.geocumul.operations.Simulations;
import org.geocumul.report.Report;
import org.geocumul.store.OutputFolder;
import org.geocumul.store.StoredResults;
import org.geocumul.store.options.Options;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Takes a request from its files to its result folder. */
@Component(service = Operations.class)
public final class FolderOperations implements Operations {
  private static final double LOADED = 0.1;
  private static final double COMPUTED = 0.9;
  private static final double REPORTED = 0.95;

  private final NetworkLoader loader;
  private final CumulationService cumulation;
  private final Analyses analyses;

  @Activate
  public FolderOperations(
      @Reference NetworkLoader loader,
      @Reference CumulationService cumulation,
      @Reference Analyses analyses) {
    this.loader = loader;
    this.cumulation = cumulation;
    this.analyses = analyses;
  }

  @Override
  public Result run(Request request, Path folder, Progress progress) {
    return repeat(new RunRecord(request, "", List.of()), request, folder, progress);
  }

  @Override
  public Result repeat(RunRecord earlier, Request request, Path folder, Progress progress) {
    RequestCheck.check(request, cumulation);
    SinexFiles sinex = new SinexFiles(request);
    Set<String> otherFiles = new LinkedHashSet<>(sinex.names());
    otherFiles.addAll(List.of(Report.PAGE, Report.FIGURES + "/"));
    try (OutputFolder output = OutputFolder.forResult(folder, request, otherFiles)) {
      output
          .earlierOperation()
          .filter(other -> other != request.operation())
          .ifPresent(
              other ->
                  progress.announce(
                      "This run will replace the result of "
                          + other.command()
                          + " in "
                          + folder
                          + "."));
      Result result = compute(earlier, request, output.resumeFolder(), progress);
      Progress reporting = progress.part("Writing the report", COMPUTED, REPORTED);
      reporting.advance(0);
      Optional<Solution> solution = result.findings().solution();
      if (solution.isPresent()) {
        sinex.write(solution.get(), output.staging());
      }
      Report.write(result, output.staging(), reporting);
      output.commit(result, progress.part("Writing the tables", REPORTED, 1));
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
  public List<String> arguments(Request request, Path folder) {
    return Options.arguments(request, folder);
  }

  @Override
  public Request example(Path folder) {
    return Simulations.write(SimulationPlan.EXAMPLE, folder, Progress.NONE).request();
  }

  private Result compute(RunRecord earlier, Request request, Path resumeFolder, Progress progress) {
    NetworkLoader.Loaded loaded =
        loader.load(request.sources(), request.selection(), progress.part("Reading", 0, LOADED));
    Findings findings =
        analyses.run(
            loaded.network(),
            resumable(request, resumeFolder),
            progress.part("Computing", LOADED, COMPUTED));
    Set<Notice> warnings =
        new LinkedHashSet<>(InputWarnings.changes(earlier.inputs(), loaded.files()));
    warnings.addAll(InputWarnings.frames(loaded.network(), request.settings()));
    warnings.addAll(InputWarnings.noDiscontinuities(loaded.network(), request, findings));
    warnings.addAll(loaded.warnings());
    warnings.addAll(findings.warnings());
    findings.solution().flatMap(new SinexFiles(request)::whyNone).ifPresent(warnings::add);
    return new Result(
        new RunRecord(request, Program.version(), loaded.files()),
        findings.toBuilder().warnings(List.copyOf(warnings)).build());
  }

  private static Request resumable(Request request, Path resumeFolder) {
    if (request.settings().neighbourhood() == 0) {
      return request;
    }
    return new Request(
        request.operation(),
        request.sources(),
        request.selection(),
        request.settings().toBuilder().resumeFolder(resumeFolder).build(),
        request.comparison(),
        request.variogram(),
        request.offsets(),
        request.until(),
        request.rankNoise());
  }
}
