/** The command line: its commands, their options, and exit statuses. */
@NullMarked
package org.geocumul.cli.internal;

import org.jspecify.annotations.NullMarked;
