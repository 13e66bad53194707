/** A request as named text values, the form in which run.json and the command line hold it. */
@NullMarked
package org.geocumul.store.options;

import org.jspecify.annotations.NullMarked;
