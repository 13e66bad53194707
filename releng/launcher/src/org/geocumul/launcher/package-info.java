/** Starts the bundles of the command-line distribution on an OSGi framework, for one command. */
@NullMarked
package org.geocumul.launcher;

import org.jspecify.annotations.NullMarked;
