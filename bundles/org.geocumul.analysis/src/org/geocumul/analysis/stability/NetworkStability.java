package org.geocumul.analysis.stability;

import org.geocumul.api.Component;

/**
 * One component's changes of velocity at all stations. Its figures are NaN where none was tested.
 *
 * @param untested the stations that have a velocity in it, but no change
 * @param independent how many independent changes they are worth
 * @param cappedRmsZ the RMS with each z cut off at {@link #CAP}, which a few stations cannot decide
 * @param limit the capped RMS beyond which the network's sigmas count as too small
 */
public record NetworkStability(
    Component component,
    int stations,
    int untested,
    int changes,
    double independent,
    double rmsZ,
    double cappedRmsZ,
    double limit) {
  static final int CAP = 3;

  public boolean isUnstable() {
    return cappedRmsZ > limit;
  }
}
