/** Runs a request: checks it, loads, computes, reports and stores. */
@NullMarked
package org.geocumul.operations.internal;

import org.jspecify.annotations.NullMarked;
