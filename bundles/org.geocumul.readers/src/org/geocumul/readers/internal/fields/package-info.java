/** What the formats have in common: fields, headings, and the tests that tell data from prose. */
@NullMarked
package org.geocumul.readers.internal.fields;

import org.jspecify.annotations.NullMarked;
