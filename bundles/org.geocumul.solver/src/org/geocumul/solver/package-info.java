/**
 * Generalised least squares under layered AR(1) noise, by a Kalman filter and smoother on the noise
 * states alone.
 */
@NullMarked
package org.geocumul.solver;

import org.jspecify.annotations.NullMarked;
