/** Options, each declared once for the command line, run.json, the wizard and the report. */
@NullMarked
package org.geocumul.options;

import org.jspecify.annotations.NullMarked;
