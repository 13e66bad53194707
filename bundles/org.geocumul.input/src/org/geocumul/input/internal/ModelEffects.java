package org.geocumul.input.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.geocumul.api.Component;
import org.geocumul.api.Enu;
import org.geocumul.api.Mjd;
import org.geocumul.api.Regressor;
import org.geocumul.api.Station;
import org.geocumul.api.StationSeries;
import org.geocumul.api.run.Resampling;
import org.geocumul.input.text.Wording;

/**
 * Takes models off the stations' values, and gathers their regressors. A value that a model does
 * not cover is left out, since a series that is corrected in part has false steps.
 */
final class ModelEffects {
  /** A model beyond these sizes may be in another unit, or have fill values. */
  private static final double LEAST_PEAK_MM = 0.1;

  private static final double GREATEST_PEAK_MM = 5000;

  private final ModelFiles models;
  private final Identities identities;
  private final LoadWarnings warnings;
  private final List<Regressor> regressors = new ArrayList<>();
  private final Map<ModelSeries, Tally> tallies = new LinkedHashMap<>();

  /** What one model did to the network. */
  private static final class Tally {
    final Map<Component, DoubleSummaryStatistics> squares = new EnumMap<>(Component.class);
    int stations;
  }

  ModelEffects(ModelFiles models, Identities identities, LoadWarnings warnings) {
    this.models = models;
    this.identities = identities;
    this.warnings = warnings;
    models.subtracted.forEach(model -> tallies.put(model, new Tally()));
  }

  /**
   * The series less the models, on the epochs that they and the regressors cover.
   *
   * @param solutionSpans the days behind each value that comes from a solution, by its epoch; NaN
   *     where the solution does not say
   */
  StationSeries apply(StationSeries series, Map<Double, Double> solutionSpans) {
    if (series.size() == 0 || (models.subtracted.isEmpty() && models.regressors.isEmpty())) {
      return series;
    }
    Values values = new Values(series, solutionSpans);
    tallies.forEach(
        (model, tally) -> own(model, values).ifPresent(own -> subtract(own, values, tally)));
    models.regressors.forEach(
        (name, model) ->
            own(model, values).ifPresent(own -> regressors.add(new Regressor(name, own))));
    return Cleaning.assemble(series, values.rows, new BadRows());
  }

  List<Regressor> regressors(Set<String> ids) {
    return regressors.stream().filter(one -> ids.contains(one.series().station().id())).toList();
  }

  /** Call it once all stations are done. */
  void report() {
    tallies.forEach(this::report);
  }

  /** A station's model, if it covers any value. Those that it does not cover are left out. */
  private Optional<StationSeries> own(ModelSeries model, Values values) {
    String id = values.station.id();
    Optional<StationSeries> found = model.of(values.station, identities, warnings);
    Map<Component, Resampling> axes = found.map(ModelEffects::axes).orElse(Map.of());
    List<SeriesRow> kept = new ArrayList<>();
    List<Double> uncovered = new ArrayList<>();
    boolean coversAny = false;
    for (SeriesRow row : values.rows) {
      SeriesRow rest = values.covered(row, axes);
      coversAny |= axes.keySet().stream().anyMatch(rest::has);
      boolean isWhole = rest.equals(row);
      if (!isWhole) {
        uncovered.add(row.mjd());
      }
      // A solution's covariance is of whole positions.
      if (isWhole || !(rest.isEmpty() || values.solutionSpans.containsKey(row.mjd()))) {
        kept.add(rest);
      }
    }
    if (!coversAny) {
      String why = found.isEmpty() ? "has no series of this name" : "covers none of its values";
      warnings.caution(
          "model-lacks-station", id, "It goes without %s, which %s.", model.option(), why);
      return Optional.empty();
    }
    if (!uncovered.isEmpty()) {
      warnings.caution(
          "model-lacks-epochs",
          id,
          "Left out values at %d of its %s (between %s and %s), which %s does not cover.",
          uncovered.size(),
          Wording.count(values.rows.size(), "epoch"),
          Mjd.toDate(uncovered.get(0)),
          Mjd.toDate(uncovered.get(uncovered.size() - 1)),
          model.option());
    }
    values.rows = kept;
    return found;
  }

  private static void subtract(StationSeries model, Values values, Tally tally) {
    Map<Component, Resampling> axes = axes(model);
    tally.stations++;
    values.rows.replaceAll(
        row -> {
          double[] mm = new double[3];
          axes.forEach(
              (axis, resampling) -> {
                if (row.has(axis)) {
                  double value = values.at(resampling, row);
                  mm[axis.ordinal()] = value;
                  tally
                      .squares
                      .computeIfAbsent(axis, key -> new DoubleSummaryStatistics())
                      .accept(value * value);
                }
              });
          return row.minus(new Enu(mm[0], mm[1], mm[2]));
        });
  }

  /** The components that the model has. */
  private static Map<Component, Resampling> axes(StationSeries model) {
    Map<Component, Resampling> axes = new EnumMap<>(Component.class);
    SeriesRow.COMPONENTS.forEach(axis -> axes.put(axis, new Resampling(model, axis)));
    axes.values().removeIf(Resampling::isEmpty);
    return axes;
  }

  private void report(ModelSeries model, Tally tally) {
    if (tally.stations == 0) {
      return;
    }
    String sizes =
        tally.squares.entrySet().stream()
            .map(
                one ->
                    Wording.format(
                        "%s %.2f", one.getKey().label(), Math.sqrt(one.getValue().getAverage())))
            .collect(Collectors.joining(", "));
    warnings.note(
        "model-subtracted",
        "",
        "%s was taken off %s. Its RMS in mm: %s.%s",
        model.option(),
        Wording.count(tally.stations, "station"),
        sizes,
        model.hasCoordinates()
            ? " It gives coordinates, so their mean was taken as its zero."
            : "");
    double peak =
        Math.sqrt(
            tally.squares.values().stream()
                .mapToDouble(DoubleSummaryStatistics::getMax)
                .max()
                .orElse(0));
    if (peak > 0 && (peak < LEAST_PEAK_MM || peak > GREATEST_PEAK_MM)) {
      String message =
          "The largest value of %s is %.3g mm. Check its unit, and that missing values are NaN.";
      warnings.caution("model-size", "", message, model.option(), peak);
    }
  }

  /** A station's values, while the models act on them. */
  private static final class Values {
    final Station station;
    final Map<Double, Double> solutionSpans;
    final double usualSpanDays;
    List<SeriesRow> rows;

    Values(StationSeries series, Map<Double, Double> solutionSpans) {
      station = series.station();
      this.solutionSpans = solutionSpans;
      usualSpanDays = Resampling.spanDays(series);
      rows = SeriesRow.allOf(series);
    }

    /** The row without the components that a model has, but not at that time. */
    SeriesRow covered(SeriesRow row, Map<Component, Resampling> axes) {
      SeriesRow rest = row;
      for (Map.Entry<Component, Resampling> axis : axes.entrySet()) {
        if (row.has(axis.getKey()) && Double.isNaN(at(axis.getValue(), row))) {
          rest = rest.with(axis.getKey(), Double.NaN, Double.NaN);
        }
      }
      return rest;
    }

    double at(Resampling model, SeriesRow row) {
      double own = solutionSpans.getOrDefault(row.mjd(), Double.NaN);
      return model.at(row.mjd(), own > 0 ? own : usualSpanDays);
    }
  }
}
