/** What a reader of a file format is given, and where it puts what it reads. */
@NullMarked
package org.geocumul.api.input;

import org.jspecify.annotations.NullMarked;
