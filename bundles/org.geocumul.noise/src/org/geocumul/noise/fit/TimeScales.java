package org.geocumul.noise.fit;

/** A network's usual step and its span, which set the time scales that its noise can show. */
record TimeScales(double stepDays, double spanDays) {
  private static final int LEAST_STEPS = 32;

  /** The span is rounded to a quarter of an octave, so that cutting a station rarely changes it. */
  static TimeScales of(double[] epochsMjd) {
    double[] steps = new double[Math.max(0, epochsMjd.length - 1)];
    for (int i = 0; i < steps.length; i++) {
      steps[i] = epochsMjd[i + 1] - epochsMjd[i];
    }
    double step = Medians.of(steps, 1);
    double count = steps.length == 0 ? 0 : (epochsMjd[steps.length] - epochsMjd[0]) / step;
    return new TimeScales(step, step * rounded(Math.max(count, LEAST_STEPS)));
  }

  /** To a quarter of an octave. */
  static double rounded(double value) {
    return Math.pow(2, Math.rint(4 * (Math.log(value) / Math.log(2))) / 4);
  }

  /**
   * The variance that drives a random walk, over the one that drives flicker noise, if the two have
   * equal power at a frequency in cycles a day.
   */
  double walkShare(double crossoverPerDay) {
    return 2 * Math.PI * stepDays * crossoverPerDay;
  }

  /** False for a step that is not known. */
  boolean differsFrom(double otherStepDays) {
    return otherStepDays > 0 && Math.abs(otherStepDays / stepDays - 1) > 1e-6;
  }
}
