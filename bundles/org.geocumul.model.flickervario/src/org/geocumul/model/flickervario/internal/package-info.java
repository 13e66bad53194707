/** Power-law noise and white noise, both correlated between stations. */
@NullMarked
package org.geocumul.model.flickervario.internal;

import org.jspecify.annotations.NullMarked;
