/** The search for steps that no list has. */
@NullMarked
package org.geocumul.validation.internal.offsets;

import org.jspecify.annotations.NullMarked;
