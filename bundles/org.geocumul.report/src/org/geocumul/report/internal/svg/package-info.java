/** Paints charts as SVG. */
@NullMarked
package org.geocumul.report.internal.svg;

import org.jspecify.annotations.NullMarked;
