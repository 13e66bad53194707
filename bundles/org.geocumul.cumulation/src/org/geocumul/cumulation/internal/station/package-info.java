/** Fits events to one station at a time, by generalised least squares on its weekly values. */
@NullMarked
package org.geocumul.cumulation.internal.station;

import org.jspecify.annotations.NullMarked;
