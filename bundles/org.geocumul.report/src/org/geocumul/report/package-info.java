/** The page and the SVG files that are made of a result. */
@NullMarked
package org.geocumul.report;

import org.jspecify.annotations.NullMarked;
