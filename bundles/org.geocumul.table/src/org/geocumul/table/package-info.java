/** Tables, each declared once for its CSV file, the report, the editor and the terminal. */
@NullMarked
package org.geocumul.table;

import org.jspecify.annotations.NullMarked;
