/** How far velocities change between parts of their spans, against what the sigmas predict. */
@NullMarked
package org.geocumul.analysis.stability;

import org.jspecify.annotations.NullMarked;
