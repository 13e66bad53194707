/**
 * Generalised least squares under layered AR(1) noise: a {@link org.geocumul.solver.Problem} goes
 * to a {@link org.geocumul.solver.Solver}, which returns a {@link org.geocumul.solver.Fit}. Nothing
 * here knows a station or a model. The symbols in comments are defined in docs/method.md.
 */
@NullMarked
package org.geocumul.solver;

import org.jspecify.annotations.NullMarked;
