package org.geocumul.cumulation.internal.models;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.geocumul.api.InputException;
import org.geocumul.api.Progress;
import org.geocumul.api.model.CovarianceModel;
import org.geocumul.api.model.ModelDescription;
import org.geocumul.api.model.ModelInput;
import org.geocumul.api.model.NoiseModel;
import org.geocumul.linalg.Workers;
import org.geocumul.noise.fit.AnswerCheck;

/** A declared model. Whatever goes wrong in it is reported with its bundle's name. */
public record InstalledModel(ModelDescription description, IConfigurationElement element) {
  public NoiseModel fit(ModelInput input, Workers workers, Progress progress) {
    NoiseModel answer = call(input, progress);
    Optional<String> fault =
        AnswerCheck.faultIn(answer, input.series().size(), workers, progress.silent());
    if (fault.isPresent()) {
      throw blame("gave an answer that cannot be used: " + fault.get());
    }
    return answer;
  }

  private NoiseModel call(ModelInput input, Progress progress) {
    try {
      return Objects.requireNonNull(
          ((CovarianceModel) element.createExecutableExtension("class")).fit(input, progress),
          "it returned null");
    } catch (InputException | CancellationException expected) {
      throw expected;
    } catch (CoreException
        | RuntimeException
        | LinkageError
        | AssertionError
        | StackOverflowError failure) {
      InputException blamed = blame("failed: " + failure);
      blamed.initCause(failure);
      throw blamed;
    }
  }

  private InputException blame(String what) {
    return new InputException(
        "Model "
            + description.id()
            + " of bundle "
            + description.bundle()
            + " "
            + what
            + ". Choose another model, and tell its author.");
  }
}
