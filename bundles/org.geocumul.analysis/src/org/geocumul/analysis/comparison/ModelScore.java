package org.geocumul.analysis.comparison;

import org.geocumul.analysis.Findings;
import org.geocumul.api.Component;

/** How a model did on one series, or on all stations pooled. */
public interface ModelScore {
  String model();

  String station();

  Component component();

  /** Against the baseline. */
  double changePercent();

  default boolean isPooled() {
    return station().equals(Findings.ALL_STATIONS);
  }
}
