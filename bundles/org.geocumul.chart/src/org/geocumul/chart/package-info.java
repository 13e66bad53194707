/** A figure, and the canvas on which it draws itself for SVG and for the workbench alike. */
@NullMarked
package org.geocumul.chart;

import org.jspecify.annotations.NullMarked;
