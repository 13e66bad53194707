/** Judges covariance models by removing data and predicting what they would have said. */
@NullMarked
package org.geocumul.analysis.comparison;

import org.jspecify.annotations.NullMarked;
