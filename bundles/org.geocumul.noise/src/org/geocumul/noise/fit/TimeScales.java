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
    double octaves = Math.log(Math.max(count, LEAST_STEPS)) / Math.log(2);
    return new TimeScales(step, step * Math.pow(2, Math.rint(4 * octaves) / 4));
  }

  /** False for a step that is not known. */
  boolean differsFrom(double otherStepDays) {
    return otherStepDays > 0 && Math.abs(otherStepDays / stepDays - 1) > 1e-6;
  }
}
