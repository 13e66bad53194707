package org.geocumul.readers.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.geocumul.api.Earthquake;
import org.geocumul.api.Mjd;
import org.geocumul.api.input.InputReader;
import org.geocumul.api.input.InputSink;
import org.geocumul.api.input.TextInput;
import org.geocumul.input.text.Cautions;
import org.geocumul.input.text.InputRow;
import org.geocumul.input.text.InputTable;
import org.geocumul.input.text.Lines;
import org.geocumul.input.text.Numerals;
import org.geocumul.input.text.Wording;

/** A catalogue of earthquakes, under the names that the USGS gives its columns. */
public final class EarthquakeTableReader implements InputReader {
  private static final String[] MAGNITUDE = {"mag", "magnitude", "mw"};
  private static final String[] ID = {"id", "eventid", "event_id"};
  private static final Set<String> EARTHQUAKE_TYPES =
      Set.of("", "earthquake", "eq", "induced_or_triggered_event", "induced_earthquake");
  private static final double LARGEST_MAGNITUDE = 10;

  @Override
  public boolean recognises(List<String> firstLines) {
    return Lines.haveHeader(firstLines, EarthquakeTableReader::isHeader);
  }

  @Override
  public void read(TextInput input, InputSink sink) {
    InputTable table =
        InputTable.withHeader(
            input, EarthquakeTableReader::isHeader, "time, latitude, longitude, mag");
    ToDoubleFunction<InputRow> time = time(table, Cautions.of(sink));
    Hemispheres latitudes =
        Hemispheres.ofLatitude(table, table.column(StationTableReader.LATITUDE));
    Hemispheres longitudes =
        Hemispheres.ofLongitude(table, table.column(StationTableReader.LONGITUDE));
    int magnitude = table.column(MAGNITUDE);
    int id = table.column(ID);
    int type = table.column("type", "eventtype", "event_type");
    List<String> otherTypes = new ArrayList<>();
    List<Integer> unsized = new ArrayList<>();
    List<Double> magnitudes = new ArrayList<>();
    for (InputRow row : table) {
      if (!EARTHQUAKE_TYPES.contains(Lines.columnName(row.text(type)))) {
        otherTypes.add(Lines.quote(row.text(type)));
      } else if (Double.isNaN(row.number(magnitude))) {
        unsized.add(row.line());
      } else {
        within(row, latitudes.column(), 90, "latitude. Are latitude and longitude swapped?");
        within(row, longitudes.column(), 360, "longitude in degrees. Mend it.");
        magnitudes.add(within(row, magnitude, LARGEST_MAGNITUDE, "magnitude. Mend it."));
        sink.earthquake(
            new Earthquake(
                row.text(id),
                toTheSecond(time.applyAsDouble(row)),
                latitudes.degrees(row),
                longitudes.degrees(row),
                row.number(magnitude)));
      }
    }
    report(magnitudes, otherTypes, unsized, sink);
  }

  /** A station or a height would make it a list of steps, or a series. */
  private static boolean isHeader(List<String> names) {
    return Stream.of(MAGNITUDE).anyMatch(names::contains)
        && StationTableReader.hasAngles(names)
        && TimeColumns.areAmong(names)
        && !StationColumn.isAmong(names)
        && !ColumnChoice.hasPlainValues(names)
        && Stream.of(StationTableReader.HEIGHT).noneMatch(names::contains);
  }

  /** A lone column of dates may reach back before any series. */
  private static ToDoubleFunction<InputRow> time(InputTable table, Cautions cautions) {
    List<TimeName> names = TimeName.of(table.names());
    int dates = Math.max(names.indexOf(TimeName.UNSPECIFIC), names.indexOf(TimeName.DATE));
    if (dates >= 0
        && names.stream().filter(name -> name != TimeName.NONE).count() == 1
        && table.peek().map(row -> !Numerals.isNumber(row.text(dates))).orElse(true)) {
      return row -> row.date(dates).mjd(0);
    }
    TimeColumns columns = new TimeColumns(table, cautions);
    if (columns.givesPeriods() || columns.givesWholeYears()) {
      throw table.headerError(
          "The time does not tell the earthquakes' days. Add a column for them.");
    }
    return row -> columns.mjd(row, 0);
  }

  /** An MJD cannot hold a millisecond exactly, and would be written with a tail of digits. */
  private static double toTheSecond(double mjd) {
    return Mjd.of(Mjd.toDateTime(mjd));
  }

  private static double within(InputRow row, int column, double limit, String what) {
    row.finiteNumber(column);
    return StationTableReader.within(row, column, limit, what);
  }

  private static void report(
      List<Double> magnitudes, List<String> otherTypes, List<Integer> unsized, InputSink sink) {
    sink.fact("Earthquakes", String.valueOf(magnitudes.size()));
    if (!magnitudes.isEmpty()) {
      var range = magnitudes.stream().mapToDouble(one -> one).summaryStatistics();
      sink.fact("Magnitudes", Wording.format("%.1f to %.1f", range.getMin(), range.getMax()));
    }
    if (!otherTypes.isEmpty()) {
      String message = "Passed over %s whose type is not earthquake: %s.";
      String count = Wording.count(otherTypes.size(), "row");
      sink.warn(
          "not-earthquakes",
          Wording.format(message, count, Wording.some(new TreeSet<>(otherTypes))));
    }
    if (!unsized.isEmpty()) {
      String message = "Passed over %s without a magnitude, the first on line %d.";
      String count = Wording.count(unsized.size(), "earthquake");
      sink.warn("no-magnitude", Wording.format(message, count, unsized.get(0)));
    }
  }
}
