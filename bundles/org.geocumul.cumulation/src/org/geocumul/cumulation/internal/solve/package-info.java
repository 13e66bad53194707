/** Runs a solver on the problems: their cost, their order, their progress, and resuming. */
@NullMarked
package org.geocumul.cumulation.internal.solve;

import org.jspecify.annotations.NullMarked;
