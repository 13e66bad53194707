package org.geocumul.cumulation.engine;

import org.geocumul.api.CumulationService;

/** The cumulation service, step by step. Published as an OSGi service. */
public interface Engine extends CumulationService {
  /** 0 threads stands for every core. */
  EngineSession open(int threads);
}
