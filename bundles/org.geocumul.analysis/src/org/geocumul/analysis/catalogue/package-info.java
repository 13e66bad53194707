/** The list of the analyses. */
@NullMarked
package org.geocumul.analysis.catalogue;

import org.jspecify.annotations.NullMarked;
