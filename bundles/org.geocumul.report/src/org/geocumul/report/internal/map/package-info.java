/** Maps of stations and their velocities. */
@NullMarked
package org.geocumul.report.internal.map;

import org.jspecify.annotations.NullMarked;
