/** Calendars on which the analyses lay their series. */
@NullMarked
package org.geocumul.analysis.epochs;

import org.jspecify.annotations.NullMarked;
