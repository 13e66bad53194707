/** Cuts a prepared network into linear systems, solves them, and puts the solution together. */
@NullMarked
package org.geocumul.cumulation.internal.solve;

import org.jspecify.annotations.NullMarked;
