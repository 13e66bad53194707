package org.geocumul.analysis.stability;

import org.geocumul.api.Component;

/**
 * The velocities of two neighbouring parts of a velocity segment, in mm/yr.
 *
 * @param parts into how many the segment was cut: 2 or 3
 * @param splitMjd where the earlier part ends and the later begins
 * @param sigmaChange that of their difference, in which their correlation is allowed for
 * @param limit the size of z beyond which the velocity counts as unstable
 */
public record PartChange(
    String station,
    Component component,
    int segment,
    int parts,
    double startMjd,
    double splitMjd,
    double endMjd,
    double before,
    double sigmaBefore,
    double after,
    double sigmaAfter,
    double sigmaChange,
    double limit) {

  public double change() {
    return after - before;
  }

  public double z() {
    return change() / sigmaChange;
  }

  public boolean isUnstable() {
    return Math.abs(z()) > limit;
  }

  PartChange withLimit(double value) {
    return new PartChange(
        station,
        component,
        segment,
        parts,
        startMjd,
        splitMjd,
        endMjd,
        before,
        sigmaBefore,
        after,
        sigmaAfter,
        sigmaChange,
        value);
  }
}
