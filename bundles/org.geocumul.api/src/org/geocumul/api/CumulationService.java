package org.geocumul.api;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.geocumul.api.model.ModelDescription;
import org.geocumul.api.result.Solution;

/**
 * Turns a network's series into positions and velocities. Geocumul implements this, as an OSGi
 * service, and may add methods.
 */
public interface CumulationService {
  /** The installed covariance models, by id. */
  List<ModelDescription> models();

  /** Why each model that is declared but cannot be offered was refused, with its bundle's name. */
  List<String> refusedModels();

  /**
   * Solves by generalised least squares under the noise of the chosen model.
   *
   * @throws InputException if the data cannot support the request, or the model misbehaves
   * @throws CancellationException if {@code progress} was cancelled
   */
  Solution cumulate(Network network, Settings settings, Progress progress);
}
