/** The steps of a cumulation, for Geocumul's own analyses to combine. Not promised to others. */
@NullMarked
package org.geocumul.cumulation.engine;

import org.jspecify.annotations.NullMarked;
