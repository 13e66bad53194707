/** Gathers fits into what users see: the solution, predictions, and the evidence for analyses. */
@NullMarked
package org.geocumul.cumulation.internal.results;

import org.jspecify.annotations.NullMarked;
