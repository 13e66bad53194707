/** Which tables hold a result. */
@NullMarked
package org.geocumul.store.internal;

import org.jspecify.annotations.NullMarked;
