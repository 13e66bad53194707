package org.geocumul.api.run;

import org.geocumul.api.Component;

/** The RMS error in predicting removed values. Station {@link #ALL} pools the others. */
public record CrossValidationScore(
    String model,
    String station,
    Component component,
    int count,
    double rmsMm,
    double changePercent) {
  public static final String ALL = "ALL";
}
