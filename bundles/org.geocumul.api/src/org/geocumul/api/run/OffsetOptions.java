package org.geocumul.api.run;

/**
 * How to search for unlisted steps.
 *
 * @param falseAlarmRate the chance that a station without a step gets a candidate
 */
public record OffsetOptions(double falseAlarmRate) {
  public static final OffsetOptions DEFAULT = new OffsetOptions(0.01);
}
