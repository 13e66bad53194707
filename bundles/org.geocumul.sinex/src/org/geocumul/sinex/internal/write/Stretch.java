package org.geocumul.sinex.internal.write;

import org.geocumul.api.Station;

/** A line of SOLUTION/EPOCHS: the data behind one solution number. */
record Stretch(Station station, int solution, double startMjd, double endMjd, double meanMjd) {}
