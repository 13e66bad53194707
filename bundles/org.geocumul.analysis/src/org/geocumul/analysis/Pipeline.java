package org.geocumul.analysis;

import java.nio.file.Path;
import org.geocumul.api.Network;
import org.geocumul.api.Progress;
import org.jspecify.annotations.Nullable;

/** Runs any analysis on data that are loaded. Published as an OSGi service. */
public interface Pipeline {

  /** {@code resumeFolder} keeps the finished parts of a large run, in case it is interrupted. */
  Findings run(Network network, Request request, @Nullable Path resumeFolder, Progress progress);
}
