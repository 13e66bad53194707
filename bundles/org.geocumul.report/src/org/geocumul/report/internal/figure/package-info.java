/** Turns findings into x-y plots. */
@NullMarked
package org.geocumul.report.internal.figure;

import org.jspecify.annotations.NullMarked;
