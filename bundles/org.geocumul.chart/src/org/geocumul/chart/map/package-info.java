/** Maps of stations and their velocities. */
@NullMarked
package org.geocumul.chart.map;

import org.jspecify.annotations.NullMarked;
