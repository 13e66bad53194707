package org.geocumul.api.model;

import org.geocumul.api.Progress;

/**
 * Describes a network's noise in time and space. Contribute one to the extension point {@code
 * org.geocumul.api.covarianceModels}; a new instance is made for each fit.
 */
@FunctionalInterface
public interface CovarianceModel {
  /** Every array and matrix of the answer follows the order of {@link ModelInput#series}. */
  NoiseModel fit(ModelInput input, Progress progress);
}
