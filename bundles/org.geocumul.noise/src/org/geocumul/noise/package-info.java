/**
 * Tools for writing a covariance model. One that only has a kernel of its own needs {@link
 * org.geocumul.noise.Correlations#ofAngle}; one that fits it to the network starts from {@link
 * org.geocumul.noise.PairStatistics}.
 */
@NullMarked
package org.geocumul.noise;

import org.jspecify.annotations.NullMarked;
