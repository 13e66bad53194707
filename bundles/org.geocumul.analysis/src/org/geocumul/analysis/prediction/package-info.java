/** Positions in gaps and beyond the data. */
@NullMarked
package org.geocumul.analysis.prediction;

import org.jspecify.annotations.NullMarked;
