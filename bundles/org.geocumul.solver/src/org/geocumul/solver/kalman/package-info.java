/**
 * The exact solver: a Kalman filter and smoother on the noise states alone. The symbols in comments
 * are defined in docs/method.md.
 */
@NullMarked
package org.geocumul.solver.kalman;

import org.jspecify.annotations.NullMarked;
