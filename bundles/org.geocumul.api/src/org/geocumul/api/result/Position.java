package org.geocumul.api.result;

import org.geocumul.api.Ecef;
import org.geocumul.api.Enu;
import org.geocumul.api.Station;
import org.jspecify.annotations.Nullable;

/**
 * A station's position between two discontinuities of either kind (a SINEX solution number),
 * carried to the reference epoch by its velocity, without periodic or post-seismic motion.
 *
 * @param velocitySegment that of its {@link Velocity}; 0 if no velocity was estimated
 * @param epochMjd when it holds: the reference epoch, or its mean one if it has no velocity
 * @param displacementMm from the origin of the station's series
 * @param absolute null where the input has no absolute coordinates
 */
public record Position(
    Station station,
    int segment,
    int velocitySegment,
    double startMjd,
    double endMjd,
    double meanMjd,
    double epochMjd,
    Enu displacementMm,
    Enu sigmaMm,
    @Nullable Ecef absolute) {}
