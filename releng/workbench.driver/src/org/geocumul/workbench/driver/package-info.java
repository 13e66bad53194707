/** Plays a user inside a running host, for the end-to-end test. It is never shipped. */
@NullMarked
package org.geocumul.workbench.driver;

import org.jspecify.annotations.NullMarked;
