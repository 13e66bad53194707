/** From a network as it was read to series that can be solved: sampling, trajectories, outliers. */
@NullMarked
package org.geocumul.cumulation.internal.prepare;

import org.jspecify.annotations.NullMarked;
