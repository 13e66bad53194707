/**
 * A network as the preparation leaves it, ready for a noise model and for the solver. Not promised
 * to others.
 */
@NullMarked
package org.geocumul.cumulation.prepared;

import org.jspecify.annotations.NullMarked;
