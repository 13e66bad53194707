/** Each series' own noise, by restricted maximum likelihood in time linear in its length. */
@NullMarked
package org.geocumul.noise.fit;

import org.jspecify.annotations.NullMarked;
