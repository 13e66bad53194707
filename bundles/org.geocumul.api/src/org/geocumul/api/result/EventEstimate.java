package org.geocumul.api.result;

import org.geocumul.api.Enu;
import org.geocumul.api.Event;

/**
 * An event with its size: in mm for a step or a relaxation's amplitude, and in mm/yr for a change
 * of velocity. A component is NaN where the solution does not tell it.
 *
 * @param sigmaTauDays NaN unless it is a relaxation whose time was fitted
 */
public record EventEstimate(Event event, Enu size, Enu sigma, double sigmaTauDays) {}
