/** The models that leave coloured noise uncorrelated between stations. */
@NullMarked
package org.geocumul.model.classic.internal;

import org.jspecify.annotations.NullMarked;
