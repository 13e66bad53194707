package org.geocumul.readers.internal.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.geocumul.api.Ecef;
import org.geocumul.api.Enu;
import org.geocumul.api.StationSeries;
import org.geocumul.input.positions.AbsoluteSeries;
import org.geocumul.input.positions.Uncertainty;
import org.geocumul.input.text.Cautions;
import org.geocumul.input.text.InputRow;
import org.geocumul.input.text.InputTable;
import org.geocumul.input.text.Numerals;
import org.geocumul.readers.internal.fields.Fields;
import org.geocumul.readers.internal.tables.ColumnChoice.Form;
import org.geocumul.readers.internal.tables.QuantityName.Unit;

/** Reads a series' values, sigmas and correlations from a table's named columns. */
public final class SeriesColumns {
  /** A column of lengths; its place is -1 if the table lacks it. */
  private record Length(int column, double toMm) {
    double mm(InputRow row) {
      return toMm * row.number(column);
    }

    double metres(InputRow row) {
      return toMm / Fields.MM_PER_METRE * row.number(column);
    }
  }

  private final InputTable table;
  private final ColumnChoice choice;
  private final int station;
  private final TimeColumns time;
  private final List<Length> values = new ArrayList<>();
  private final List<Length> sigmas = new ArrayList<>();
  private final int[] correlations;

  /** Latitude and longitude, if the series is in those. */
  private final List<Hemispheres> angles;

  /** For a format that declares its columns, and whose series is geocentric or local. */
  public SeriesColumns(InputTable table) {
    this(table, -1, true, Cautions.NONE);
    if (choice.form() == Form.GEODETIC) {
      throw table.headerError("The file has neither X, Y and Z nor east, north and up. Add them.");
    }
  }

  /**
   * Finds the columns, and warns of doubts.
   *
   * @param station the column that names the station, or -1
   * @param namedByUser whether the names are those of --columns, whose unknown ones skip a column
   */
  SeriesColumns(InputTable table, int station, boolean namedByUser, Cautions cautions) {
    this.table = table;
    this.station = station;
    choice = new ColumnChoice(table.names());
    Optional<String> obstacle = choice.obstacle();
    if (obstacle.isPresent()) {
      throw table.headerError(obstacle.get());
    }
    time = new TimeColumns(table, cautions);
    for (int axis = 0; axis < 3; axis++) {
      values.add(length(choice.value(axis)));
      sigmas.add(length(choice.sigma(axis)));
    }
    correlations =
        new int[] {choice.correlation(0, 1), choice.correlation(0, 2), choice.correlation(1, 2)};
    angles =
        choice.form() == Form.GEODETIC
            ? List.of(
                Hemispheres.ofLatitude(table, choice.value(1)),
                Hemispheres.ofLongitude(table, choice.value(0)))
            : List.of();
    dropConstantHeight(cautions);
    warnOfUnused(namedByUser, cautions);
    checkCoarseTime();
    if (IntStream.range(0, 2)
        .anyMatch(axis -> name(choice.value(axis)).matches(".*(east|north)ing.*"))) {
      cautions.warn(
          "grid-axes",
          "Easting and northing are taken as true east and north. Those of a map grid, such as UTM,"
              + " turn the velocity by up to a few degrees: give latitude and longitude instead.");
    }
  }

  ColumnChoice choice() {
    return choice;
  }

  public boolean isGeocentric() {
    return choice.form() == Form.GEOCENTRIC;
  }

  void add(InputRow row, String code, SeriesSet series) {
    switch (choice.form()) {
      case LOCAL -> add(row, series.relative(code));
      case GEOCENTRIC -> add(row, series.absolute(code));
      case GEODETIC -> add(row, series.geodetic(code));
    }
  }

  public void add(InputRow row, StationSeries.Builder series) {
    Enu movedMm = new Enu(values.get(0).mm(row), values.get(1).mm(row), values.get(2).mm(row));
    uncertainty(row, 1, 1).addRow(series, time.mjd(row, Fields.NOON), movedMm);
  }

  public void add(InputRow row, AbsoluteSeries series) {
    double mjd = time.mjd(row, Fields.NOON);
    if (choice.hasGeocentricSigmas()) {
      series.addWithGeocentric(mjd, position(row), uncertainty(row, 1, 1));
    } else {
      series.addWithLocal(mjd, position(row), uncertainty(row, 1, 1));
    }
  }

  private void add(InputRow row, GeodeticSeries series) {
    double mjd = time.mjd(row, Fields.NOON);
    GeodeticSeries.Place place =
        GeodeticSeries.Place.in(row, angles.get(0), angles.get(1), values.get(2).metres(row));
    double east = isInDegrees(choice.sigma(0)) ? place.mmPerDegreeEast() : 1;
    double north = isInDegrees(choice.sigma(1)) ? place.mmPerDegreeNorth() : 1;
    series.add(mjd, place, uncertainty(row, east, north));
  }

