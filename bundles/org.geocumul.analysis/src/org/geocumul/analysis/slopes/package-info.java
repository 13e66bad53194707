/** A second opinion on each velocity: the median of one-year slopes. */
@NullMarked
package org.geocumul.analysis.slopes;

import org.jspecify.annotations.NullMarked;
