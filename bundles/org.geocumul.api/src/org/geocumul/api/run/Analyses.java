package org.geocumul.api.run;

import org.geocumul.api.Network;
import org.geocumul.api.Progress;

/**
 * Everything that is computed from a network, whatever the operation. Published as an OSGi service.
 */
public interface Analyses {
  /** Runs the request's operation on data already loaded from its sources and selection. */
  Findings run(Network network, Request request, Progress progress);
}
