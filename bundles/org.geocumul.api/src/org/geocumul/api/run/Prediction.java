package org.geocumul.api.run;

import org.geocumul.api.Component;

/**
 * One series at one epoch, from its first value to the end of the prediction.
 *
 * @param observedMm NaN in a gap or in the future
 * @param whiteMm in a gap, the part of the white noise that the neighbours reveal
 * @param sigmaMm that of trajectory + coloured noise as an estimate of the station's true place
 */
public record Prediction(
    String station,
    Component component,
    double mjd,
    double observedMm,
    double trajectoryMm,
    double colouredMm,
    double whiteMm,
    double sigmaMm) {}
