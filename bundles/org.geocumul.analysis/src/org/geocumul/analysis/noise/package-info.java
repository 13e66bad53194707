/** The noise of each series alone. */
@NullMarked
package org.geocumul.analysis.noise;

import org.jspecify.annotations.NullMarked;
