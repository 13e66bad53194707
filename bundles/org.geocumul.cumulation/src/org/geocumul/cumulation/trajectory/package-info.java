/** The trajectory of one series, as a sum of terms. Not promised to others. */
@NullMarked
package org.geocumul.cumulation.trajectory;

import org.jspecify.annotations.NullMarked;
