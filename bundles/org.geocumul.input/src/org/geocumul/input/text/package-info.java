/** The one place where text is taken in: decompression, decoding, tables, numbers and dates. */
@NullMarked
package org.geocumul.input.text;

import org.jspecify.annotations.NullMarked;
