/** The charts of a result, and the page and SVG files that are made of them. */
@NullMarked
package org.geocumul.report;

import org.jspecify.annotations.NullMarked;