  private boolean isInDegrees(int column) {
    return column >= 0 && choice.meaning(column).unit() == Unit.DEGREE;
  }

  private Length length(int column) {
    Unit unit = column < 0 ? Unit.NONE : choice.meaning(column).unit();
    return new Length(
        column, unit.isLength() ? unit.mm() : unit == Unit.NONE ? Fields.MM_PER_METRE : 1);
  }

  private Ecef position(InputRow row) {
    double[] xyz = values.stream().mapToDouble(value -> value.metres(row)).toArray();
    Ecef position = new Ecef(xyz[0], xyz[1], xyz[2]);
    boolean isBlank = Double.isNaN(xyz[0] + xyz[1] + xyz[2]);
    if (!isBlank && !AbsoluteSeries.isOnEarth(position)) {
      throw row.error(
          "X, Y and Z are no position on the Earth. Give whole geocentric coordinates in metres,"
              + " or displacements as east_mm, north_mm and up_mm.");
    }
    return position;
  }

  private Uncertainty uncertainty(InputRow row, double firstScale, double secondScale) {
    return new Uncertainty(
        firstScale * sigmas.get(0).mm(row),
        secondScale * sigmas.get(1).mm(row),
        sigmas.get(2).mm(row),
        orZero(row.number(correlations[0])),
        orZero(row.number(correlations[1])),
        orZero(row.number(correlations[2])));
  }

  private static double orZero(double correlation) {
    return Double.isNaN(correlation) ? 0 : correlation;
  }

  /** The station's height, repeated in each row, would give a velocity of exactly zero. */
  private void dropConstantHeight(Cautions cautions) {
    int height = choice.value(2);
    if (choice.form() != Form.LOCAL
        || height < 0
        || choice.meaning(height).rank() != QuantityName.HEIGHT
        || !isConstant(height)) {
      return;
    }
    String finding = "Column " + name(height) + " never changes, so it is no series of heights.";
    if (choice.value(0) < 0 && choice.value(1) < 0) {
      throw table.unrecognised(finding + " Name the column of values as in up_mm.");
    }
    cautions.warn("motionless-coordinate", finding + " It is not used.");
    values.set(2, length(-1));
    sigmas.set(2, length(-1));
  }

  private void warnOfUnused(boolean namedByUser, Cautions cautions) {
    List<String> unused =
        choice.doubtfullyUnused(column -> !namedByUser && holdsMeasurements(column));
    if (!unused.isEmpty()) {
      cautions.warn(
          "table-columns-unused",
          "These columns are not used: "
              + String.join(", ", unused)
              + ". Positions come from x_m, y_m and z_m, or else from names such as up_mm; sigmas"
              + " from names such as sigma_up_mm. --columns gives other names.");
    }
  }

  /** A day under a name that is not known would leave all of a year or month at one epoch. */
  private void checkCoarseTime() {
    if (!time.givesWholeYears() && !time.givesPeriods()) {
      return;
    }
    List<InputRow> rows = table.preview();
    long epochs =
        rows.stream().map(row -> row.text(station) + " " + time.mjd(row, 0)).distinct().count();
    if (2 * epochs <= rows.size() && epochs > 0) {
      throw table.headerError(
          "The time does not tell the day, and several rows share each epoch. Give a date or a"
              + " decimal year, or name the other columns of the date: month, day, doy or dow.");
    }
    time.warnIfCoarse();
  }

  /** Counts, flags and a station's own coordinates are whole or constant. */
  private boolean holdsMeasurements(int column) {
    return table.preview().stream()
            .anyMatch(row -> Math.abs(Numerals.parse(row.text(column)) % 1) > 0)
        && changes(column) > 0;
  }

  private boolean isConstant(int column) {
    List<InputRow> rows = table.preview();
    long stations = rows.stream().map(row -> row.text(station)).distinct().count();
    return rows.size() - stations > 1 && changes(column) == 0;
  }

  /** How many rows differ in this column from their station's first. */
  private long changes(int column) {
    Map<String, Double> firsts = new HashMap<>();
    long changes = 0;
    for (InputRow row : table.preview()) {
      double value = Numerals.parse(row.text(column));
      if (Double.isFinite(value)
          && firsts.computeIfAbsent(row.text(station), key -> value) != value) {
        changes++;
      }
    }
    return changes;
  }

  private String name(int column) {
    return column < 0 ? "" : table.names().get(column);
  }
}
