/** The models that take the correlation of each pair of series as they find it. */
@NullMarked
package org.geocumul.model.empirical.internal;

import org.jspecify.annotations.NullMarked;
