package org.geocumul.store.internal.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.geocumul.api.Component;
import org.geocumul.api.SeriesNoise;
import org.geocumul.api.run.NoiseRanking;
import org.geocumul.api.run.Spectrum;
import org.geocumul.store.internal.csv.Columns;
import org.geocumul.store.internal.csv.Table;

/** The noise of single series. */
final class NoiseTables {
  record SpectrumRow(String station, Component component, Spectrum.Point point) {}

  static final Table<SeriesNoise> NOISE = noise(new Columns<>());
  static final Table<NoiseRanking> RANKING = ranking(new Columns<>());
  static final Table<SpectrumRow> SPECTRUM = spectrum(new Columns<>());

  private NoiseTables() {}

  static Stream<SpectrumRow> rows(Spectrum spectrum) {
    return spectrum.points().stream()
        .map(point -> new SpectrumRow(spectrum.station(), spectrum.component(), point));
  }

  static List<Spectrum> gather(List<SpectrumRow> rows) {
    Map<Spectrum, List<Spectrum.Point>> points = new LinkedHashMap<>();
    for (SpectrumRow row : rows) {
      Spectrum key = new Spectrum(row.station(), row.component(), List.of());
      points.computeIfAbsent(key, unused -> new ArrayList<>()).add(row.point());
    }
    return points.entrySet().stream()
        .map(
            e ->
                new Spectrum(
                    e.getKey().station(), e.getKey().component(), List.copyOf(e.getValue())))
        .toList();
  }

  private static Table<SeriesNoise> noise(Columns<SeriesNoise> columns) {
    var station = columns.text("station", SeriesNoise::station);
    var component = columns.component(SeriesNoise::component);
    var white = columns.number("white_scale", SeriesNoise::whiteScale);
    var coloured = columns.number("coloured_mm", SeriesNoise::colouredMm);
    var tau = columns.number("tau_days", SeriesNoise::tauDays);
    var ownTau = columns.number("own_tau_days", SeriesNoise::ownTauDays);
    var index = columns.number("spectral_index", SeriesNoise::spectralIndex);
    var powerLaw = columns.number("powerlaw_amplitude", SeriesNoise::powerLawAmplitude);
    var walk = columns.number("random_walk_amplitude", SeriesNoise::randomWalkAmplitude);
    var weather = columns.number("weather_mm", SeriesNoise::weatherMm);
    var step = columns.number("step_days", SeriesNoise::stepDays);
    var remark = columns.text("remark", SeriesNoise::remark);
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

  private static Table<NoiseRanking> ranking(Columns<NoiseRanking> columns) {
    var station = columns.text("station", NoiseRanking::station);
    var component = columns.component(NoiseRanking::component);
    var model = columns.text("model", NoiseRanking::model);
    var likelihood = columns.fixed("log_likelihood", 4, NoiseRanking::logLikelihood);
    var bic = columns.fixed("bic", 4, NoiseRanking::bic);
    var rank = columns.integer("rank", NoiseRanking::rank);
    return columns.table(
        "noise_ranking.csv",
        row ->
            new NoiseRanking(
                station.in(row),
                component.in(row),
                model.in(row),
                likelihood.in(row),
                bic.in(row),
                rank.in(row)));
  }

  private static Table<SpectrumRow> spectrum(Columns<SpectrumRow> columns) {
    var station = columns.text("station", SpectrumRow::station);
    var component = columns.component(SpectrumRow::component);
    var frequency = columns.number("cycles_per_year", r -> r.point().cyclesPerYear());
    var power = columns.number("power_mm2_yr", r -> r.point().power());
    var model = columns.number("model_power_mm2_yr", r -> r.point().modelPower());
    return columns.table(
        "spectrum.csv",
        row ->
            new SpectrumRow(
                station.in(row),
                component.in(row),
                new Spectrum.Point(frequency.in(row), power.in(row), model.in(row))));
  }
}
