/** Charts that any toolkit can paint, zoom and pick from. Lengths are pixels, y downwards. */
@NullMarked
package org.geocumul.report.chart;

import org.jspecify.annotations.NullMarked;
