/** How the noise decorrelates with distance and with time. */
@NullMarked
package org.geocumul.analysis.variogram;

import org.jspecify.annotations.NullMarked;
