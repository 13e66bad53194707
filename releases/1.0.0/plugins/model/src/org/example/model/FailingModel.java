package org.example.model;

import java.util.concurrent.CancellationException;
import org.geocumul.api.Progress;
import org.geocumul.api.model.CovarianceModel;
import org.geocumul.api.model.ModelInput;
import org.geocumul.api.model.NoiseModel;

/** Ends a run with one of the exit statuses that no input can bring about. */
public final class FailingModel implements CovarianceModel {
  @Override
  public NoiseModel fit(ModelInput input, Progress progress) {
    if (input.settings().text("by").equals("cancelling")) {
      throw new CancellationException();
    }
    throw new InternalError("The model was asked to fail.");
  }
}
