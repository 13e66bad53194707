/** Replaces a set of files in a folder as one step, and touches no one else's. */
@NullMarked
package org.geocumul.store.internal.folder;

import org.jspecify.annotations.NullMarked;
