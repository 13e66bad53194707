package org.geocumul.readers.internal.series;

import java.util.ArrayList;
import java.util.List;
import org.geocumul.api.Enu;
import org.geocumul.api.Station;
import org.geocumul.api.StationSeries;
import org.geocumul.api.input.InputReader;
import org.geocumul.api.input.InputSink;
import org.geocumul.api.input.TextInput;
import org.geocumul.input.positions.Uncertainty;
import org.geocumul.input.text.InputRow;
import org.geocumul.input.text.InputTable;
import org.geocumul.input.text.Numerals;
import org.geocumul.readers.internal.fields.Fields;
import org.geocumul.readers.internal.fields.Recognition;

/** JPL's series: year, east, north, up, sigmas, correlations, seconds since J2000, and the date. */
public final class JplSeriesReader implements InputReader {
  private static final double J2000_MJD = 51_544.5;
  private static final int SECONDS = 10;

  private record Day(double mjd, Enu movedMm, Uncertainty given) {}

  @Override
  public boolean recognises(List<String> firstLines) {
    return Recognition.hasRows(firstLines, JplSeriesReader::isRow);
  }

  @Override
  public void read(TextInput input, InputSink sink) {
    Station station = Fields.station(Fields.fileStem(input));
    if (!sink.wants(station.code())) {
      return;
    }
    List<Day> days = new ArrayList<>();
    for (InputRow row :
        InputTable.withoutHeader(input, List.of(), JplSeriesReader::isRow, "JPL's 17 numbers")) {
      double mjd = Fields.epoch(row, SECONDS, J2000_MJD + row.finiteNumber(SECONDS) / 86_400);
      Fields.requireSameTime(row, SECONDS, mjd - Fields.decimalYear(row, 0), 2);
      Uncertainty uncertainty = Fields.uncertainty(row, 4);
      days.add(new Day(mjd, Fields.displacementMm(row, 1, 2, 3), uncertainty));
    }
    // Some files have several times the east-up correlation in that column, in every row.
    boolean inflated = days.stream().anyMatch(day -> Math.abs(day.given().firstThird()) > 1);
    if (inflated) {
      sink.warn(
          "correlations-unused",
          "The column of east-up correlations exceeds 1, so none of it is used.");
    }
    StationSeries.Builder series = StationSeries.builder(station);
    for (Day day : days) {
      Uncertainty given = day.given();
      Enu sigmaMm = new Enu(given.firstMm(), given.secondMm(), given.thirdMm());
      double eastUp = inflated ? 0 : given.firstThird();
      series.add(
          day.mjd(), day.movedMm(), sigmaMm, given.firstSecond(), eastUp, given.secondThird());
    }
    sink.series(series.build());
  }

  private static boolean isRow(List<String> cells) {
    return cells.size() == 17
        && Fields.isBetween(cells.get(0), 1950, 2200)
        && Math.abs(Numerals.parse(cells.get(0)) - Numerals.parse(cells.get(11)) - 0.5) < 0.51
        && Fields.areNumbers(cells, 0, 17);
  }
}
