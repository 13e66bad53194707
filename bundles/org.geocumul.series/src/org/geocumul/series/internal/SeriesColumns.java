package org.geocumul.series.internal;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geocumul.api.Ecef;
import org.geocumul.api.Enu;
import org.geocumul.api.StationSeries;
import org.geocumul.input.positions.AbsoluteSeries;
import org.geocumul.input.positions.Uncertainty;
import org.geocumul.input.text.Row;
import org.geocumul.input.text.Table;

/** Finds a series' values, sigmas and correlations among a table's named columns. */
final class SeriesColumns {
  private static final List<String> LOCAL = List.of("east", "north", "up");
  private static final List<String> GEOCENTRIC = List.of("x", "y", "z");
  private static final Pattern WITH_UNIT = Pattern.compile("(east|north|up)_mm?|[xyz]_m");
  private static final Pattern LIKE_VALUE =
      Pattern.compile("(sigma_)?(east|north|up|x|y|z)(_[a-z]{1,12})?");
  private static final Pattern LIKE_SIGMA =
      Pattern.compile(
          "(sig|sigma|sd|std|stdev|err|error)_(east|north|up|e|n|u|x|y|z)(_mm?)?"
              + "|(east|north|up|x|y|z)_(sig|sigma|sd|std|stdev|err|error)(_mm?)?");

  /** A column of lengths; its place is -1 if the table lacks it. */
  private record Length(int column, double toMm) {
    double mm(Row row) {
      return toMm * row.number(column);
    }
  }

  private final TimeColumns time;
  private final boolean geocentric;
  private final boolean geocentricSigmas;
  private final List<Length> values;
  private final List<Length> sigmas;
  private final int[] correlations;

  SeriesColumns(Table table) {
    refuseDoubtfulNames(table);
    time = new TimeColumns(table);
    geocentric = GEOCENTRIC.stream().allMatch(axis -> table.column(axis + "_m") >= 0);
    // Without their correlations, sigmas of X, Y and Z spread the vertical's error over all axes.
    geocentricSigmas =
        geocentric
            && length(table, "sigma_x").column() >= 0
            && (correlation(table, "x", "y") >= 0 || length(table, "sigma_up").column() < 0);
    List<String> axes = geocentricSigmas ? GEOCENTRIC : LOCAL;
    values = (geocentric ? GEOCENTRIC : LOCAL).stream().map(axis -> length(table, axis)).toList();
    sigmas = axes.stream().map(axis -> length(table, "sigma_" + axis)).toList();
    correlations =
        new int[] {
          correlation(table, axes.get(0), axes.get(1)),
          correlation(table, axes.get(0), axes.get(2)),
          correlation(table, axes.get(1), axes.get(2))
        };
    if (values.stream().allMatch(value -> value.column() < 0)) {
      throw table.headerError(
          "No column holds positions. Name them east_mm, north_mm, up_mm (or with _m), or give"
              + " all of x_m, y_m and z_m.");
    }
  }

  static boolean hasValuesWithUnits(List<String> names) {
    return names.stream().anyMatch(name -> WITH_UNIT.matcher(name).matches());
  }

  /** Whether a name looks like a series' value, with a unit or without. */
  static boolean hasValues(List<String> names) {
    return names.stream().anyMatch(name -> LIKE_VALUE.matcher(name).matches());
  }

  /** The names of other columns, if one may hold the positions or sigmas that the user meant. */
  List<String> doubtfullyUnused(List<String> names) {
    List<Integer> used =
        Stream.concat(values.stream(), sigmas.stream()).map(Length::column).toList();
    boolean lacksSigma =
        IntStream.range(0, 3).anyMatch(axis -> used.get(axis) >= 0 && used.get(3 + axis) < 0);
    boolean lacksValue = used.subList(0, 3).contains(-1);
    return IntStream.range(0, names.size())
        .filter(column -> !used.contains(column))
        .mapToObj(names::get)
        .filter(
            name ->
                WITH_UNIT.matcher(name).matches()
                    || ((lacksValue || lacksSigma) && name.matches("sig.*|.*_mm?")))
        .toList();
  }

  boolean isGeocentric() {
    return geocentric;
  }

  void add(Row row, StationSeries.Builder series) {
    Enu movedMm = new Enu(values.get(0).mm(row), values.get(1).mm(row), values.get(2).mm(row));
    uncertainty(row).addRow(series, time.mjd(row, Fields.NOON), movedMm);
  }

  void add(Row row, AbsoluteSeries series) {
    double mjd = time.mjd(row, Fields.NOON);
    if (geocentricSigmas) {
      series.addWithGeocentric(mjd, position(row), uncertainty(row));
    } else {
      series.addWithLocal(mjd, position(row), uncertainty(row));
    }
  }

  private Ecef position(Row row) {
    double[] xyz = values.stream().mapToDouble(value -> row.number(value.column())).toArray();
    Ecef position = new Ecef(xyz[0], xyz[1], xyz[2]);
    boolean isBlank = Double.isNaN(xyz[0] + xyz[1] + xyz[2]);
    if (!isBlank && !AbsoluteSeries.isOnEarth(position)) {
      throw row.error(
          "X, Y and Z are no position on the Earth. Give whole geocentric coordinates in metres,"
              + " or displacements as east_mm, north_mm and up_mm.");
    }
    return position;
  }

  private Uncertainty uncertainty(Row row) {
    return new Uncertainty(
        sigmas.get(0).mm(row),
        sigmas.get(1).mm(row),
        sigmas.get(2).mm(row),
        orZero(row.number(correlations[0])),
        orZero(row.number(correlations[1])),
        orZero(row.number(correlations[2])));
  }

  private static double orZero(double correlation) {
    return Double.isNaN(correlation) ? 0 : correlation;
  }

  private static Length length(Table table, String name) {
    int column = table.column(name + "_mm", name + "_m");
    return new Length(column, column == table.column(name + "_mm") ? 1 : Fields.MM_PER_METRE);
  }

  private static int correlation(Table table, String first, String second) {
    return table.column(
        "corr_" + first + "_" + second, "corr_" + first.charAt(0) + second.charAt(0));
  }

  /** Passing over such a column as unknown would lose a component or its weights. */
  private static void refuseDoubtfulNames(Table table) {
    for (String name : table.names()) {
      Matcher value = LIKE_VALUE.matcher(name);
      String stem = value.matches() ? name.substring(0, value.end(2)) : "";
      if (name.equals(stem + "_mm") || name.equals(stem + "_m")) {
        continue;
      }
      if (LIKE_SIGMA.matcher(name).matches() && stem.length() < "sigma_".length()) {
        throw table.headerError(
            "Column " + name + " seems to hold sigmas. Name it as in sigma_east_mm or sigma_up_m.");
      }
      if (!stem.isEmpty() && table.column(stem + "_mm", stem + "_m") < 0) {
        throw table.headerError(
            "Column "
                + name
                + " has no unit that is known. Name it "
                + stem
                + "_mm or "
                + stem
                + "_m.");
      }
    }
  }
}
