package org.geocumul.operations;

import java.nio.file.Path;
import org.geocumul.analysis.Request;
import org.geocumul.analysis.Result;
import org.geocumul.analysis.RunRecord;
import org.geocumul.api.Progress;

/** What the command line and the workbench both call. Published as an OSGi service. */
public interface Operations {
  /** Loads, computes, and replaces the folder's result in one step, report included. */
  Result run(Request request, Path folder, Progress progress);

  /** Like {@link #run}, with a warning for each input that differs from an earlier run's. */
  Result repeat(RunRecord earlier, Request request, Path folder, Progress progress);

  /** Reads a result folder, or the {@code run.json} in it. */
  Result open(Path folder);

  /** Writes a small simulated network into a folder, and returns the request that cumulates it. */
  Request example(Path folder);
}
