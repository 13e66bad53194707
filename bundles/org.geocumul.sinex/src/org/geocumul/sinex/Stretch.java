package org.geocumul.sinex;

import org.geocumul.api.DataSpan;
import org.geocumul.api.Station;
import org.geocumul.api.Technique;

/** A line of SOLUTION/EPOCHS: the data behind one solution number. */
record Stretch(Station station, Technique technique, int solution, DataSpan data, double meanMjd) {}
