/** The spectra of the residuals, against those of the noise model. */
@NullMarked
package org.geocumul.analysis.spectrum;

import org.jspecify.annotations.NullMarked;
