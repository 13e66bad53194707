/** The layout of the symmetric matrices that pass between bundles. Not promised to others. */
@NullMarked
package org.geocumul.api.matrix;

import org.jspecify.annotations.NullMarked;
