/** A quick look at each station of a solution, for those that should not be trusted. */
@NullMarked
package org.geocumul.analysis.screening;

import org.jspecify.annotations.NullMarked;
