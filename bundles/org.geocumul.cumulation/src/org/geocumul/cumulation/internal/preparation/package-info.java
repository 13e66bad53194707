/**
 * Turns a network into a prepared one: admission, sampling, alignment, outliers, and the choice of
 * each trajectory.
 */
@NullMarked
package org.geocumul.cumulation.internal.preparation;

import org.jspecify.annotations.NullMarked;
