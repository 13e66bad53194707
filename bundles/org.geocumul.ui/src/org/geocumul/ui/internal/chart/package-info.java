/** Charts on the screen: painting, zooming and picking. */
@NullMarked
package org.geocumul.ui.internal.chart;

import org.jspecify.annotations.NullMarked;
