package org.geocumul.analysis.screening;

import org.geocumul.analysis.Run;

/** What a run has already tried, and so what is left to advise. */
enum Remedy {
  NONE_TRIED("Run with --auto, which finds steps, relaxations and bad stretches."),
  AUTO_RAN(
      "The search for events has not explained it: look at its plot, then edit events.csv and give"
          + " it back as --discontinuities.");

  private final String advice;

  Remedy(String advice) {
    this.advice = advice;
  }

  static Remedy of(Run run) {
    return run.settings().auto() ? AUTO_RAN : NONE_TRIED;
  }

  String advice() {
    return advice;
  }
}
