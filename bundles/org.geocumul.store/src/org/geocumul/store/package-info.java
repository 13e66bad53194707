/** Result folders: their CSV tables and run.json, written and read back. */
@NullMarked
package org.geocumul.store;

import org.jspecify.annotations.NullMarked;
