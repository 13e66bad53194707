/** Paints charts as SVG. */
@NullMarked
package org.geocumul.chart.svg;

import org.jspecify.annotations.NullMarked;
