/** Turns the blocks of a SINEX file into solutions, frames and catalogues. */
@NullMarked
package org.geocumul.sinex.internal.read;

import org.jspecify.annotations.NullMarked;
