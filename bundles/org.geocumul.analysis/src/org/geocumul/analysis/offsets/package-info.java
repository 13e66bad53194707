/** The search for steps that no list has. */
@NullMarked
package org.geocumul.analysis.offsets;

import org.jspecify.annotations.NullMarked;
