/** Power-law noise, each series alone. */
@NullMarked
package org.geocumul.model.flicker.internal;

import org.jspecify.annotations.NullMarked;
