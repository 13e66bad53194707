/** What a cumulation returns. Segments count from 1, and an absent value is NaN. */
@NullMarked
package org.geocumul.api.result;

import org.jspecify.annotations.NullMarked;
