package org.geocumul.api.run;

import org.geocumul.api.Station;

/** A station with its first and last epochs, and the number of epochs at which it was observed. */
public record StationSpan(Station station, double startMjd, double endMjd, int count) {}
