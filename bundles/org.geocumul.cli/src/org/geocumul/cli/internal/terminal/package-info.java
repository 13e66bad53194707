/** Text for a terminal or a log: progress, tables, warnings and summaries. */
@NullMarked
package org.geocumul.cli.internal.terminal;

import org.jspecify.annotations.NullMarked;
