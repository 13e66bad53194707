/** Spectra and variograms of a network's residuals, for the user to judge a noise model by. */
@NullMarked
package org.geocumul.noise.diagnostics;

import org.jspecify.annotations.NullMarked;
