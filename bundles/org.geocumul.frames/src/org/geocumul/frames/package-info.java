/** Earth-fixed, geodetic, local and great-circle frames, and the Helmert transformation. */
@NullMarked
package org.geocumul.frames;

import org.jspecify.annotations.NullMarked;
