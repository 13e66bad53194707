/** The content of run.json. */
@NullMarked
package org.geocumul.store.internal.json;

import org.jspecify.annotations.NullMarked;
