package org.geocumul.cumulation.engine;

import org.geocumul.api.CumulationService;

/** The cumulation service, step by step. Published as an OSGi service. */
public interface Engine extends CumulationService {
  /** The id that no model may take, since comparisons give it to the common-mode filter. */
  String COMMON_MODE = "common-mode";

  /** 0 threads stands for every core. */
  EngineSession open(int threads);
}
