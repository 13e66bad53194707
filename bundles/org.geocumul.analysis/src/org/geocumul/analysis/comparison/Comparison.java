package org.geocumul.analysis.comparison;

import java.util.List;

/**
 * How to compare models.
 *
 * @param models the first is the baseline
 * @param cases how many years or windows to try of each station, evenly spread; 0 for every one
 * @param keepNoise whether to keep the noise model fitted to the whole data
 */
record Comparison(List<String> models, int cases, boolean keepNoise) {}
