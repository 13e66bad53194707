package org.geocumul.analysis;

import org.geocumul.api.SeriesNoise;
import org.geocumul.table.Columns;
import org.geocumul.table.Table;

/** The noise of each series, which every run that fits a model keeps. */
public final class NoiseTable {

  public static final Table<SeriesNoise> NOISE =
      noise(new Columns<>()).titled("Noise of each series", "");

  private NoiseTable() {}

  private static Table<SeriesNoise> noise(Columns<SeriesNoise> columns) {
    var station = columns.station(SeriesNoise::station);
    var component = columns.component(SeriesNoise::component);
    var white = columns.number("white_scale", SeriesNoise::whiteScale);
    white.shown("White scale", 2).explained("β, the factor on the formal sigmas");
    var coloured = columns.number("coloured_mm", SeriesNoise::colouredMm);
    coloured.shown("Coloured (mm)", 2).explained("Stationary standard deviation");
    var tau = columns.number("tau_days", SeriesNoise::tauDays);
    tau.shown("τ (days)", 1).explained("AR(1) correlation time");
    var ownTau = columns.number("own_tau_days", SeriesNoise::ownTauDays);
    ownTau.shown("Own τ (days)", 1).explained("As this series alone estimates it").detail();
    var index = columns.number("spectral_index", SeriesNoise::spectralIndex);
    index.shown("Index", 2).explained("Spectral index: 1 for flicker noise");
    var powerLaw = columns.number("powerlaw_amplitude", SeriesNoise::powerLawAmplitude);
    powerLaw.shown("Power law (mm/yr^(index/4))", 2);
    var walk = columns.number("random_walk_amplitude", SeriesNoise::randomWalkAmplitude);
    walk.shown("Random walk (mm/√yr)", 2);
    var weather = columns.number("weather_mm", SeriesNoise::weatherMm);
    weather
        .shown("Weather (mm)", 2)
        .explained("Standard deviation of the noise with a memory of days");
    var step = columns.number("step_days", SeriesNoise::stepDays);
    var remark = columns.text("remark", SeriesNoise::remark).shown("Remark").detail();
    return columns.table(
        "noise.csv",
        row ->
            new SeriesNoise(
                station.in(row),
                component.in(row),
                white.in(row),
                coloured.in(row),
                tau.in(row),
                ownTau.in(row),
                index.in(row),
                powerLaw.in(row),
                walk.in(row),
                weather.in(row),
                step.in(row),
                remark.in(row)));
  }
}
