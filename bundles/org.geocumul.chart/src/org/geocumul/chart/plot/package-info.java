/** Axes, ticks, legends and marks: panels of x-y plots. */
@NullMarked
package org.geocumul.chart.plot;

import org.jspecify.annotations.NullMarked;
