package org.geocumul.analysis.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.geocumul.api.InputException;
import org.geocumul.api.Network;
import org.geocumul.api.Notice;
import org.geocumul.api.Settings;
import org.geocumul.api.run.Comparison;
import org.geocumul.api.run.CrossValidationScore;
import org.geocumul.api.run.Operation;
import org.geocumul.api.run.Request;

/**
 * Every analysis takes the options of a cumulation. This refuses those that would falsify it, and
 * tells of those that change its meaning or do nothing.
 */
final class Combinations {
  private final Request request;
  private final Settings settings;
  private final Network network;
  private final Consumer<Notice> warnings;

  Combinations(Request request, Network network, Consumer<Notice> warnings) {
    this.request = request;
    this.network = network;
    this.warnings = warnings;
    settings = request.settings();
  }

  void check() {
    refuseNameOfPooledRows();
    switch (request.operation()) {
      case CROSSVALIDATE, SHORTSERIES -> checkComparison();
      case VARIOGRAM -> checkVariogram();
      case NOISE, SPECTRUM -> noteSolverOptions();
      default -> {}
    }
  }

  private void refuseNameOfPooledRows() {
    boolean pools =
        Set.of(Operation.CROSSVALIDATE, Operation.SHORTSERIES, Operation.SPECTRUM)
            .contains(request.operation());
    if (pools
        && network.series().stream()
            .anyMatch(series -> series.station().id().equals(CrossValidationScore.ALL))) {
      throw new InputException(
          "A station is named ALL, like the rows that pool all stations. Rename it, or its file.");
    }
  }

  private boolean hasTies() {
    return !settings.velocityTies().isEmpty() || settings.tieWithinMetres() > 0;
  }

  private boolean hasHelmert() {
    return settings.helmert() != Settings.Helmert.NONE;
  }

  private void checkComparison() {
    if (request.operation() == Operation.SHORTSERIES) {
      checkShortSeries();
    }
    // The filter puts a station's values into all the others, and these options bring them back.
    if (request.comparison().models().contains(Comparison.COMMON_MODE)
        && (hasHelmert() || hasTies())) {
      throw new InputException(
          "common-mode fits each station alone, so it cannot go with "
              + (hasHelmert() ? "--helmert" : "--tie or --tie-within")
              + ". Drop the option, or leave it out of --models.");
    }
    if (!network.givenNoise().isEmpty() && !request.comparison().keepNoise()) {
      warnings.accept(
          Notice.caution(
              "given-noise-not-strict",
              "",
              "The amplitudes of --noise are not fitted again. If they come from these data,"
                  + " they have seen the removed values, and the comparison is not strict."));
    }
    if (settings.neighbourhood() > 0 && settings.neighbourhood() < network.series().size()) {
      warnings.accept(
          Notice.caution(
              "scored-in-neighbourhoods",
              "",
              "Models that link stations are scored in neighbourhoods of "
                  + settings.neighbourhood()
                  + ", not with the whole network, so they may gain less than they could."));
    }
  }

  private void checkShortSeries() {
    if (hasTies()) {
      throw new InputException(
          "shortseries cannot go with --tie or --tie-within: a station that is cut would take its"
              + " velocity from its partner, whatever the model. Drop the ties.");
    }
    if (network.reference().isPresent() && hasHelmert()) {
      throw new InputException(
          "shortseries cannot go with --datum FILE: a station that is cut would be drawn to the"
              + " reference's velocity, which comes from its whole series. Use --datum internal, without --datum-stations.");
    }
  }

  private void checkVariogram() {
    if (network.givenNoise().stream().anyMatch(row -> Double.isNaN(row.tauDays()))) {
      throw new InputException(
          "variogram works on AR(1) noise whatever --model says, and the noise file has rows without"
              + " tau_days. Give a file that scs made, or leave out --noise.");
    }
    if (hasHelmert()) {
      warnings.accept(
          Notice.caution(
              "variogram-after-helmert",
              "",
              "These are the variograms of what the Helmert parameters leave. They take up the"
                  + " noise that stations share, so the correlations are lower than in a fixed frame, and can be negative."));
    }
    noteSolverOptions();
  }

  private void noteSolverOptions() {
    List<String> idle = new ArrayList<>();
    if (settings.neighbourhood() > 0) {
      idle.add("--neighbourhood");
    }
    if (hasTies()) {
      idle.add(settings.velocityTies().isEmpty() ? "--tie-within" : "--tie");
    }
    if (settings.components() == Settings.Components.JOINT) {
      idle.add("--components");
    }
    if (!idle.isEmpty()) {
      warnings.accept(
          Notice.caution(
              "options-unused",
              "",
              "Without effect, since "
                  + request.operation().command()
                  + " does not solve the network: "
                  + String.join(", ", idle)
                  + "."));
    }
  }
}
