package org.geocumul.api.run;

import java.util.List;
import org.geocumul.api.Settings;

/**
 * How to compare models.
 *
 * @param models the first is the baseline
 * @param years how many years to remove from each station in turn, evenly spread; 0 for every
 *     eligible one
 * @param weeks the length of a short series
 * @param keepNoise whether to keep the noise model fitted to the whole data
 */
public record Comparison(List<String> models, int years, int weeks, boolean keepNoise) {
  /** The baseline filter that may be named among the models. */
  public static final String COMMON_MODE = "common-mode";

  public static final Comparison DEFAULT =
      new Comparison(List.of("scs", "acs-vario", Settings.DEFAULT_MODEL), 0, 100, false);
}
